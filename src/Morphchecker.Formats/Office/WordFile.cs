using System.Xml.Linq;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>A .docx file: its body, notes, headers and footers, and copies with corrections or comments.</summary>
internal sealed class WordFile : RichFile
{
    /// <summary>Word does not open a file with more.</summary>
    private const int MaxComments = 32_767;

    private const string CommentsType = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml";

    private readonly Package package;
    private readonly string main;
    private readonly XNamespace w;
    private readonly XElement body;
    private readonly WordReader reader;
    private readonly List<XElement> roots = [];

    public WordFile(RichSource source, Revisions? revisions)
        : base(source, revisions)
    {
        package = new Package(source);
        main = package.Related("", "officeDocument") ?? throw source.Damaged();
        var document = package.Load(main) ?? throw source.Damaged();

        // Strict files have a namespace of their own.
        w = document.Name.Namespace;
        body = document.Element(w + "body") ?? throw source.Damaged();
        reader = new WordReader(w, new WordStyles(Related("styles"), w), Text, revisions);
        roots.Add(document);
        reader.Read(body);
        ReadNotes(Parts.Footnote);
        ReadNotes(Parts.Endnote);
        ReadMargins(Parts.Header);
        ReadMargins(Parts.Footer);
    }

    public override bool TracksChanges => WordStyles.IsOn(Related("settings")?.Element(w + "trackRevisions"));

    public override void Write(Stream target, List<Mark> marks, Marking marking)
    {
        var properties = package.Load(package.Related("", "core-properties"));
        marking = marking.Dated(properties?.Elements().FirstOrDefault(e => e.Name.LocalName == "modified")?.Value);
        var comments = Related("comments");
        var earlier = new EarlierComments(comments?.Elements(w + "comment").Select(Earlier) ?? []);
        var runs = new WordRuns(w, marking, comments is null ? roots : [.. roots, comments]);
        string text = Text.From(0);
        int count = earlier.Count;
        foreach (var mark in marks)
        {
            // A direct change inside someone's pending insertion would go out under their name.
            bool tracked =
                marking.Tracks || mark.Changes.Exists(change => runs.TouchesInsertion(reader.Pieces, change, text));
            if ((tracked || marking.Comments) && reader.Pieces.Cut(mark.Start, mark.End) is [var first, ..] marked)
            {
                string[] lines = first.Proxy is null ? mark.Comment : mark.QuotedComment;
                if (!earlier.Take(first.Proxy is null ? first.Start : null, lines))
                {
                    comments ??= AddCommentsPart();
                    comments.Add(++count <= MaxComments ? Comment(runs, marked, lines) : throw TooManyComments());
                }
            }

            foreach (var change in tracked ? mark.WordChanges : mark.Changes)
            {
                Action<Pieces, Change, string> make = tracked ? runs.Track : runs.Apply;
                make(reader.Pieces, change, text);
                make(reader.Twins, change, text);
            }
        }

        runs.Finish();
        package.Save(target);
    }

    private XElement? Related(string type) => package.Load(package.Related(main, type));

    private void ReadNotes(string part)
    {
        if (Related(part + "s") is not { } notes)
        {
            return;
        }

        roots.Add(notes);
        foreach (var note in notes.Elements(w + part))
        {
            bool isSeparator = (string?)note.Attribute(w + "type") is not (null or "normal");
            var mark = reader.NoteMarks.GetValueOrDefault((part, (string?)note.Attribute(w + "id") ?? ""), body);
            if (!isSeparator && mark is not null)
            {
                reader.Read(note, part, mark);
            }
        }
    }

    private void ReadMargins(string part)
    {
        var links = package.Relationships(main).Where(link => link.Type == part);
        foreach (var root in links.Select(link => package.Load(link.Part)).OfType<XElement>().Distinct())
        {
            roots.Add(root);
            reader.Read(root, part, body);
        }
    }

    private EarlierComment Earlier(XElement comment) =>
        new(
            reader.CommentStarts.GetValueOrDefault((string?)comment.Attribute(w + "id") ?? "", -1),
            (string?)comment.Attribute(w + "author") ?? "",
            string.Concat(comment.Descendants(w + "t").Select(text => text.Value))
        );

    // Only the body may hold a comment: one in a note or a header keeps the file from opening.
    private XElement Comment(WordRuns runs, List<Piece> marked, string[] lines)
    {
        var paragraphs = lines.Select(line => new XElement(w + "p", Run(WordRuns.Preserved(w + "t", line))));
        var comment = new XElement(w + "comment", runs.Signature(), paragraphs);
        var id = comment.Attribute(w + "id");
        var start = new XElement(w + "commentRangeStart", id);
        XElement[] end = [new(w + "commentRangeEnd", id), Run(new XElement(w + "commentReference", id))];
        var proxy = marked[0].Proxy;
        if (proxy == body)
        {
            AddAtStartOfBody([start, .. end]);
            return comment;
        }

        runs.Isolate(proxy ?? (XElement)marked[0].Node).AddBeforeSelf(start);
        runs.Isolate(proxy ?? marked[^1].Proxy ?? (XElement)marked[^1].Node).AddAfterSelf(end);
        return comment;
    }

    private void AddAtStartOfBody(XElement[] marks)
    {
        if (!body.Descendants(w + "p").Any())
        {
            body.AddFirst(new XElement(w + "p"));
        }

        var paragraph = body.Descendants(w + "p").First();
        if (paragraph.Element(w + "pPr") is { } properties)
        {
            properties.AddAfterSelf(marks);
        }
        else
        {
            paragraph.AddFirst(marks);
        }
    }

    private XElement Run(XElement content) => new(w + "r", content);

    private XElement AddCommentsPart()
    {
        string folder = Package.FolderOf(main);
        string name = Enumerable
            .Range(0, int.MaxValue)
            .Select(number => number == 0 ? "comments.xml" : $"comments{number}.xml")
            .First(candidate => !package.Has(folder + candidate));
        var types = package.Load("[Content_Types].xml") ?? throw Source.Damaged();
        var partName = new XAttribute("PartName", $"/{folder}{name}");
        types.Elements().Where(type => (string?)type.Attribute(partName.Name) == partName.Value).Remove();
        types.Add(
            new XElement(types.Name.Namespace + "Override", partName, new XAttribute("ContentType", CommentsType))
        );

        // The link to the main part shows how links are spelled here: a strict file has its own way.
        var model = package
            .Load(Package.RelationshipsOf(""))!
            .Elements()
            .First(link => IsOfType(link, "officeDocument"));
        string type = Package.FolderOf(model.Attribute("Type")!.Value) + "comments";
        string linksPart = Package.RelationshipsOf(main);
        var links = package.Load(linksPart) ?? package.Add(linksPart, new XElement(model.Parent!.Name));
        links.Elements().Where(link => IsOfType(link, "comments")).Remove();
        links.Add(
            new XElement(
                model.Name,
                new XAttribute("Id", "rIdMorphchecker"),
                new XAttribute("Type", type),
                new XAttribute("Target", name)
            )
        );
        return package.Add(folder + name, new XElement(w + "comments", new XAttribute(XNamespace.Xmlns + "w", w)));
    }

    private static bool IsOfType(XElement link, string type) =>
        link.Attribute("Type")?.Value.EndsWith($"/{type}", StringComparison.Ordinal) == true;

    private MorphcheckerException TooManyComments() =>
        new(new Message("files.too-many-comments", ("file", Source.Name), ("limit", MaxComments)));
}
