using Morphchecker.Text;

namespace Morphchecker.Server.Lsp;

/// <summary>The findings of one document's paragraphs, so that only those that change are checked again.</summary>
internal sealed class Paragraphs
{
    /// <summary>A longer paragraph is taken a sentence at a time.</summary>
    private const int Longest = 2000;

    /// <summary>Of the paragraphs that were checked while no pass came to its end, no more are kept.</summary>
    private const int MostKept = 100_000;

    private Dictionary<string, IReadOnlyList<Finding>> earlier = [];
    private Dictionary<string, IReadOnlyList<Finding>> current = [];
    private Checker? checker;

    /// <summary>How many have been given to the checker.</summary>
    public int Checked { get; private set; }

    /// <summary>The findings of each text, which together make up the document.</summary>
    public List<Finding>[] Check(string[] texts, Checker with, CancellationToken cancellation)
    {
        if (with != checker || earlier.Count > MostKept)
        {
            (checker, earlier) = (with, []);
        }

        current = [];
        var findings = Array.ConvertAll(texts, text => Check(text, cancellation));
        earlier = current;
        return findings;
    }

    // Cuts only where a sentence ends whatever the lines around it say.
    private static IEnumerable<Range> Cut(string text)
    {
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = EndOfParagraph(text, start);
            int from = start;
            foreach (
                var sentence in end - start > Longest ? SentenceSplitter.Split(text.AsSpan(start..end)).Skip(1) : []
            )
            {
                int next = start + sentence[0].Start;
                if (text[next - 1] == ' ' && FullStops.Closes(text.AsSpan(from..(next - 1))))
                {
                    yield return from..next;
                    from = next;
                }
            }

            yield return from..end;
        }
    }

    private static int EndOfParagraph(string text, int at)
    {
        while (LineEnds.NextBreak(text.AsSpan(at)) is >= 0 and var length)
        {
            bool ends = LineEnds.IsSure(text, at + length);
            at = LineEnds.After(text, at + length);
            if (ends)
            {
                return at;
            }
        }

        return text.Length;
    }

    private List<Finding> Check(string text, CancellationToken cancellation)
    {
        var findings = new List<Finding>();
        foreach (var range in Cut(text))
        {
            string paragraph = text[range];
            if (!earlier.TryGetValue(paragraph, out var own))
            {
                // A pass that is cancelled leaves its work to the next.
                own = earlier[paragraph] = checker!.Check(paragraph, cancellation).Findings;
                Checked++;
            }

            current[paragraph] = own;
            findings.AddRange(own.Select(finding => finding with { Offset = finding.Offset + range.Start.Value }));
        }

        return findings;
    }
}
