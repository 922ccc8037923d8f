namespace Morphchecker.Text;

internal enum Casing : byte
{
    Lower,
    Title,
    Upper,

    /// <summary>A capital inside the word, as in МегаФон or вУЗ.</summary>
    Mixed,
}

/// <summary>Reads a word's capitals and carries them over to its correction.</summary>
internal static class Capitals
{
    public static Casing Of(ReadOnlySpan<char> word)
    {
        int letters = 0,
            capitals = 0,
            inner = 0;
        for (int i = 0; i < word.Length; i++)
        {
            letters += char.IsLetter(word[i]) ? 1 : 0;
            if (char.IsUpper(word[i]))
            {
                capitals++;
                inner += i > 0 && !Letters.IsHyphen(word[i - 1]) && !char.IsWhiteSpace(word[i - 1]) ? 1 : 0;
            }
        }

        return capitals == 0 ? Casing.Lower
            : capitals == letters && letters > 1 ? Casing.Upper
            : inner > 0 ? Casing.Mixed
            : char.IsUpper(word[0]) ? Casing.Title
            : Casing.Mixed;
    }

    public static string Title(string word) => word.Length == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..];

    /// <summary>
    /// Gives a correction the capitals of the word that it replaces, and its line break if it has one.
    /// </summary>
    public static string Copy(ReadOnlySpan<char> from, string to) =>
        Hyphenation.IsBroken(from)
            ? Hyphenation.Restore(from, CopyCase(Hyphenation.Join(from, to.Contains('-') ? "-" : ""), to))
            : CopyCase(from, to);

    private static string CopyCase(ReadOnlySpan<char> from, string to)
    {
        var casing = Of(from);
        if (casing is Casing.Lower or Casing.Upper)
        {
            return casing == Casing.Upper ? to.ToUpperInvariant() : to;
        }

        string[] models = from.ToString().Split('-'),
            parts = to.Split('-');
        for (int i = 0; i < (models.Length == parts.Length ? parts.Length : 1); i++)
        {
            parts[i] =
                Of(models[i]) == Casing.Upper ? parts[i].ToUpperInvariant()
                : models[i].Length > 0 && char.IsUpper(models[i][0]) ? Title(parts[i])
                : parts[i];
        }

        return string.Join('-', parts);
    }
}
