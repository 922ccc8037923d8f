using System.Text;
using System.Xml.Linq;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>Takes the text out of OpenDocument as it is shown with all tracked changes accepted.</summary>
internal sealed class OdtReader(FlowText text, Revisions? revisions)
{
    /// <summary>One short element may ask for any number of spaces.</summary>
    private const int MostSpaces = 100;

    private readonly Dictionary<string, XElement> regions = [];
    private readonly Dictionary<string, Revision> openChanges = [];
    private readonly List<(XElement Story, Scope Scope)> waiting = [];
    private bool afterSpace = true;

    public Pieces Pieces { get; } = new(Split);

    public List<EarlierComment> Comments { get; } = [];

    private Revision Pending => openChanges.Values.Aggregate(Revision.None, (all, change) => all | change);

    /// <param name="story">The body, a header or a footer.</param>
    /// <param name="styles">Those of its part.</param>
    /// <param name="part">One of <see cref="Parts"/>; null for the body.</param>
    public void Read(XElement story, OdtStyles styles, string? part = null)
    {
        foreach (var region in story.Elements(Odf.Text + "tracked-changes").Elements(Odf.Text + "changed-region"))
        {
            regions[
                (string?)region.Attribute(Odf.Text + "id") ?? (string?)region.Attribute(XNamespace.Xml + "id") ?? ""
            ] = region;
        }

        openChanges.Clear();
        ReadStory(story, new Scope(styles) { Part = part });
    }

    private static XNode? Split(XNode node, int at)
    {
        XNode? rest = null;
        if (node is XText letters)
        {
            rest = new XText(letters.Value[at..]);
            letters.Value = letters.Value[..at];
        }
        else if (node is XElement spaces && spaces.Name == Odf.Text + "s")
        {
            rest = new XElement(spaces.Name, new XAttribute(Odf.Text + "c", WrittenSpaces(spaces) - at));
            spaces.SetAttributeValue(Odf.Text + "c", at);
        }

        node.AddAfterSelf(rest);
        return rest;
    }

    private static int WrittenSpaces(XElement spaces) =>
        int.TryParse((string?)spaces.Attribute(Odf.Text + "c"), out int count) && count > 0 ? count : 1;

    private static bool IsLeftOut(XElement block) =>
        block.Name.LocalName
            is "tracked-changes"
                or "annotation"
                or "covered-table-cell"
                or "index-body"
                or "object"
                or "forms"
        || block.Name.LocalName.EndsWith("-source", StringComparison.Ordinal)
        || (string?)block.Attribute(Odf.Text + "display") == "none";

    private static string OneLine(string text) => text.ReplaceLineEndings(" ");

    private void ReadStory(XElement story, Scope scope)
    {
        text.Enter(scope.Place);
        ReadBlocks(story, scope);
        text.Close();
        ReadWaiting(scope);
    }

    private void ReadBlocks(XElement parent, Scope scope)
    {
        foreach (var child in parent.Elements().Where(child => !IsLeftOut(child)))
        {
            if (child.Name == Odf.Text + "p" || child.Name == Odf.Text + "h")
            {
                ReadParagraph(child, scope);
                text.EndParagraph(Pending | scope.Revision);
                ReadWaiting(scope);
            }
            else if (child.Name.Namespace == Odf.Draw)
            {
                ReadStory(child, scope.Inside(child));
                text.Enter(scope.Place);
            }
            else if (!ReadChangeMark(child, scope))
            {
                ReadBlocks(child, scope);
            }
        }
    }

    // A note or a frame follows the paragraph that holds it, so that it does not cut a sentence in two.
    private void ReadWaiting(Scope around)
    {
        if (text.IsInParagraph || waiting.Count == 0 || around.Revision != Revision.None)
        {
            return;
        }

        var stories = waiting.ToArray();
        waiting.Clear();
        foreach (var (story, scope) in stories)
        {
            ReadStory(story, scope);
        }

        text.Enter(around.Place);
    }

    private void ReadParagraph(XElement paragraph, Scope scope)
    {
        afterSpace = true;
        ReadInline(paragraph, scope with { Look = scope.Styles.Inside(paragraph, default) });
    }

    private void ReadInline(XElement parent, Scope scope)
    {
        foreach (var node in parent.Nodes())
        {
            if (node is XText letters)
            {
                Add(letters, Collapse(letters), scope);
            }
            else if (node is XElement element && element.Name.Namespace == Odf.Draw)
            {
                ReadDrawing(element, scope);
            }
            else if (node is XElement other && !ReadChangeMark(other, scope))
            {
                ReadElement(other, scope);
            }
        }
    }

    private void ReadElement(XElement element, Scope scope)
    {
        switch (element.Name.LocalName)
        {
            case "span" or "a" or "meta":
                ReadInline(element, scope with { Look = scope.Styles.Inside(element, scope.Look) });
                break;
            case "s":
                AddElement(element, new string(' ', Math.Min(MostSpaces, WrittenSpaces(element))), scope);
                break;
            case "tab":
                AddElement(element, "\t", scope);
                break;
            case "line-break":
                AddElement(element, $"{FlowText.LineBreak}", scope);
                break;
            case "ruby":
                string letters = element.Element(Odf.Text + "ruby-base")?.Value ?? "";
                AddElement(element, OneLine(letters), scope with { IsLocked = true });
                break;
            case "note" when IsShown(scope) && element.Element(Odf.Text + "note-body") is { } body:
                bool isEndnote = (string?)element.Attribute(Odf.Text + "note-class") == "endnote";
                waiting.Add((body, scope with { Part = isEndnote ? Parts.Endnote : Parts.Footnote }));
                break;
            case "annotation":
                string said = string.Concat(element.Elements(Odf.Text + "p").Select(paragraph => paragraph.Value));
                Comments.Add(new EarlierComment(text.Length, element.Element(Odf.Dc + "creator")?.Value ?? "", said));
                break;
            case "note" or "number" or "hidden-text" or "hidden-paragraph" or "script":
                break;
            default:
                // A field, whose text an update would overwrite; or a mark, which has none.
                AddElement(element, OneLine(element.Value), scope with { IsLocked = true });
                break;
        }
    }

    private void ReadDrawing(XElement drawing, Scope scope)
    {
        if (!IsShown(scope))
        {
            return;
        }

        waiting.Add((drawing, scope.Inside(drawing)));
        if ((string?)drawing.Attribute(Odf.Text + "anchor-type") != "as-char")
        {
            return;
        }

        afterSpace = false;
        if (drawing.Element(Odf.Draw + "object") is null)
        {
            text.AddPicture();
            return;
        }

        Add(drawing, $"{Prose.Opaque}", scope with { Look = scope.Look with { IsCode = true } });
    }

    private bool ReadChangeMark(XElement mark, Scope scope)
    {
        if (mark.Name.Namespace != Odf.Text || mark.Name.LocalName is not ("change" or "change-start" or "change-end"))
        {
            return false;
        }

        string id = (string?)mark.Attribute(Odf.Text + "change-id") ?? "";
        if (mark.Name.LocalName == "change-end")
        {
            openChanges.Remove(id);
        }
        else if (scope.Revision == Revision.None && regions.Remove(id, out var region))
        {
            // Some files keep deleted text in the paragraph, between the marks; most move it into the region.
            if (mark.Name.LocalName == "change-start" && !region.Elements(Odf.Text + "format-change").Any())
            {
                openChanges[id] = RevisionOf(region);
            }
            else if (revisions is not null && region.Element(Odf.Text + "deletion") is { } deletion)
            {
                ReadDeletion(deletion, scope with { Revision = RevisionOf(region) });
            }
        }

        return true;
    }

    private void ReadDeletion(XElement deletion, Scope scope)
    {
        bool before = afterSpace;
        var info = deletion.Element(Odf.Office + "change-info");
        var paragraphs = deletion.Descendants().Where(e => e.Name == Odf.Text + "p" || e.Name == Odf.Text + "h");
        bool IsOwn(XElement paragraph) =>
            !paragraph.Ancestors().TakeWhile(e => e != deletion).Any(e => e == info || e.Name.LocalName is "p" or "h");
        foreach (var (index, paragraph) in paragraphs.Where(IsOwn).Index())
        {
            if (index > 0)
            {
                text.EndParagraph(scope.Revision);
            }

            ReadParagraph(paragraph, scope);
        }

        afterSpace = before;
    }

    private Revision RevisionOf(XElement region)
    {
        var all = Revision.None;
        foreach (var change in region.Elements().Where(change => change.Name.LocalName is "insertion" or "deletion"))
        {
            var kind = change.Name.LocalName == "insertion" ? Revision.Inserted : Revision.Deleted;
            all |= revisions?.Count(kind, change.Descendants(Odf.Dc + "creator").FirstOrDefault()?.Value ?? "") ?? kind;
        }

        return all;
    }

    // The node is given what it shows, which changes nothing for a reader and makes offsets count in it.
    private string Collapse(XText node)
    {
        var shown = new StringBuilder();
        foreach (char c in node.Value)
        {
            bool isSpace = c is ' ' or '\t' or '\r' or '\n';
            if (!isSpace || !afterSpace)
            {
                shown.Append(isSpace ? ' ' : c);
            }

            afterSpace = isSpace;
        }

        if (!shown.Equals(node.Value))
        {
            node.Value = shown.ToString();
        }

        return node.Value;
    }

    private void AddElement(XElement element, string shown, Scope scope)
    {
        afterSpace &= shown == "";
        Add(element, shown, scope);
    }

    private void Add(XNode node, string shown, Scope scope)
    {
        if (scope.Look.IsHidden)
        {
            return;
        }

        // OpenDocument cannot put one person's change inside another's.
        bool isLocked = scope.IsLocked || openChanges.Count > 0;
        var treatment = FlowText.Stricter(scope.Look.Treatment, isLocked ? Treatment.Locked : Treatment.Prose);
        int start = text.Length;
        text.Add(shown, treatment, Pending | scope.Revision);
        Pieces.Add(
            new Piece(start, text.Length - start, node) { IsLocked = treatment != Treatment.Prose, Proxy = scope.Proxy }
        );
    }

    private bool IsShown(Scope scope) => !scope.Look.IsHidden && !(Pending | scope.Revision).HasFlag(Revision.Deleted);

    /// <summary>What the elements around a place say of it.</summary>
    private readonly record struct Scope(OdtStyles Styles)
    {
        public string? Part { get; init; }

        public XElement? Proxy { get; init; }

        public OdtLook Look { get; init; }

        public Revision Revision { get; init; }

        public bool IsLocked { get; init; }

        public Place? Place => Part is null ? null : new Place { Part = Part };

        // Only a frame's text can hold comments and tracked changes; that of a shape is just checked.
        public Scope Inside(XElement drawing)
        {
            var inside = this with { Part = Parts.TextBox };
            bool isFrame = drawing.Name.LocalName is "frame" or "text-box" or "a";
            return isFrame ? inside : inside with { IsLocked = true, Proxy = Proxy ?? drawing };
        }
    }
}
