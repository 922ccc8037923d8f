using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>
/// Recognises words that no dictionary can list because anyone may coin them, and that are seldom errors.
/// </summary>
internal sealed class Compounds(Resources resources) : IResource<Compounds>
{
    private const int ShortestHead = 5;
    private const int ShortestNumeral = 3;
    private const int ShortestNegated = 10;
    private const int ShortestName = 4;
    private const int LongestContractedEnd = 3;

    private static readonly string[] Starts = Tables.Words("compound-starts");
    private static readonly string[] Numerals = ["одно", "двух", "трех", "четырех", "пяти", "шести", "десяти", "много"];
    private static readonly string[] AdjectiveEnds = ["ый", "ий", "ой", "ский", "ический", "ийский", "ьский"];
    private static readonly string[] NameEndings = ["", "а", "у", "ом", "е"];

    public static Compounds Load(Resources resources) => new(resources);

    /// <summary>A free first part on a known noun or adjective: киберугрозами, трехкомнатный.</summary>
    public bool IsSolid(ReadOnlySpan<char> word) =>
        HasFreeStart(word) || IsNegatedAdjective(word) || IsAdverbInIcheski(word) || StartsWithNumeral(word);

    /// <summary>Whether the dictionary joins numerals to this: -летний, -этажный, -летие.</summary>
    public bool FollowsNumerals(string half) => Numerals.Count(numeral => IsWord(numeral + half)) > 1;

    /// <summary>
    /// Whether numerals are joined only to the same stem with the other, hard or soft, ending: -летный.
    /// </summary>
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
        || (part is [_, _, _, .., 'о' or 'е'] && AdjectiveEnds.Any(end => IsWord(part[..^1] + end)));

    /// <summary>Whether a hyphen stands for the middle of a common word: изд-во, ун-т, ф-лы.</summary>
    public bool IsContraction(string start, string end)
    {
        const int LongestStart = 4;
        const int MostTried = 3000;
        return start.Length is > 0 and <= LongestStart
            && end.Length is > 0 and <= LongestContractedEnd
            && !Letters.IsVowel(start[^1])
            && !Letters.IsVowel(end[0])
            && !IsWord(start + end)
            && resources
                .Frequencies.Forms.Entries(start)
                .Take(MostTried)
                .Any(word =>
                    word.Key.Length > start.Length + end.Length + 2 && word.Key.EndsWith(end, StringComparison.Ordinal)
                );
    }

    /// <summary>A case form of a name that native text has only in other forms: Гринвуда, Монмартре.</summary>
    public bool IsFormOfName(string word) =>
        (
            from ending in NameEndings
            where word.Length >= ending.Length + ShortestName && word.EndsWith(ending, StringComparison.Ordinal)
            let stem = word[..^ending.Length]
            where !Letters.IsVowel(stem[^1]) && stem[^1] != 'ь'
            from other in NameEndings
            where other == "" || (ending == "" && other != "а") || other == "ом"
            select stem + other
        ).Any(form => resources.Frequencies.Of(form).IsName && !resources.Dictionary.Contains(form));

    private bool HasFreeStart(ReadOnlySpan<char> word)
    {
        foreach (string start in Starts)
        {
            if (word[0] == start[0] && word.StartsWith(start) && IsHead(word[start.Length..]))
            {
                return true;
            }
        }

        return false;
    }

    // Any long adjective or participle can be negated: некоррумпированный.
    private bool IsNegatedAdjective(ReadOnlySpan<char> word) =>
        word is ['н', 'е', .. { Length: >= ShortestNegated } rest]
        && resources.Frequencies.Of(rest).IsAttested
        && Has(rest, Gram.Modifier)
        && !Has(rest, Gram.Comp | Gram.Apro);

    private bool IsAdverbInIcheski(ReadOnlySpan<char> word) =>
        word.EndsWith("ически") && resources.Frequencies.Of(string.Concat(word, "й")).IsAttested;

    // The genitives of numerals join any adjective: двадцатиэтажный, сорокапятиминутный.
    private bool StartsWithNumeral(ReadOnlySpan<char> word)
    {
        for (int cut = ShortestNumeral; cut <= word.Length - ShortestHead; cut++)
        {
            var start = word[..cut];
            bool numeral =
                start is "одно" or "сто" or "полутора" or "сорока" or "девяносто"
                || (start[^1] is 'и' or 'х' or 'т' && IsGenitiveNumeral(start));
            var rest = word[cut..].TrimStart('ъ');
            if (numeral && (FollowsNumeral(rest.ToString()) || StartsWithNumeral(rest)))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsGenitiveNumeral(ReadOnlySpan<char> word) =>
        Has(word, Gram.Numr)
        && resources.Dictionary.Analyze(word).Any(parse => parse.Has(Gram.Numr) && parse.Has(Gram.Gent));

    private bool FollowsNumeral(string rest) =>
        FollowsNumerals(rest) || (rest.Length > ShortestHead && Has(rest, Gram.Adjf) && !IsMistakenAfterNumerals(rest));

    private bool IsWord(string word) => resources.Dictionary.Contains(word);

    private bool IsHead(ReadOnlySpan<char> word) =>
        word.Length >= ShortestHead
        && resources.Frequencies.Of(word) is { IsAttested: true, IsName: false }
        && Has(word, Gram.Noun | Gram.Modifier);

    private bool Has(ReadOnlySpan<char> word, Gram any) => resources.Dictionary.HasStandard(word, any);
}

internal static class CompoundsResource
{
    extension(Resources resources)
    {
        public Compounds Compounds => resources.Get<Compounds>();
    }
}
