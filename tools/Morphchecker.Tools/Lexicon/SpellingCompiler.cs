using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Lexicon;

/// <summary>Writes what <see cref="Spellings"/> reads.</summary>
internal static class SpellingCompiler
{
    /// <summary>A stray ё is a slip, or a dialect that a novel quotes.</summary>
    private const int LeastWithYo = 2;
    private const float LeastShareWithYo = 0.02f;

    /// <summary>Any short string is a word somewhere.</summary>
    private const int ShortestRareWord = 6;

    /// <summary>A name that is one letter from a word as common as this may be a slip for it.</summary>
    private const float CommonCost = 13;

    private const int ShortestGluedWord = 2;

    public static void Run(Resources resources, DataFolder data, string dictionaries)
    {
        var counts = Count(data);
        var nativeYo =
            from entry in counts
            where entry.Key.Contains('ё') && entry.Value.All >= LeastWithYo
            where entry.Value.All >= LeastShareWithYo * counts.GetValueOrDefault(Letters.Fold(entry.Key)).All
            select entry.Key;
        var hunspell = HunspellFiles.Forms(dictionaries).Select(form => form.ToLowerInvariant()).ToList();
        var withYo = hunspell
            .Where(form => form.Contains('ё'))
            .Concat(nativeYo)
            .SelectMany(word => WithOtherForms(resources, word))
            .Distinct()
            .Where(word =>
                resources.Dictionary.Contains(word)
                && !resources.Dictionary.Analyze(word).Any(reading => reading.Word == word)
            )
            .Select(word => (Hash: Hashing.Of(word), Kind: Spellings.WithYo))
            .ToList();
        var rare = (
            from entry in counts
            where !entry.Key.Contains('ё') && !resources.Frequencies.Of(entry.Key).IsAttested
            let kind = KindOf(resources, entry.Key, entry.Value)
            where kind is not null
            select (Hash: Hashing.Of(entry.Key), Kind: kind.Value)
        ).ToList();
        var standard = hunspell.Select(Letters.Fold).Distinct().Where(key => IsMarkedByMistake(resources, key));
        rare.AddRange(standard.Select(key => (Hashing.Of(key), Spellings.RareWord)));
        Log.Line($"{withYo.Count} spellings with ё, {rare.Count} rare words and names");
        new ResourceWriter().Hashed([.. withYo, .. rare], Spellings.ValueBits).Save(resources, "spellings");
    }

    // The stress of a full adjective or participle never moves, so one form with ё speaks for all.
    private static IEnumerable<string> WithOtherForms(Resources resources, string word) =>
        (
            from reading in resources.Dictionary.Analyze(word)
            where reading.Has(Gram.Modifier) && !reading.Word.Contains('ё')
            let stem = word[..resources.Endings.Split(reading).Stem.Length]
            where stem.Contains('ё')
            from form in reading.Lexeme.Forms
            where
                form.Has(reading.Grams & Gram.Modifier)
                && form.Word.StartsWith(Letters.Fold(stem), StringComparison.Ordinal)
            select stem + form.Word[stem.Length..]
        ).Prepend(word);

    // The dictionary calls many standard participles colloquial (притихший, движущийся); Hunspell's has them.
    private static bool IsMarkedByMistake(Resources resources, string key) =>
        !resources.Dictionary.ContainsWithout(key, Gram.Infr)
        && resources
            .Dictionary.Analyze(key)
            .Any(reading => reading.Has(Gram.Prtf | Gram.Grnd) && !reading.Has(Gram.Erro));

    private static int? KindOf(Resources resources, string key, Uses uses)
    {
        if (key.Contains('-') || key.Length > MorphDictionary.MaxWordLength || resources.Dictionary.Contains(key))
        {
            return null;
        }

        if (uses.Small == 0)
        {
            return uses.Modern > 0 && !HasNeighbour(resources, key, CommonCost) ? Spellings.RareName : null;
        }

        bool sound = key.Length >= ShortestRareWord && uses.Modern > 0;
        return sound && !IsGlued(resources, key) && !HasNeighbour(resources, key, float.MaxValue)
            ? Spellings.RareWord
            : null;
    }

    // Two words that lost the space between them.
    private static bool IsGlued(Resources resources, string key) =>
        Enumerable
            .Range(1, key.Length - ShortestGluedWord)
            .Any(cut =>
                IsCommon(resources, key.AsSpan(0, cut))
                && resources.Frequencies.Of(key.AsSpan(cut)).IsAttested
                && (cut > 1 || key[0] is 'в' or 'с' or 'к' or 'и' or 'у')
            );

    private static bool IsCommon(Resources resources, ReadOnlySpan<char> word) =>
        resources.Frequencies.Of(word) is { IsName: false, Cost: < CommonCost };

    private static bool HasNeighbour(Resources resources, string key, float dearest)
    {
        var words = resources.Frequencies.Forms;
        bool Finds(int state, ReadOnlySpan<char> rest) =>
            words.Find(state, rest) is not 0 and var usage && new Usage(usage).Cost < dearest;
        for (int at = 0, state = words.Root; at <= key.Length && state != Automaton.None; at++)
        {
            var after = key.AsSpan(Math.Min(at + 1, key.Length));
            if (
                at < key.Length
                && (Finds(state, after) || (after.Length > 0 && Finds(state, $"{after[0]}{key[at]}{after[1..]}")))
            )
            {
                return true;
            }

            for (int nth = 0; nth < System.Numerics.BitOperations.PopCount(words.Labels(state)); nth++)
            {
                if (Finds(words.Child(state, nth), key.AsSpan(at)) || Finds(words.Child(state, nth), after))
                {
                    return true;
                }
            }

            state = at < key.Length ? words.Step(state, Automaton.Label(key[at])) : Automaton.None;
        }

        return false;
    }

    private static Dictionary<string, Uses> Count(DataFolder data)
    {
        var counts = new Dictionary<string, Uses>();
        var corpus = new NativeCorpus(data);
        foreach (var source in NativeCorpus.Sources)
        {
            foreach (string line in corpus.Training(source))
            {
                foreach (var token in Tokenizer.Split(line))
                {
                    var word = token.In(line);
                    if (token.Kind != TokenKind.Word || Letters.HasForeignLetter(word))
                    {
                        continue;
                    }

                    string spelling = Letters.Normalize(word);
                    var use = new Uses(1, source.IsModern ? 1 : 0, char.IsLower(word[0]) ? 1 : 0);
                    counts[spelling] = counts.GetValueOrDefault(spelling).And(use);
                }
            }
        }

        return counts;
    }

    /// <summary>How often a spelling occurs: in all, in modern text, and with a small first letter.</summary>
    private readonly record struct Uses(int All, int Modern, int Small)
    {
        public Uses And(Uses other) => new(All + other.All, Modern + other.Modern, Small + other.Small);
    }
}
