using System.Xml.Linq;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>Takes the text out of WordprocessingML as Word shows it with all tracked changes accepted.</summary>
internal sealed class WordReader(XNamespace w, WordStyles styles, FlowText text, Revisions? revisions)
{
    private static readonly XNamespace Compatibility = "http://schemas.openxmlformats.org/markup-compatibility/2006";

    private readonly Queue<(XElement Box, XElement? Twin, Scope Scope)> boxes = [];
    private WordFields fields = new();

    public Pieces Pieces { get; } = new(WordRuns.Split);

    /// <summary>The fallback copies of text boxes, at the offsets of their originals. Both change alike.</summary>
    public Pieces Twins { get; } = new(WordRuns.Split);

    /// <summary>By the id of a comment, where its range starts.</summary>
    public Dictionary<string, int> CommentStarts { get; } = [];

    /// <summary>By the part and id of a note, what carries its comments; null if its mark is not shown.</summary>
    public Dictionary<(string Part, string Id), XElement?> NoteMarks { get; } = [];

    /// <param name="story">The body, a note, a header or a footer.</param>
    /// <param name="part">One of <see cref="Parts"/>; null for the body.</param>
    /// <param name="proxy">What carries the comments on it, outside the body.</param>
    public void Read(XElement story, string? part = null, XElement? proxy = null) =>
        ReadStory(story, new Scope { Part = part, Proxy = proxy });

    private static string OneLine(string text) => text.Replace('\n', ' ').Replace('\r', ' ');

    private void ReadStory(XElement story, Scope scope)
    {
        var outer = fields;
        fields = new WordFields();
        text.Enter(scope.Part is null ? null : new Place { Part = scope.Part });
        ReadChildren(story, scope);
        text.Close();
        ReadBoxes(scope);
        fields = outer;
    }

    private void ReadChildren(XElement parent, Scope scope)
    {
        foreach (var child in parent.Elements())
        {
            if (child.Name.Namespace == w)
            {
                ReadElement(child, scope);
            }
            else if (child.Name == Compatibility + "AlternateContent")
            {
                ReadAlternatives(child, scope);
            }
            else if (child.Name.LocalName is "oMath" or "oMathPara")
            {
                var letters = child.Descendants(child.Name.Namespace + "t").Select(part => part.Value);
                Add(child, OneLine(string.Concat(letters)).Trim() is [_, ..] shown ? shown : null, scope);
            }
            else if (child.Name.LocalName == "symEx")
            {
                Add(child, null, scope);
            }
        }
    }

    private void ReadElement(XElement element, Scope scope)
    {
        switch (element.Name.LocalName)
        {
            case "p":
                ReadParagraph(element, scope);
                break;
            case "r":
                var shown = styles.TreatmentOf(element, scope.ParagraphStyle);
                ReadChildren(element, scope.With(shown ?? Treatment.Prose) with { IsHidden = shown is null });
                break;
            case "ins" or "moveTo" or "del" or "moveFrom":
                ReadChildren(element, scope with { Revision = scope.Revision | RevisionOf(element) });
                break;
            case "tr":
                ReadChildren(
                    element,
                    scope with
                    {
                        Revision = scope.Revision | RevisionIn(element.Element(w + "trPr")),
                    }
                );
                break;
            case "tc":
                ReadChildren(element, scope);
                text.Close();
                break;
            case "fldSimple":
                ReadChildren(element, scope.With(WordFields.TreatmentOf(Attribute(element, "instr"))));
                break;
            case "sdt":
                ReadChildren(element, scope.With(TreatmentOfControl(element.Element(w + "sdtPr"))));
                break;
            case "altChunk":
                text.Notify(new Message("files.embedded"));
                break;
            case "commentRangeStart":
                CommentStarts.TryAdd(Attribute(element, "id"), text.Length);
                break;
            case "tbl" or "sdtContent" or "hyperlink" or "smartTag" or "customXml" or "dir" or "bdo":
                ReadChildren(element, scope);
                break;
            default:
                ReadRunContent(element, scope);
                break;
        }
    }

    private void ReadParagraph(XElement paragraph, Scope scope)
    {
        var properties = paragraph.Element(w + "pPr");
        ReadChildren(paragraph, scope with { ParagraphStyle = WordStyles.Value(properties?.Element(w + "pStyle")) });
        var mark = scope.Revision | RevisionIn(properties?.Element(w + "rPr"));
        text.EndParagraph(mark);
        if (!text.IsInParagraph)
        {
            ReadBoxes(scope);
        }
    }

    private void ReadRunContent(XElement element, Scope scope)
    {
        switch (element.Name.LocalName)
        {
            case "t" or "delText":
                Add(element, OneLine(WordRuns.TextOf(element)), scope);
                break;
            case "tab" or "ptab":
                Add(element, "\t", scope);
                break;
            case "br" or "cr":
                Add(element, $"{FlowText.LineBreak}", scope);
                break;
            case "noBreakHyphen":
                Add(element, "\u2011", scope);
                break;
            case "softHyphen":
                Add(element, "\u00AD", scope);
                break;
            case "sym" or "object":
                Add(element, null, scope);
                break;
            case "ruby":
                var letters = element.Elements(w + "rubyBase").Descendants(w + "t").Select(WordRuns.TextOf);
                Add(element, OneLine(string.Concat(letters)), scope.With(Treatment.Locked));
                break;
            case "fldChar":
                fields.Pass(Attribute(element, "fldCharType"));
                break;
            case "instrText":
                fields.AddCode(element.Value);
                break;
            case "footnoteReference" or "endnoteReference":
                string part = element.Name.LocalName == "footnoteReference" ? Parts.Footnote : Parts.Endnote;
                var note = (part, Attribute(element, "id"));
                NoteMarks[note] = IsShown(scope) ? scope.Proxy ?? element : NoteMarks.GetValueOrDefault(note);
                break;
            case "drawing" or "pict":
                ReadDrawing(element, null, scope);
                break;
        }
    }

    private void ReadAlternatives(XElement alternatives, Scope scope)
    {
        var choice = alternatives.Element(Compatibility + "Choice");
        var fallback = alternatives.Element(Compatibility + "Fallback");
        bool inRun = alternatives.Parent?.Name == w + "r";
        if (inRun && alternatives.Elements().Elements().Any(IsDrawing))
        {
            ReadDrawing(alternatives, choice is null ? null : fallback, scope);
            return;
        }

        // Within a run there is no room for a comment or a tracked change.
        var inside = inRun ? scope.With(Treatment.Locked) with { Proxy = scope.Proxy ?? alternatives } : scope;
        int start = text.Length;
        ReadChildren(choice ?? fallback ?? alternatives, inside);
        if (choice is not null && fallback is not null && !inRun)
        {
            ReadTwin(start, scope, twin => twin.ReadChildren(fallback, scope with { IsTwin = true }));
        }
    }

    private bool IsDrawing(XElement element) => element.Name == w + "drawing" || element.Name == w + "pict";

    private void ReadDrawing(XElement drawing, XElement? fallback, Scope scope)
    {
        if (!IsShown(scope))
        {
            return;
        }

        var copies = BoxesIn(fallback).ToList();
        var own = BoxesIn(fallback is null ? drawing : drawing.Element(Compatibility + "Choice")).ToList();
        var inside = new Scope
        {
            Part = Parts.TextBox,
            Proxy = scope.Proxy ?? drawing,
            IsTwin = scope.IsTwin,
        };
        foreach (var (index, box) in own.Index())
        {
            boxes.Enqueue((box, copies.ElementAtOrDefault(index), inside));
        }

        if (drawing.Elements().Any(child => child.Name.LocalName == "inline"))
        {
            text.AddPicture();
        }
    }

    private IEnumerable<XElement> BoxesIn(XElement? drawing) =>
        drawing?.Elements().SelectMany(child => child.Name == w + "txbxContent" ? [child] : BoxesIn(child)) ?? [];

    // A text box follows the paragraph that holds it, so that it does not cut a sentence in two.
    private void ReadBoxes(Scope around)
    {
        var waiting = boxes.ToArray();
        boxes.Clear();
        foreach (var (box, copy, scope) in waiting)
        {
            int start = text.Length;
            ReadStory(box, scope);
            if (copy is not null)
            {
                ReadTwin(start, scope, twin => twin.ReadStory(copy, scope with { IsTwin = true }));
            }

            text.Enter(around.Part is null ? null : new Place { Part = around.Part });
        }
    }

    private void ReadTwin(int start, Scope scope, Action<WordReader> read)
    {
        if (scope.IsTwin || (Twins.All is [.., var last] && last.End > start))
        {
            return;
        }

        var twinText = new FlowText();
        var twin = new WordReader(w, styles, twinText, null);
        read(twin);
        foreach (var piece in twinText.From(0) == text.From(start) ? twin.Pieces.All : [])
        {
            Twins.Add(piece with { Start = piece.Start + start });
        }
    }

    /// <param name="element">What holds the text.</param>
    /// <param name="shown">Null for a symbol that has none.</param>
    /// <param name="scope">What it stands in.</param>
    private void Add(XElement element, string? shown, Scope scope)
    {
        if (scope.IsHidden || fields.Treatment is not { } inField)
        {
            return;
        }

        bool isText = shown is not null && element.Name.Namespace == w;
        var treatment = isText ? FlowText.Stricter(scope.Treatment, inField) : Treatment.Opaque;
        int start = text.Length;
        text.Add(shown ?? $"{Prose.Opaque}", treatment, scope.Revision);
        Pieces.Add(
            new Piece(start, text.Length - start, element)
            {
                IsLocked = treatment != Treatment.Prose,
                Proxy = scope.Proxy,
            }
        );
    }

    private static bool IsShown(Scope scope) => !scope.IsHidden && !scope.Revision.HasFlag(Revision.Deleted);

    // A bound control is filled again from its data when the file is opened.
    private Treatment TreatmentOfControl(XElement? properties)
    {
        if (WordStyles.IsOn(properties?.Element(w + "showingPlcHdr")))
        {
            return Treatment.Opaque;
        }

        bool isLocked = WordStyles.Value(properties?.Element(w + "lock")) is "contentLocked" or "sdtContentLocked";
        return isLocked || properties?.Element(w + "dataBinding") is not null ? Treatment.Locked : Treatment.Prose;
    }

    private Revision RevisionIn(XElement? properties) =>
        properties?.Elements().Aggregate(Revision.None, (all, mark) => all | RevisionOf(mark)) ?? Revision.None;

    private Revision RevisionOf(XElement mark)
    {
        var change = mark.Name.LocalName switch
        {
            "ins" or "moveTo" => Revision.Inserted,
            "del" or "moveFrom" => Revision.Deleted,
            _ => Revision.None,
        };
        return change == Revision.None ? change : revisions?.Count(change, Attribute(mark, "author")) ?? change;
    }

    private string Attribute(XElement element, string name) => (string?)element.Attribute(w + name) ?? "";

    /// <summary>What the elements around a place say of it.</summary>
    private readonly record struct Scope
    {
        public string? Part { get; init; }

        public XElement? Proxy { get; init; }

        public string? ParagraphStyle { get; init; }

        public Revision Revision { get; init; }

        public Treatment Treatment { get; init; }

        public bool IsHidden { get; init; }

        public bool IsTwin { get; init; }

        public Scope With(Treatment treatment) => this with { Treatment = FlowText.Stricter(Treatment, treatment) };
    }
}
