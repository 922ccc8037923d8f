using System.Globalization;
using System.Xml.Linq;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>Cuts and changes the runs of a Word file, directly or as tracked changes.</summary>
internal sealed class WordRuns(XNamespace w, Marking marking, IEnumerable<XElement> roots)
{
    private readonly HashSet<string> usedIds = [.. roots.Descendants().Attributes(w + "id").Select(id => id.Value)];

    // They stay until the end, as the next change may stand beside one.
    private readonly List<XElement> replaced = [];
    private int nextId;

    /// <summary>Spaces at the ends count only if the element says so.</summary>
    public static string TextOf(XElement text) =>
        text.AncestorsAndSelf().Attributes(XNamespace.Xml + "space").FirstOrDefault()?.Value == "preserve"
            ? text.Value
            : text.Value.Trim(' ', '\t', '\r', '\n');

    public static XNode? Split(XNode node, int at)
    {
        if (node is not XElement { Name.LocalName: "t" } text)
        {
            return null;
        }

        string whole = TextOf(text);
        text.Value = whole[..at];
        text.SetAttributeValue(XNamespace.Xml + "space", "preserve");
        var rest = Preserved(text.Name, whole[at..]);
        text.AddAfterSelf(rest);
        return rest;
    }

    public static XElement Preserved(XName name, string text) =>
        new(name, new XAttribute(XNamespace.Xml + "space", "preserve"), text);

    /// <summary>The id, author and date that a tracked change or a comment carries.</summary>
    public XAttribute[] Signature() =>
        [new(w + "id", NewId()), new(w + "author", marking.Author), new(w + "date", $"{marking.Date:s}Z")];

    /// <summary>Whether a change would touch text that someone has inserted and nobody has accepted yet.</summary>
    public bool TouchesInsertion(Pieces pieces, Change change, string text)
    {
        var touched = pieces.Cut(change.Start, change.End);
        if (change.Start == change.End && pieces.HostOf(change, text) is var (host, _))
        {
            touched.Add(host);
        }

        return touched.Exists(piece => piece.Node.Ancestors().TakeWhile(e => e.Name != w + "p").Any(IsInsertion));
    }

    /// <summary>New letters take the formatting of those that they replace.</summary>
    public void Apply(Pieces pieces, Change change, string text)
    {
        var old = pieces.Cut(change.Start, change.End).ConvertAll(piece => (XElement)piece.Node);
        var added = change.Text == "" ? null : Preserved(w + "t", change.Text);
        if (old.Count > 0)
        {
            old[0].AddBeforeSelf(added);
            replaced.AddRange(old);
        }
        else if (change.Start == change.End && pieces.HostOf(change, text) is var (host, follows))
        {
            AddBeside(host.Node, added, follows);
        }
    }

    public void Track(Pieces pieces, Change change, string text)
    {
        var old = pieces.Cut(change.Start, change.End).ConvertAll(piece => Isolate((XElement)piece.Node));
        if (old.Count > 0)
        {
            var properties = old[0].Element(w + "rPr");
            var deletions = old.ConvertAll(Delete);
            Insert(deletions[^1], follows: true, change.Text, properties);
        }
        else if (change.Start == change.End && pieces.HostOf(change, text) is var (host, follows))
        {
            var run = Isolate((XElement)host.Node);
            Insert(run.Parent!.Name == w + "del" ? run.Parent : run, follows, change.Text, run.Element(w + "rPr"));
        }
    }

    public void Finish() => replaced.Remove();

    /// <summary>Gives an element a run of its own, and returns it. What is in no run is returned itself.</summary>
    public XElement Isolate(XElement content)
    {
        if (content.Parent is not { } run || run.Name != w + "r")
        {
            return content;
        }

        var properties = run.Element(w + "rPr");
        XElement? RunOf(IEnumerable<XElement> elements) =>
            Detach(elements) is [_, ..] moved
                ? new XElement(run.Name, run.Attributes(), Renumbered(properties), moved)
                : null;
        run.AddBeforeSelf(RunOf(content.ElementsBeforeSelf().Where(element => element != properties)));
        run.AddAfterSelf(RunOf(content.ElementsAfterSelf()));
        return run;
    }

    private static void AddBeside(XNode node, XElement? added, bool follows)
    {
        if (follows)
        {
            node.AddAfterSelf(added);
        }
        else
        {
            node.AddBeforeSelf(added);
        }
    }

    private static List<XElement> Detach(IEnumerable<XElement> elements)
    {
        var list = elements.ToList();
        list.Remove();
        return list;
    }

    private XElement Delete(XElement run)
    {
        var deletion = new XElement(w + "del", Signature());
        run.ReplaceWith(deletion);
        deletion.Add(run);
        run.Element(w + "t")?.Name = w + "delText";
        return deletion;
    }

    private void Insert(XElement beside, bool follows, string text, XElement? properties)
    {
        if (text == "")
        {
            return;
        }

        // Someone else's insertion is cut in two, and ours stands between the halves.
        while (beside.Parent is { } theirs && IsInsertion(theirs))
        {
            if (Detach(follows ? beside.ElementsAfterSelf() : beside.ElementsBeforeSelf()) is [_, ..] moved)
            {
                var half = new XElement(theirs.Name, theirs.Attributes(), moved);
                half.SetAttributeValue(w + "id", NewId());
                AddBeside(theirs, half, follows);
            }

            beside = theirs;
        }

        var format = properties is null ? null : new XElement(properties);
        format?.Elements(w + "rPrChange").Remove();
        var run = new XElement(w + "r", format, Preserved(w + "t", text));
        AddBeside(beside, new XElement(w + "ins", Signature(), run), follows);
    }

    private bool IsInsertion(XElement element) => element.Name == w + "ins" || element.Name == w + "moveTo";

    private XElement? Renumbered(XElement? properties)
    {
        var copy = properties is null ? null : new XElement(properties);
        foreach (var id in copy?.Descendants().Attributes(w + "id") ?? [])
        {
            // The id of w:fitText or w:eastAsianLayout joins runs, and must stay.
            id.Value = id.Parent!.Attribute(w + "author") is null ? id.Value : NewId();
        }

        return copy;
    }

    private string NewId()
    {
        string id;
        do
        {
            id = (++nextId).ToString(CultureInfo.InvariantCulture);
        } while (!usedIds.Add(id));
        return id;
    }
}
