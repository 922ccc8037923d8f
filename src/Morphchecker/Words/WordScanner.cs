using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>
/// Finds the words of a text that are wrong in any context. The text may be cut where <see cref="Blocks"/> cuts.
/// </summary>
internal sealed class WordScanner(Resources resources) : IResource<WordScanner>
{
    private readonly WordPlaces places = new(resources);

    public static WordScanner Load(Resources resources) => new(resources);

    public Scan Run(ReadOnlySpan<char> text, WordDetector detector, LineBreaks mode = LineBreaks.Auto)
    {
        var lines = new LineEnds(mode, places.IsName);
        var scan = new Scan(lines);
        var tokens = new List<Token>();
        var attested = resources.AttestedWords.Kinds;
        var line = new Line(0, 0);
        int at = 0;
        int latin = 0;
        bool skips = !detector.DoubtsAttested;
        while ((at = skips ? SureWords.Skip(text, at, attested, ref line.Words, ref latin) : at) < text.Length)
        {
            if (LineEnds.IsBreak(text[at]))
            {
                int next = LineEnds.After(text, at);
                if (lines.EndsSentence(text, at))
                {
                    Close(text, line, at, scan);
                    line = new Line(next, scan.Wrong.Count);
                }

                at = next;
                continue;
            }

            tokens.Clear();
            at = char.IsWhiteSpace(text[at]) ? at + 1 : Tokenizer.SplitProse(text, at, lines.JoinsWords, tokens);
            foreach (var token in tokens)
            {
                if (token.Kind == TokenKind.Word)
                {
                    line.Words++;
                    JudgeWord(text, token, detector, lines, scan);
                }
                else if (token.Kind is TokenKind.Foreign or TokenKind.Number)
                {
                    scan.ForeignWords +=
                        token.Kind == TokenKind.Foreign && text[token.Start] != Tokenizer.Opaque ? 1 : 0;
                    line.OtherCyrillic += OtherLanguages.HasOwnLetter(token.In(text)) ? 1 : 0;
                    MixedWords.Judge(text, token, detector, scan.Wrong);
                }
            }
        }

        Close(text, line, text.Length, scan);
        scan.ForeignWords += latin;
        return scan;
    }

    private static void Close(ReadOnlySpan<char> text, Line line, int end, Scan scan)
    {
        int wrong = scan.Wrong.Count - line.FirstWrong;
        int strange = wrong + line.OtherCyrillic;
        if (strange > 0 && IsForeign(text, line, end, strange, scan))
        {
            scan.Wrong.RemoveRange(line.FirstWrong, wrong);
            scan.ForeignLines.Add((line.Start, end));
        }
        else
        {
            scan.RussianWords += line.Words;
        }
    }

    private static bool IsForeign(ReadOnlySpan<char> text, Line line, int end, int strange, Scan scan) =>
        OtherLanguages.Holds(text, line.Start..end, line.Words + line.OtherCyrillic, strange, start =>
            scan.Wrong.FindIndex(line.FirstWrong, wrong => wrong.Token.Start == start) >= 0
        );

    private void JudgeWord(ReadOnlySpan<char> text, Token token, WordDetector detector, LineEnds lines, Scan scan)
    {
        var word = token.In(text);
        var verdict = places.IsShouted(text, token)
            ? detector.JudgeShouted(word)
            : detector.Judge(word, places.Of(text, token, lines));
        if (verdict == Verdict.Right || (verdict != Verdict.LookAlike && places.StartsCompound(text, token)))
        {
            return;
        }

        if (verdict != Verdict.LookAlike && places.IsUnfinished(text, token))
        {
            scan.Unfinished.Add(token.Start);
        }
        else
        {
            scan.Wrong.Add((token, verdict));
        }
    }

    /// <summary>A line, or several that are wrapped.</summary>
    private struct Line(int start, int firstWrong)
    {
        public readonly int Start = start;
        public readonly int FirstWrong = firstWrong;
        public int Words;
        public int OtherCyrillic;
    }
}

internal static class WordScannerResource
{
    extension(Resources resources)
    {
        public WordScanner WordScanner => resources.Get<WordScanner>();
    }
}
