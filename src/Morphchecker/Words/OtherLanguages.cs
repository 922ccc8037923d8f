using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>Tells Ukrainian, Belarusian, Bulgarian, Serbian and their like from Russian with errors.</summary>
internal static class OtherLanguages
{
    /// <summary>The share of a line's words that must be strange, besides one sign of another language.</summary>
    private const float LeastShare = 0.25f;

    private const int LeastWords = 2;

    /// <summary>A line in which the scanner found fewer strange words than this share is not looked at again.</summary>
    private const float WorthLooking = 0.08f;

    public static bool HasOwnLetter(ReadOnlySpan<char> word) =>
        word.ContainsAnyInRange('ђ', 'ӿ') || word.ContainsAnyInRange('Ђ', 'Џ');

    /// <param name="text">The whole text.</param>
    /// <param name="line">The stretch to judge.</param>
    /// <param name="words">The number of its Cyrillic words.</param>
    /// <param name="strange">The number of those that are wrong, or have a letter that Russian lacks.</param>
    /// <param name="isWrong">Whether the word that starts at a place is wrong.</param>
    public static bool Holds(ReadOnlySpan<char> text, Range line, int words, int strange, Predicate<int> isWrong)
    {
        if (strange == 0 || strange < WorthLooking * words)
        {
            return false;
        }

        int signs = 0;
        foreach (var token in Tokenizer.Split(text[line]))
        {
            var word = token.In(text[line]);
            bool counted = HasOwnLetter(word);
            if (counted || (token.Kind == TokenKind.Word && IsSign(Letters.Normalize(word))))
            {
                signs++;
                strange += counted || isWrong(line.Start.Value + token.Start) ? 0 : 1;
            }
        }

        return signs > 0 && strange >= LeastWords && strange >= LeastShare * words;
    }

    // Bulgarian has no letter of its own, but its ъ is a vowel, and stands before consonants.
    private static bool IsSign(string word) =>
        Listed.Words.Contains(word)
        || (
            word.IndexOf('ъ') is >= 0 and var at
            && at + 1 < word.Length
            && !Letters.IsVowel(word[at + 1])
            && !word.Contains('ы')
        );

    private static class Listed
    {
        public static readonly HashSet<string> Words = [.. Tables.Words("foreign-words")];
    }
}
