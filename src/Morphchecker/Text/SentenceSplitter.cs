namespace Morphchecker.Text;

/// <summary>Groups the tokens of prose into sentences.</summary>
internal static class SentenceSplitter
{
    /// <summary>A longer run without a full stop is cut, which keeps the work on it linear.</summary>
    public const int MaxTokens = 200;

    public static bool IsLineBreak(char c) => LineEnds.IsBreak(c);

    public static bool IsAbbreviation(ReadOnlySpan<char> word) => FullStops.IsAbbreviation(word);

    /// <summary>The sentences. A word that is hyphenated over a line end is one token, with the break in it.</summary>
    public static List<Token[]> Split(ReadOnlySpan<char> text, LineEnds lines = default)
    {
        var tokens = new List<Token>(text.Length / 5);
        for (int at = 0; at < text.Length; )
        {
            at = char.IsWhiteSpace(text[at]) ? at + 1 : Tokenizer.SplitProse(text, at, lines.JoinsWords, tokens);
        }

        var sentences = new List<Token[]>();
        int first = 0;
        for (int i = 1; i <= tokens.Count; i++)
        {
            if (i == tokens.Count || i - first == MaxTokens || StartsSentence(text, tokens, first, i, lines))
            {
                sentences.Add([.. tokens.GetRange(first, i - first)]);
                first = i;
            }
        }

        return sentences;
    }

    private static bool StartsSentence(ReadOnlySpan<char> text, List<Token> tokens, int first, int at, LineEnds lines)
    {
        int gapStart = tokens[at - 1].End;
        var gap = text[gapStart..tokens[at].Start];
        if (gap.Length > 0 && gap is not " " && LineEnds.NextBreak(gap) is >= 0 and var lineBreak)
        {
            if (lines.EndsSentence(text, gapStart + lineBreak))
            {
                return true;
            }
        }

        int stop = at - 1;
        while (stop > first && FullStops.Closers.Contains(text[tokens[stop].Start]) && IsGlued(tokens, stop))
        {
            stop--;
        }

        if (gap.IsEmpty || !FullStops.Marks.Contains(text[tokens[stop].Start]))
        {
            return false;
        }

        int word = at;
        int lastOpener = Math.Min(tokens.Count - 1, at + FullStops.MostOpeners);
        while (word < lastOpener && FullStops.Openers.Contains(text[tokens[word].Start]))
        {
            word++;
        }

        bool shortened =
            tokens[stop].In(text) is "."
            && stop > first
            && tokens[stop - 1].Kind is TokenKind.Word or TokenKind.Fragment
            && IsAbbreviation(tokens[stop - 1].In(text));
        return FullStops.Opens(tokens[word].In(text)) && (!shortened || IsOpeningWord(text, tokens[word]));
    }

    private static bool IsGlued(List<Token> tokens, int at) => tokens[at].Start == tokens[at - 1].End;

    // "В 1990 г. Он…" starts anew, and "А. С. Пушкин" does not.
    private static bool IsOpeningWord(ReadOnlySpan<char> text, Token token) =>
        FullStops.IsOpeningWord(token.In(text)) && text[token.End..] is not ['.', ..];
}
