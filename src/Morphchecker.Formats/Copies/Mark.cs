using System.Globalization;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;
using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;

namespace Morphchecker.Formats.Copies;

/// <summary>A finding as a copy shows it. Offsets count in the text of the whole document.</summary>
/// <param name="Start">Of its words.</param>
/// <param name="End">Of its words.</param>
/// <param name="Changes">The least that correct it; none if it is not to be corrected.</param>
/// <param name="WordChanges">The same by whole words, which is how tracked changes are read.</param>
/// <param name="Comment">The paragraphs of its comment.</param>
/// <param name="QuotedComment">Those of a comment that cannot stand on its words, and so says where they are.</param>
internal sealed record Mark(
    int Start,
    int End,
    List<Change> Changes,
    List<Change> WordChanges,
    string[] Comment,
    string[] QuotedComment
)
{
    private const int MostSuggestions = 3;

    public static Mark Of(Finding finding, Block block, int blockStart, CopyOptions options)
    {
        finding = options.Hints ? Hints.Of(finding, options.Language) : finding;
        List<Change> Changes(bool wholeWords)
        {
            var rewriter = options.OnlyComments ? null : new Rewriter(block, finding, finding.Suggestions[0]);
            return rewriter?.Changes(wholeWords)?.ConvertAll(change => change.Shifted(blockStart)) ?? [];
        }

        var (start, end) = block.SourceOf(finding);
        var place = (block.PlaceOf(finding) ?? new Place { Part = Parts.TextBox }).Describe();
        var quote = new Message("files.comment-quote", ("place", place), ("text", finding.Text));
        string[] comment = [Line(Heading(finding, options.Language)), Line(finding.Message)];
        return new Mark(
            blockStart + start,
            blockStart + end,
            Changes(wholeWords: false),
            Changes(wholeWords: true),
            comment,
            [Line(quote.In(options.Language)), .. comment]
        );
    }

    private static string Heading(Finding finding, Language language)
    {
        string topic = Lessons.Title(Topics.Main(finding), language);
        var heading = finding.Suggestions switch
        {
            [] => new Message("files.comment-topic", ("topic", topic)),
            ["", ..] => new Message("files.comment-delete", ("topic", topic)),
            var some => new Message(
                "files.comment-replace",
                ("topic", topic),
                ("suggestions", string.Join(" / ", some.Take(MostSuggestions)))
            ),
        };
        return heading.In(language);
    }

    private static string Line(string text) => OfficeXml.Legal(PlainText.Printable(text));
}

/// <summary>How the marks of a copy are written.</summary>
/// <param name="Author">The name on them.</param>
/// <param name="Tracks">Whether changes are tracked, each with its comment.</param>
/// <param name="Comments">Whether every mark gets its comment.</param>
internal sealed record Marking(string Author, bool Tracks, bool Comments)
{
    public DateTime Date { get; private init; } = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>Marks carry the time of the last saving, so that every run writes the same bytes.</summary>
    public Marking Dated(string? saved)
    {
        const DateTimeStyles Universal = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        bool isKnown = DateTime.TryParse(saved, CultureInfo.InvariantCulture, Universal, out var date);
        return isKnown && date > Date ? this with { Date = date } : this;
    }
}
