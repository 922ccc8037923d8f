using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>
/// Cuts prepositions, conjunctions, particles and pronouns, of which a morpheme dictionary has too few to learn.
/// </summary>
internal static class FunctionWords
{
    private const Gram Uninflected = Gram.Prep | Gram.Conj | Gram.Prcl;

    /// <summary>Longer ones are made from other words, and show it: в-мест-о, не-смотр-я.</summary>
    private const int LongestSimple = 5;

    private static readonly string[] Negations = ["ни", "не"];
    private static readonly string[] Particles = ["то", "либо", "нибудь", "ка", "таки"];
    private static readonly Morph Hyphen = new("-", MorphType.Hyphen);

    /// <summary>The morphs of a folded word, or null when it is of another class.</summary>
    public static Morph[]? Cut(Resources resources, string word)
    {
        if (Listed(word) is { } listed)
        {
            return listed;
        }

        if (word.Split('-') is [var first, var second])
        {
            return CutHyphenated(resources, first, second);
        }

        var readings = resources.Dictionary.Analyze(word);
        if (readings is not [var likeliest, ..])
        {
            return null;
        }

        if (
            word.Length > 2
            && Negations.Contains(word[..2])
            && Listed(word[2..]) is { } pronoun
            && IsPronoun(likeliest)
        )
        {
            return [new Morph(word[..2], MorphType.Prefix), .. pronoun];
        }

        // One that is also a form of an open word keeps that word's morphs: хот-я, прост-о.
        bool simple = word.Length <= LongestSimple && likeliest.Has(Uninflected);
        bool derived = word.Length > 3 && readings.Any(reading => reading.Has(Gram.Adjs | Gram.Grnd | Gram.Advb));
        return simple && !derived ? [new Morph(word, MorphType.Root)] : null;
    }

    /// <summary>The cut that the table of pronouns gives.</summary>
    public static Morph[]? Listed(string word) => Table.Cuts.GetValueOrDefault(word);

    private static bool IsPronoun(Parse reading) => reading.Has(Gram.Npro | Gram.Apro | Gram.Advb | Gram.Pred);

    // кто-то, кое-где, из-за.
    private static Morph[]? CutHyphenated(Resources resources, string first, string second)
    {
        if (Particles.Contains(second))
        {
            return Cut(resources, first) is { } host ? [.. host, Hyphen, new Morph(second, MorphType.Postfix)] : null;
        }

        Morph[]? start =
            first == "кое" ? [new Morph(first, MorphType.Prefix)]
            : first == "из" ? Cut(resources, first)
            : null;
        return start is not null && Cut(resources, second) is { } rest ? [.. start, Hyphen, .. rest] : null;
    }

    private static class Table
    {
        public static readonly Dictionary<string, Morph[]> Cuts = Tables
            .Words("pronoun-morphs")
            .ToDictionary(entry => entry.Replace("-", "", StringComparison.Ordinal), Read);

        private static Morph[] Read(string entry) =>
            [.. entry.Split('-').Select((text, i) => new Morph(text, i == 0 ? MorphType.Root : MorphType.Ending))];
    }
}
