using System.Text;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>The text of a Word document, tied to the runs that hold it. Changes go from the end to the start, which keeps earlier offsets true.</summary>
internal sealed class WordRuns
{
    private readonly List<int> starts = [];
    private readonly List<OpenXmlElement> pieces = [];

    public WordRuns(WordprocessingDocument package)
    {
        var main = package.MainDocumentPart;
        OpenXmlElement?[] stories =
        [
            main?.Document?.Body ?? throw new InvalidDataException("The document has no body."),
            main.FootnotesPart?.Footnotes,
            main.EndnotesPart?.Endnotes,
        ];
        var text = new StringBuilder();

        // A text box is stored twice, and moved text stays at its old place too.
        foreach (
            var paragraph in stories
                .SelectMany(story => story?.Descendants<Paragraph>() ?? [])
                .Where(paragraph => !paragraph.Ancestors<AlternateContentFallback>().Any())
        )
        {
            var runs = paragraph
                .Descendants<Run>()
                .Where(run =>
                    run.Ancestors<Paragraph>().First() == paragraph && run.Parent is not (MoveFromRun or DeletedRun)
                );
            foreach (var piece in runs.SelectMany(run => run.ChildElements))
            {
                if (
                    piece switch
                    {
                        WordText letters => letters.Text,
                        TabChar => "\t",
                        Break or CarriageReturn => "\u2028",
                        NoBreakHyphen => "\u2011",
                        SoftHyphen => "\u00AD",
                        _ => "",
                    }
                    is [_, ..] shown
                )
                {
                    starts.Add(text.Length);
                    pieces.Add(piece);
                    text.Append(shown.Replace('\n', ' ').Replace('\r', ' '));
                }
            }

            text.Append('\n');
        }

        Text = text.ToString();
    }

    public string Text { get; }

    public static WordText Preserved(string text) => new(text) { Space = SpaceProcessingModeValues.Preserve };

    /// <summary>Splits runs so that a stretch of text starts one and ends one.</summary>
    public (Run First, Run Last) Isolate(int start, int end)
    {
        int first = PieceAt(start),
            last = PieceAt(end - 1);
        var lastRun = (Run)pieces[last].Parent!;
        Split(pieces[last], end - starts[last]);
        bool same = pieces[first].Parent == lastRun;
        var firstRun = Split(pieces[first], start - starts[first])!;
        return (firstRun, same ? firstRun : lastRun);
    }

    /// <summary>Applies a change of one character at most. New letters take the formatting of those before them.</summary>
    public void Apply(Change change)
    {
        int index = PieceAt(
            change.Start == change.End && change.Start > 0 && Text[change.Start - 1] != '\n'
                ? change.Start - 1
                : change.Start
        );
        if (pieces[index] is WordText letters)
        {
            letters.Text =
                letters.Text[..(change.Start - starts[index])]
                + change.Text
                + letters.Text[(change.End - starts[index])..];
            letters.Space = SpaceProcessingModeValues.Preserve;
            return;
        }

        pieces[index].InsertAfterSelf(Preserved(change.Text));
        if (change.End > change.Start)
        {
            var empty = Preserved("");
            pieces[index].Parent!.ReplaceChild(empty, pieces[index]);
            pieces[index] = empty;
        }
    }

    // Returns the run that starts at this place in the piece, or null if the piece's run ends there.
    private static Run? Split(OpenXmlElement piece, int at)
    {
        var run = (Run)piece.Parent!;
        if (piece is WordText letters && at > 0 && at < letters.Text.Length)
        {
            letters.InsertAfterSelf(Preserved(letters.Text[at..]));
            (letters.Text, letters.Space) = (letters.Text[..at], SpaceProcessingModeValues.Preserve);
        }

        var moved = (at == 0 ? piece.ElementsAfter().Prepend(piece) : piece.ElementsAfter()).ToList();
        if (moved.Count == 0 || (at == 0 && piece.PreviousSibling() is null or RunProperties))
        {
            return moved.Count == 0 ? null : run;
        }

        moved.ForEach(element => element.Remove());
        return run.InsertAfterSelf(
            new Run(moved) { RunProperties = (RunProperties?)run.RunProperties?.CloneNode(deep: true) }
        );
    }

    private int PieceAt(int offset) => starts.BinarySearch(offset) is var found && found >= 0 ? found : ~found - 1;
}
