using System.Runtime.CompilerServices;
using System.Text;

namespace Morphchecker.Text;

/// <summary>The ways in which a Russian letter can be typed: case, ё, stress, combining marks, look-alikes.</summary>
internal static class Letters
{
    private const string Latin = "aceopxykABCEHKMOPTXYëË";
    private const string Cyrillic = "асеорхукавсенкмортхуёё";

    // What people type for a stressed vowel when their keyboard has no combining accent.
    private const string Accented = "áéóýàèòÁÉÓÝѐѝЀЍ";
    private const string Unaccented = "аеоуаеоаеоуеиеи";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsRussian(char c) => (uint)(c - 'А') < 64 || c is 'ё' or 'Ё';

    public static bool IsVowel(char c) => c is 'а' or 'е' or 'ё' or 'и' or 'о' or 'у' or 'ы' or 'э' or 'ю' or 'я';

    public static bool HasVowel(ReadOnlySpan<char> text) => FirstVowel(text) >= 0;

    // Words are too short for SearchValues to repay its start-up.
    public static int FirstVowel(ReadOnlySpan<char> text)
    {
        int at = 0;
        while (at < text.Length && !IsVowel(text[at]))
        {
            at++;
        }

        return at < text.Length ? at : -1;
    }

    public static int LastVowel(ReadOnlySpan<char> text)
    {
        int at = text.Length - 1;
        while (at >= 0 && !IsVowel(text[at]))
        {
            at--;
        }

        return at;
    }

    /// <summary>Combining marks, and the spacing accents that people type for stress: кни´га.</summary>
    public static bool IsMark(char c) => c is (>= '\u0300' and <= '\u036F') or '´' or 'ˊ' or 'ˋ' or 'ʹ' or 'ˈ';

    /// <summary>The number of letters that the text starts with, with their marks.</summary>
    public static int WordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsLetter(text[length]) || IsMark(text[length])))
        {
            length++;
        }

        return length;
    }

    /// <summary>
    /// Soft hyphens, zero-width characters and direction marks: they are in the file but not on the page.
    /// </summary>
    public static bool IsInvisible(char c) => c is '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF';

    public static bool IsHyphen(char c) => c is '-' or '\u2010' or '\u2011';

    public static bool IsStressedVowel(char c) => Accented.Contains(c);

    public static bool IsLookAlike(char c) => Latin.Contains(c);

    /// <summary>Whether the word holds a letter of another alphabet that does not stand for a stressed vowel.</summary>
    public static bool HasForeignLetter(ReadOnlySpan<char> word)
    {
        foreach (char c in word)
        {
            if (!IsRussian(c) && char.IsLetter(c) && !IsStressedVowel(c) && !IsMark(c))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The word on one line in lower case, with composed letters, no stress or invisible marks, and Cyrillic for
    /// look-alikes. Keeps ё.
    /// </summary>
    public static string Normalize(ReadOnlySpan<char> word)
    {
        Span<char> buffer = word.Length <= 128 ? stackalloc char[128] : new char[word.Length];
        return new string(buffer[..Normalize(word, buffer, [])]);
    }

    /// <summary>
    /// As the other overload; <paramref name="origins"/>, unless empty, gets each letter's index in the input.
    /// </summary>
    public static int Normalize(ReadOnlySpan<char> word, Span<char> result, Span<int> origins)
    {
        bool russian = word.ContainsAnyInRange('Ѐ', 'ѝ');
        int length = 0;
        for (int i = 0; i < word.Length; i++)
        {
            char c = word[i];
            if (!IsRussian(c) && Hyphenation.BreakLength(word, i) is > 0 and var lineBreak)
            {
                i += lineBreak - 1;
                continue;
            }

            if (IsMark(c) || IsInvisible(c) || (c == '`' && russian && length > 0))
            {
                if (length > 0)
                {
                    result[length - 1] = (result[length - 1], c) switch
                    {
                        ('и', '\u0306') => 'й',
                        ('е', '\u0308') => 'ё',
                        var (kept, _) => kept,
                    };
                }

                continue;
            }

            if (!origins.IsEmpty)
            {
                origins[length] = i;
            }

            result[length++] = c is >= 'а' and <= 'я' ? c : Plain(c, russian);
        }

        return length;
    }

    /// <summary>The text with й and ё as one character each, and nothing else changed.</summary>
    public static string Compose(string text) =>
        !text.AsSpan().ContainsAny('\u0306', '\u0308')
            ? text
            : new StringBuilder(text)
                .Replace("и\u0306", "й")
                .Replace("И\u0306", "Й")
                .Replace("е\u0308", "ё")
                .Replace("Е\u0308", "Ё")
                .ToString();

    /// <summary>A normalised word with е for ё: the key under which words are looked up and compared.</summary>
    public static string Fold(string word) => word.Replace('ё', 'е');

    public static string Key(ReadOnlySpan<char> word) => Fold(Normalize(word));

    private static char Plain(char c, bool russian)
    {
        if (russian && !IsRussian(c))
        {
            if (Latin.IndexOf(c) is >= 0 and var latin)
            {
                return Cyrillic[latin];
            }

            if (Accented.IndexOf(c) is >= 0 and var accented)
            {
                return Unaccented[accented];
            }
        }

        // The sentence models have learned to read a Latin word as a thing that does not inflect.
        return IsHyphen(c) ? '-'
            : c == Tokenizer.Opaque ? 'x'
            : char.ToLowerInvariant(c);
    }
}
