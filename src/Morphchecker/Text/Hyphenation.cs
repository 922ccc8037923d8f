namespace Morphchecker.Text;

/// <summary>Words that are hyphenated over a line end: универ-⏎ситете.</summary>
internal static class Hyphenation
{
    /// <summary>
    /// The length of the hyphen at <paramref name="at"/> with the line break and the indentation after it,
    /// when a word goes on there; otherwise 0.
    /// </summary>
    public static int BreakLength(ReadOnlySpan<char> text, int at)
    {
        if (
            at == 0
            || !IsBreakingHyphen(text[at])
            || !(Letters.IsRussian(text[at - 1]) || Letters.IsMark(text[at - 1]))
        )
        {
            return 0;
        }

        var rest = text[(at + 1)..].TrimStart(' ');
        if (rest is not ['\n' or '\r' or '\u2028', ..])
        {
            return 0;
        }

        rest = rest[LineEnds.After(rest, 0)..].TrimStart(" \t");

        // Before a conjunction the hyphen is that of a suspended half: пяти-⏎и шестилетние.
        bool goesOn =
            rest is [var next, ..] && Letters.IsRussian(next) && rest[..Letters.WordLength(rest)] is not ("и" or "или");
        return goesOn ? text.Length - rest.Length - at : 0;
    }

    public static bool IsBroken(ReadOnlySpan<char> word) => word.ContainsAny('\n', '\r', '\u2028');

    /// <summary>The word on one line, with <paramref name="joint"/> in place of each hyphen and break.</summary>
    public static string Join(ReadOnlySpan<char> word, string joint = "") =>
        Find(word) is (var at, > 0 and var length)
            ? string.Concat(word[..at], joint, Join(word[(at + length)..], joint))
            : word.ToString();

    /// <summary>
    /// Gives a correction the line break of the word that it replaces, at the same place or the nearest.
    /// </summary>
    public static string Restore(ReadOnlySpan<char> typed, string correction)
    {
        var (at, length) = IsBroken(typed) ? Find(typed) : default;
        if (length == 0 || IsBroken(correction) || correction.Length < 2)
        {
            return correction;
        }

        string head = Letters.Key(typed[..at]);
        string tail = Letters.Key(typed[(at + length)..]);
        string key = Letters.Fold(correction.ToLowerInvariant());
        int place = Enumerable
            .Range(1, key.Length - 1)
            .MinBy(cut => (Mismatch(head, tail, key, cut), !IsSyllableEnd(key, cut)));
        var lineBreak = typed.Slice(at, length);

        // A hyphen or a space of the correction serves as the break.
        place -= key[place - 1] is '-' or ' ' ? 1 : 0;
        return key[place] switch
        {
            '-' => string.Concat(correction.AsSpan(0, place), lineBreak, correction.AsSpan(place + 1)),
            ' ' => string.Concat(correction.AsSpan(0, place), lineBreak[1..], correction.AsSpan(place + 1)),
            _ => string.Concat(correction.AsSpan(0, place), lineBreak, correction.AsSpan(place)),
        };
    }

    private static bool IsBreakingHyphen(char c) => Letters.IsHyphen(c) || c == '\u00AD';

    private static (int At, int Length) Find(ReadOnlySpan<char> word)
    {
        for (int at = 1; at < word.Length; at++)
        {
            if (BreakLength(word, at) is > 0 and var length)
            {
                return (at, length);
            }
        }

        return default;
    }

    private static int Mismatch(string head, string tail, string key, int cut) =>
        EditDistance.DamerauLevenshtein(head, key.AsSpan(0, cut))
        + EditDistance.DamerauLevenshtein(tail, key.AsSpan(cut));

    private static bool IsSyllableEnd(string key, int cut) =>
        !Letters.IsVowel(key[cut]) && key[cut] is not ('ь' or 'ъ' or 'й');
}
