using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>The wrong words of a text, and what was seen of its language.</summary>
internal sealed class Scan(LineEnds lines = default)
{
    /// <summary>In the order of the text. The Russian half of 20-летный is a token of its own here.</summary>
    public List<(Token Token, Verdict Verdict)> Wrong { get; } = [];

    /// <summary>
    /// The lines, by start and end, that are in another Cyrillic language. Wrapped lines count as one.
    /// </summary>
    public List<(int Start, int End)> ForeignLines { get; } = [];

    /// <summary>Where the tokens start that only the dictionary shows to be pieces of words.</summary>
    public HashSet<int> Unfinished { get; } = [];

    public int RussianWords { get; set; }

    public int ForeignWords { get; set; }

    /// <summary>The Russian sentences of the text that was scanned. Each wrong word is one of their tokens.</summary>
    public List<Token[]> Sentences(ReadOnlySpan<char> text)
    {
        var sentences = new List<Token[]>();
        int foreign = 0;
        int wrong = 0;
        foreach (var tokens in SentenceSplitter.Split(text, lines))
        {
            while (foreign < ForeignLines.Count && ForeignLines[foreign].End <= tokens[0].Start)
            {
                foreign++;
            }

            var refined = Refine(tokens, ref wrong);
            bool isForeign = foreign < ForeignLines.Count && ForeignLines[foreign].Start <= tokens[0].Start;
            if (!isForeign && Array.Exists(refined, token => token.Kind == TokenKind.Word))
            {
                sentences.Add(refined);
            }
        }

        return sentences;
    }

    private Token[] Refine(Token[] tokens, ref int wrong)
    {
        var refined = new List<Token>(tokens.Length);
        foreach (var token in tokens)
        {
            int done = token.Start;
            for (; wrong < Wrong.Count && Wrong[wrong].Token.Start < token.End; wrong++)
            {
                var word = Wrong[wrong].Token;
                if (word.Start > done)
                {
                    refined.Add(new Token(done, word.Start - done, TokenKind.Fragment));
                }

                refined.Add(word);
                done = word.End;
            }

            if (done < token.End)
            {
                bool whole = done == token.Start && !Unfinished.Contains(token.Start);
                refined.Add(whole ? token : new Token(done, token.End - done, TokenKind.Fragment));
            }
        }

        return [.. refined];
    }
}
