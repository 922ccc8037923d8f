using System.Xml.Linq;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>Writes corrections, tracked changes and comments into an OpenDocument text.</summary>
/// <param name="pieces">Its nodes.</param>
/// <param name="text">The text that they hold.</param>
/// <param name="marking">What to write, and under which name.</param>
/// <param name="stories">The body, the headers and the footers, each of which lists its own tracked changes.</param>
internal sealed class OdtEditor(Pieces pieces, string text, Marking marking, List<XElement> stories)
{
    private const string NamePrefix = "morphchecker";

    private readonly HashSet<string> usedNames =
    [
        .. from attribute in stories.Descendants().Attributes()
        where attribute.Name.LocalName is "id" or "name"
        select attribute.Value,
    ];

    // They stay until the end, as the next change may stand beside one.
    private readonly HashSet<XNode> replaced = [];
    private readonly List<int> deletionEnds = [];
    private int nextName;

    public void Comment(List<Piece> marked, string[] lines)
    {
        var name = new XAttribute(Odf.Office + "name", NewName());
        var paragraphs = lines.Select(line => new XElement(Odf.Text + "p", Odf.Spelled(line)));
        var comment = new XElement(Odf.Office + "annotation", name, Signature(), paragraphs);
        if (marked[0].Proxy is not { } shape)
        {
            marked[0].Node.AddBeforeSelf(comment);
            marked[^1].Node.AddAfterSelf(new XElement(Odf.Office + "annotation-end", name));
        }
        else if (shape.Ancestors().Any(IsParagraph))
        {
            shape.AddBeforeSelf(comment);
        }
        else
        {
            shape.ElementsAfterSelf().DescendantsAndSelf().FirstOrDefault(IsBodyParagraph)?.AddFirst(comment);
        }
    }

    public void Apply(Change change)
    {
        var old = pieces.Cut(change.Start, change.End);
        if ((old.Count > 0 ? (old[0], false) : pieces.HostOf(change, text)) is not var (host, follows))
        {
            return;
        }

        bool afterSpace = change.Start == 0 || char.IsWhiteSpace(text[change.Start - 1]);
        bool beforeSpace = change.End < text.Length && text[change.End] == ' ';
        var added = Odf.Spelled(change.Text, afterSpace, beforeSpace);
        if (marking.Tracks)
        {
            added = [.. Deletion(old), .. change.Text == "" ? [] : Insertion(host.Node, added)];
        }

        Action<object> add = follows ? host.Node.AddAfterSelf : host.Node.AddBeforeSelf;
        add(added);
        replaced.UnionWith(old.Select(piece => piece.Node));
        if (change.Text == "" && afterSpace && beforeSpace)
        {
            deletionEnds.Add(change.End);
        }
    }

    public void Finish()
    {
        // Two spaces that a deletion has brought together would be read as one.
        foreach (var piece in deletionEnds.SelectMany(end => pieces.Cut(end, end + 1)))
        {
            if (piece.Node is XText space && replaced.Add(space))
            {
                space.AddBeforeSelf(new XElement(Odf.Text + "s"));
            }
        }

        replaced.Remove();
    }

    private static bool IsParagraph(XElement element) =>
        element.Name == Odf.Text + "p" || element.Name == Odf.Text + "h";

    private static bool IsBodyParagraph(XElement element) =>
        IsParagraph(element) && element.Ancestors().All(outer => outer.Name.Namespace != Odf.Draw);

    private static XElement ChangeMark(string name, string id) =>
        new(Odf.Text + name, new XAttribute(Odf.Text + "change-id", id));

    private List<XNode> Deletion(List<Piece> old) =>
        old.Count == 0
            ? []
            : [ChangeMark("change", Declare(old[0].Node, "deletion", new XElement(Odf.Text + "p", old.Select(Moved))))];

    private List<XNode> Insertion(XNode host, List<XNode> added)
    {
        string id = Declare(host, "insertion", null);
        return [ChangeMark("change-start", id), .. added, ChangeMark("change-end", id)];
    }

    // Deleted text takes its spans along, so that rejecting the change brings its formatting back.
    private object Moved(Piece piece)
    {
        object content = Odf.Spelled(text[piece.Start..piece.End]);
        var around = piece.Node.Ancestors().TakeWhile(element => !IsParagraph(element));
        foreach (var span in around.Where(element => element.Name.LocalName is "span" or "a"))
        {
            content = new XElement(span.Name, span.Attributes(), content);
        }

        return content;
    }

    private string Declare(XNode place, string kind, XElement? content)
    {
        var story = place.Ancestors().First(stories.Contains);
        if (story.Element(Odf.Text + "tracked-changes") is not { } changes)
        {
            // Whether later edits are tracked stays as it was.
            changes = new XElement(Odf.Text + "tracked-changes", new XAttribute(Odf.Text + "track-changes", "false"));
            Action<object> add = story.Element(Odf.Office + "forms") is { } forms ? forms.AddAfterSelf : story.AddFirst;
            add(changes);
        }

        string id = NewName();
        changes.Add(
            new XElement(
                Odf.Text + "changed-region",
                new XAttribute(XNamespace.Xml + "id", id),
                new XAttribute(Odf.Text + "id", id),
                new XElement(Odf.Text + kind, new XElement(Odf.Office + "change-info", Signature()), content)
            )
        );
        return id;
    }

    private XElement[] Signature() =>
        [new(Odf.Dc + "creator", marking.Author), new(Odf.Dc + "date", $"{marking.Date:s}")];

    private string NewName()
    {
        while (!usedNames.Add($"{NamePrefix}{++nextName}")) { }

        return $"{NamePrefix}{nextName}";
    }
}
