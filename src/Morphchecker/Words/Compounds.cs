using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words;

/// <summary>Recognises words that no dictionary can list because anyone may coin them.</summary>
internal sealed class Compounds(Resources resources) : IResource<Compounds>
{
    private static readonly string[] Starts = Tables.Words("compound-starts");

    private static readonly string[] Numerals =
    [
        "одно",
        "двух",
        "трех",
        "четырех",
        "пяти",
        "шести",
        "десяти",
        "сто",
        "много",
    ];

    public static Compounds Load(Resources resources) => new(resources);

    /// <summary>A free first part on a known noun or adjective: киберугрозами, трехкомнатный.</summary>
    public bool IsSolid(ReadOnlySpan<char> word)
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
            && resources.Frequencies.Of(rest).IsAttested
            && Has(rest, Gram.Modifier)
            && !Has(rest, Gram.Comp | Gram.Apro)
        )
        {
            return true;
        }

        // An adjective in -ский gives an adverb: тактически.
        if (word.EndsWith("ически") && resources.Frequencies.Of(string.Concat(word, "й")).IsAttested)
        {
            return true;
        }

        // A numeral's genitive joins any adjective: двадцатиэтажный.
        for (int cut = 4; cut < word.Length - 5; cut++)
        {
            if (
                word[cut - 1] is 'и' or 'х'
                && Has(word[..cut], Gram.Numr)
                && Has(word[cut..], Gram.Adjf)
                && !IsMistakenAfterNumerals(word[cut..].ToString())
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the dictionary joins numerals to this: -летний, -этажный, -часовой, -летие.</summary>
    public bool FollowsNumerals(string half) => Numerals.Count(numeral => IsWord(numeral + half)) > 1;

    /// <summary>Whether numerals are joined only to the same stem with the other, hard or soft, ending: -летный.</summary>
    public bool IsMistakenAfterNumerals(string half)
    {
        const string Hard = "ыаоу";
        const string Soft = "ияею";
        int at = half.Length - Endings.Longest(half, Endings.Adjective, half.Length - 1);
        int vowel = at < half.Length ? (Hard + Soft).IndexOf(half[at]) : -1;
        return vowel >= 0
            && !FollowsNumerals(half)
            && FollowsNumerals(half[..at] + (Soft + Hard)[vowel] + half[(at + 1)..]);
    }

    /// <summary>Whether this can stand before a hyphen although it is no word: онлайн-, научно-, англо-.</summary>
    public bool IsFirstPart(string part) =>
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
    public bool IsFormOfName(ReadOnlySpan<char> word)
    {
        foreach (string ending in (ReadOnlySpan<string>)["а", "у", "ом", "е"])
        {
            if (
                word.Length > ending.Length + 3
                && word.EndsWith(ending)
                && word[..^ending.Length] is var name
                && !Text.Letters.IsVowel(name[^1])
                && resources.Frequencies.Of(name).IsName
                && !resources.Dictionary.Contains(name)
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool IsWord(string word) => resources.Dictionary.Contains(word);

    private bool IsHead(ReadOnlySpan<char> word) =>
        resources.Frequencies.Of(word) is { IsAttested: true, IsName: false } && Has(word, Gram.Noun | Gram.Modifier);

    private bool Has(ReadOnlySpan<char> word, Gram any)
    {
        foreach (uint reading in resources.Dictionary.Readings[resources.Dictionary.Words.Find(word)])
        {
            if (resources.Dictionary.GramsOf(reading).Has(any))
            {
                return true;
            }
        }

        return false;
    }
}

internal static class CompoundsResource
{
    extension(Resources resources)
    {
        public Compounds Compounds => resources.Get<Compounds>();
    }
}
