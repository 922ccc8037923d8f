using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words;

/// <summary>Recognises words that no dictionary can list because anyone may coin them.</summary>
internal static class Compounds
{
    private static readonly string[] Starts = Tables.Words("compound-starts");

    /// <summary>A free first part on a known noun or adjective: киберугрозами, трехкомнатный.</summary>
    public static bool IsSolid(ReadOnlySpan<char> word)
    {
        foreach (string start in Starts)
        {
            if (
                word.Length >= start.Length + 5
                && word[0] == start[0]
                && word.StartsWith(start)
                && IsHead(word[start.Length..])
            )
            {
                return true;
            }
        }

        // Any long adjective or participle can be negated: некоррумпированный.
        if (
            word is ['н', 'е', .. { Length: > 9 } rest]
            && Frequencies.Instance.Of(rest).IsAttested
            && Has(rest, Gram.Modifier)
            && !Has(rest, Gram.Comp | Gram.Apro)
        )
        {
            return true;
        }

        // An adjective in -ский gives an adverb: тактически.
        if (word.EndsWith("ически") && Frequencies.Instance.Of(string.Concat(word, "й")).IsAttested)
        {
            return true;
        }

        // A numeral's genitive joins any adjective: двадцатиэтажный.
        for (int cut = 4; cut < word.Length - 5; cut++)
        {
            if (word[cut - 1] is 'и' or 'х' && Has(word[..cut], Gram.Numr) && Has(word[cut..], Gram.Adjf))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether this can stand before a hyphen although it is no word: онлайн-, научно-, англо-.</summary>
    public static bool IsFirstPart(string part) =>
        Array.IndexOf(Starts, part) >= 0
        || (
            part is [_, _, _, .., 'о' or 'е']
            && part[..^1] is var stem
            && (
                IsWord(stem + "ый")
                || IsWord(stem + "ий")
                || IsWord(stem + "ой")
                || IsWord(stem + "ский")
                || IsWord(stem + "ический")
                || IsWord(stem + "ийский")
                || IsWord(stem + "ьский")
            )
        );

    /// <summary>A case form of a name that native text has only in other forms: Гринвуда.</summary>
    public static bool IsFormOfName(ReadOnlySpan<char> word)
    {
        foreach (string ending in (ReadOnlySpan<string>)["а", "у", "ом", "е"])
        {
            if (
                word.Length > ending.Length + 3
                && word.EndsWith(ending)
                && word[..^ending.Length] is var name
                && !Text.Letters.IsVowel(name[^1])
                && Frequencies.Instance.Of(name).IsName
                && !MorphDictionary.Instance.Contains(name)
            )
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsWord(string word) => MorphDictionary.Instance.Contains(word);

    private static bool IsHead(ReadOnlySpan<char> word) =>
        Frequencies.Instance.Of(word) is { IsAttested: true, IsName: false } && Has(word, Gram.Noun | Gram.Modifier);

    private static bool Has(ReadOnlySpan<char> word, Gram any)
    {
        foreach (uint reading in MorphDictionary.Instance.Readings[MorphDictionary.Instance.Words.Find(word)])
        {
            if (MorphDictionary.GramsOf(reading).Has(any))
            {
                return true;
            }
        }

        return false;
    }
}
