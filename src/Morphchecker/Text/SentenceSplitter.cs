using Morphchecker.Storage;

namespace Morphchecker.Text;

/// <summary>
/// Groups tokens into sentences. A line break always ends one, so that a text cut at line ends
/// gives the same sentences as the whole.
/// </summary>
internal static class SentenceSplitter
{
    /// <summary>A longer run without a full stop is cut, which keeps the work on it linear.</summary>
    public const int MaxTokens = 200;

    private static readonly HashSet<string> Abbreviations = [.. Tables.Words("abbreviations")];

    public static bool IsLineBreak(char c) => c is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    public static bool IsAbbreviation(ReadOnlySpan<char> word) =>
        word.Length == 1 || (word.Length < 8 && Abbreviations.Contains(Letters.Key(word)));

    public static List<Token[]> Split(ReadOnlySpan<char> text)
    {
        var tokens = Tokenizer.Split(text);
        var sentences = new List<Token[]>();
        int first = 0;
        for (int i = 1; i <= tokens.Count; i++)
        {
            if (i == tokens.Count || i - first == MaxTokens || StartsSentence(text, tokens, first, i))
            {
                sentences.Add([.. tokens.GetRange(first, i - first)]);
                first = i;
            }
        }

        return sentences;
    }

    private static bool StartsSentence(ReadOnlySpan<char> text, List<Token> tokens, int first, int at)
    {
        var gap = text[tokens[at - 1].End..tokens[at].Start];
        if (gap.ContainsAny("\n\r\u0085\u2028\u2029"))
        {
            return true;
        }

        int stop = at - 1;
        while (
            stop > first
            && text[tokens[stop].Start] is '»' or '"' or '”' or ')'
            && tokens[stop].Start == tokens[stop - 1].End
        )
        {
            stop--;
        }

        var mark = tokens[stop].In(text);
        if (gap.IsEmpty || mark[0] is not ('.' or '!' or '?' or '…'))
        {
            return false;
        }

        int word = at;
        while (
            word + 1 < tokens.Count
            && word < at + 2
            && text[tokens[word].Start] is '«' or '"' or '“' or '(' or '—' or '–' or '-'
        )
        {
            word++;
        }

        bool shortened =
            mark is "."
            && stop > first
            && tokens[stop - 1].Kind == TokenKind.Word
            && IsAbbreviation(tokens[stop - 1].In(text));
        return !shortened && (char.IsUpper(text[tokens[word].Start]) || char.IsDigit(text[tokens[word].Start]));
    }
}
