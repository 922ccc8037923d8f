using Morphchecker.Storage;

namespace Morphchecker.Text;

/// <summary>What the words round a full stop or a line end say about where a sentence ends.</summary>
internal static class FullStops
{
    public const string Marks = ".!?…";
    public const string Closers = "»\"”)";
    public const string Openers = "«\"“(—–-";

    /// <summary>A sentence may start with this many dashes, brackets and quotation marks.</summary>
    public const int MostOpeners = 2;

    private const int LongestListed = 8;

    /// <summary>Whether a full stop after this word may only mark it as shortened. Initials count.</summary>
    public static bool IsAbbreviation(ReadOnlySpan<char> word) =>
        word.Length == 1 ? word[0] != 'я' : Has(Listed.Abbreviations, word);

    /// <summary>Whether the word is a pronoun or another small word that often starts a sentence.</summary>
    public static bool IsOpeningWord(ReadOnlySpan<char> word) => Has(Listed.OpeningWords, word);

    /// <summary>Whether the text ends as a sentence does, beyond doubt.</summary>
    public static bool Closes(ReadOnlySpan<char> text)
    {
        text = text.TrimEnd(Closers);
        return text is [.., '.'] ? !IsAbbreviation(LastWord(text[..^1])) : text is [.., '!' or '?' or '…'];
    }

    /// <summary>Whether the text starts as a sentence does.</summary>
    public static bool Opens(ReadOnlySpan<char> text)
    {
        for (int skipped = 0; skipped < MostOpeners && text is [var mark, ..] && Openers.Contains(mark); skipped++)
        {
            text = text[1..].TrimStart(' ');
        }

        return text is [var first, ..] && (char.IsUpper(first) || char.IsDigit(first) || first == Tokenizer.Opaque);
    }

    /// <summary>Whether the text ends in a preposition or a conjunction, which no sentence does.</summary>
    public static bool IsDangling(ReadOnlySpan<char> text) =>
        LastWord(text) is var word && word.Length < text.Length && Has(Listed.Proclitics, word);

    private static ReadOnlySpan<char> LastWord(ReadOnlySpan<char> text)
    {
        int start = text.Length;
        while (start > 0 && (char.IsLetter(text[start - 1]) || Letters.IsMark(text[start - 1])))
        {
            start--;
        }

        return text[start..];
    }

    private static bool Has(HashSet<string> words, ReadOnlySpan<char> word)
    {
        if (word.Length > LongestListed)
        {
            return false;
        }

        Span<char> key = stackalloc char[LongestListed];
        return words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(key[..Letters.Normalize(word, key, [])]);
    }

    private static class Listed
    {
        public static readonly HashSet<string> Abbreviations = [.. Tables.Words("abbreviations")];
        public static readonly HashSet<string> OpeningWords = [.. Tables.Words("opening-words")];
        public static readonly HashSet<string> Proclitics = [.. Tables.Words("proclitics")];
    }
}
