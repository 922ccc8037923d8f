using Morphchecker.Text;

namespace Morphchecker.Teaching;

/// <summary>One student's piece of work, as a class report needs it.</summary>
/// <param name="Student">The author.</param>
/// <param name="Period">When it was written, such as 2025-09-15 or "week 3"; null when that is not known.</param>
/// <param name="Name">The file, or the file and its row.</param>
/// <param name="Words">The number of Russian words.</param>
/// <param name="Slips">The errors, in order.</param>
internal sealed record Essay(string Student, string? Period, string Name, long Words, IReadOnlyList<Slip> Slips);

/// <summary>An error in its sentence.</summary>
/// <param name="Topic">Its main topic.</param>
/// <param name="Before">The sentence up to it.</param>
/// <param name="Wrong">What the student wrote.</param>
/// <param name="After">The rest of the sentence.</param>
/// <param name="Right">The first suggestion; null when there is none, or it is withheld.</param>
/// <param name="Message">The explanation, or the hint.</param>
/// <param name="Confidence">How likely the finding is to be right.</param>
internal sealed record Slip(
    string Topic,
    string Before,
    string Wrong,
    string After,
    string? Right,
    string Message,
    double Confidence
)
{
    /// <summary>A sentence is cut to about this many characters on each side of the error.</summary>
    private const int MostContext = 120;

    private const string Cut = "…";

    /// <summary>The slips for the findings of a text, which are in order.</summary>
    public static List<Slip> In(string text, IReadOnlyList<Finding> findings)
    {
        var slips = new List<Slip>();
        var sentences = findings.Count == 0 ? [] : SentenceSplitter.Split(text);
        int at = 0;
        foreach (var finding in findings)
        {
            while (at + 1 < sentences.Count && sentences[at][^1].End <= finding.Offset)
            {
                at++;
            }

            int end = finding.Offset + finding.Length;
            slips.Add(
                new Slip(
                    Topics.Main(finding),
                    Tail(text[Math.Min(sentences[at][0].Start, finding.Offset)..finding.Offset]),
                    finding.Text,
                    Head(text[end..Math.Max(sentences[at][^1].End, end)]),
                    finding.Suggestions is [var best, ..] ? best : null,
                    finding.Message,
                    finding.Confidence
                )
            );
        }

        return slips;
    }

    private static string Tail(string text)
    {
        int space = text.Length <= MostContext ? -1 : text.IndexOf(' ', text.Length - MostContext);
        return OneLine(text.Length <= MostContext ? text : Cut + (space < 0 ? "" : text[space..]));
    }

    private static string Head(string text)
    {
        int space = text.Length <= MostContext ? -1 : text.LastIndexOf(' ', MostContext);
        return OneLine(text.Length <= MostContext ? text : text[..(space + 1)] + Cut);
    }

    // U+FFFC stands for code, a formula or a picture.
    private static string OneLine(string text) => text.ReplaceLineEndings(" ").Replace("\uFFFC", Cut);
}
