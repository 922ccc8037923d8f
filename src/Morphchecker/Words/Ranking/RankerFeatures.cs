using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Ranking;

/// <summary>The evidence that the ranker weighs. Every value is scaled to about one.</summary>
internal sealed class RankerFeatures(Resources resources) : IResource<RankerFeatures>
{
    private const int Origins = 7;
    private const int Faults = (int)FaultKind.Letters + 1;

    public static RankerFeatures Load(Resources resources) => new(resources);

    public float[] Of(Misspelling word, Candidate candidate, bool capital, WordModel model, float rivalPrior)
    {
        string typed = word.Key,
            key = candidate.Key;
        var (rewrite, differences, seen) = model.Rewrites.Measure($"^{typed}$", $"^{key}$", model.Letters);

        // Letters say little of an error in morphemes: люди is no farther from человеки than рисую from рисоваю.
        float most =
            candidate.Fault.Type == ErrorType.Morphology
                ? candidate.SlipCost + (candidate.Fault.IsInflection ? 5 : 9)
                : 30;
        var (start, end) = EditDistance.Shared(typed, key);
        int distance = EditDistance.DamerauLevenshtein(typed, key);
        var (affix, stemDistance) = AffixFit(word, candidate);
        var grams = candidate.Parses is [var first, ..] ? first.Grams : Gram.None;
        string lemmaKey = candidate.Parses.Length > 0 ? Letters.Fold(candidate.Parses[0].Lemma) : key;
        float lemma = Math.Min(candidate.WordCost, resources.Frequencies.LemmaCost(lemmaKey));
        bool name = candidate.Usage.IsName || (candidate.Usage.Packed == 0 && grams.Has(Gram.Proper)),
            two = key.Contains(' ');
        int analogy = Analogy(typed, candidate);
        float cell = 9;
        foreach (var parse in candidate.Parses)
        {
            cell = Math.Min(cell, model.Registers.Cost(parse.Cell) ?? cell);
        }

        float Rarity(Register register, string text, float unseen) =>
            (Math.Max(6, model.Registers.Cost(register, text) ?? unseen) - unseen) / 3;
        static float Is(bool value) => value ? 1 : 0;

        float[] features =
        [
            .. new float[Origins + Faults],
            (Math.Min(rewrite, most) - 8) / 4,
            (Math.Min(candidate.LetterCost, most) - 8) / 4,
            (candidate.SlipCost - 7) / 4,
            (Math.Max(6, candidate.WordCost) - 14) / 3,
            (Math.Max(6, lemma) - 12) / 3,
            Math.Clamp(rivalPrior - candidate.Prior, -10, 6) / 4,
            (Math.Min(word.BestPrior, 32) - 19) / 4,
            MathF.Log(1 + seen) / 3,
            Is(distance == 1),
            Is(distance == 2),
            Is(distance > 3),
            Is(differences > 1),
            3f * distance / typed.Length,
            (typed.Length - 9) / 4f,
            Math.Clamp(key.Length - typed.Length, -4, 4) / 2f,
            Is(start == 0),
            Is(end == 0),
            (float)start / typed.Length,
            Math.Min(end, 4) / 4f,
            affix / 5,
            Is(stemDistance == 0),
            Is(stemDistance > 1),
            Is(candidate.Usage.IsAttested || candidate.Origins.HasFlag(Origin.User)),
            Is(name && capital),
            Is(name && !capital),
            Is(two),
            Is(key.Contains('-') != typed.Contains('-')),
            Is(
                two
                    && (
                        Sources.SpacingSource.IsClitic(key.AsSpan(0, key.IndexOf(' ')), true)
                        || Sources.SpacingSource.IsClitic(key.AsSpan(key.IndexOf(' ') + 1), false)
                    )
            ),
            Is(grams.Has(Gram.Verb | Gram.Infn)),
            Is(grams.Has(Gram.Noun)),
            Is(grams.Has(Gram.Modifier)),
            Is(grams.Has(Gram.Grnd | Gram.Impr | Gram.Adjs | Gram.Prts)),
            Is(grams.Has(Gram.Variant)),
            Is(IsReflexive(typed) != IsReflexive(key)),
            Is(Syllables(typed) == Syllables(key)),
            Is(SameConsonants(typed, key)),
            Rarity(Register.Everyday, key, 17),
            Rarity(Register.Learner, key, 12),
            Rarity(Register.LearnerLemmas, lemmaKey, 12),
            Is(candidate.SlipCost == 0),
            (lemma + affix - 15) / 4,
            Math.Min(4, OtherLetters(typed, key)) / 2f,
            Is(candidate.Fault.IsInflection && affix < 2.5f),
            Is(candidate.Fault.IsInflection && affix > 5),
            Is(analogy == 0),
            Is(analogy >= 0),
            Is(analogy >= 0 && candidate.Fault.IsInflection),
            Is(analogy < 0 && candidate.Fault.IsInflection),
            Is(candidate.Fault.Kind == FaultKind.StemVariant && start < 2),
            Is(
                distance > 1
                    && typed.Length == key.Length
                    && SameConsonants(typed, key)
                    && Syllables(typed) == Syllables(key)
                    && typed[^1] == key[^1]
            ),
            (cell - 4) / 2,
            (Math.Min(lemma + cell, 24) - 15) / 3,
        ];
        for (int i = 0; i < Origins; i++)
        {
            features[i] = ((int)candidate.Origins >> i) & 1;
        }

        features[Origins + (int)candidate.Fault.Kind] = 1;
        return features;
    }

    // Which guess from the typed word's last letters is the candidate's form, or -1. Unlike the bare affix, it sees what the stem ends in: -ией is instrumental.
    private int Analogy(string typed, Candidate candidate)
    {
        const Gram Form = Gram.PartOfSpeech | Gram.Case | Gram.Number | Gram.Person | Gram.Impr | Gram.Past;
        var guesses = resources.Guesser.ReadingsByTail(typed);
        for (int i = 0; i < guesses.Length; i++)
        {
            foreach (var parse in candidate.Parses)
            {
                if (((resources.Dictionary.GramsOf(guesses[i]) ^ parse.Grams) & Form) == 0)
                {
                    return i;
                }
            }
        }

        return -1;
    }

    // How well the typed ending marks the candidate's grammemes, and how far apart the stems then are.
    private (float Cost, int StemDistance) AffixFit(Misspelling word, Candidate candidate)
    {
        (float Cost, int StemDistance) best = (10, 3);
        if (candidate.Parses.Length == 0)
        {
            return best;
        }

        string stem = resources.Endings.Split(candidate.Parses[0]).Stem;
        foreach (var tail in word.Tails)
        {
            int distance = Math.Min(3, EditDistance.DamerauLevenshtein(word.Key.AsSpan(..^tail.Length), stem));
            foreach (var parse in candidate.Parses)
            {
                float cost = Math.Min(10, resources.AffixTable.Cost(tail.Row, parse.Cell));
                best = cost + (3 * distance) < best.Cost + (3 * best.StemDistance) ? (cost, distance) : best;
            }
        }

        return best;
    }

    // How many letters one word has that the other lacks, wherever they stand.
    private static int OtherLetters(string a, string b)
    {
        Span<int> counts = stackalloc int[64];
        int total = 0;
        foreach (char c in a)
        {
            counts[c & 63]++;
        }

        foreach (char c in b)
        {
            total += counts[c & 63]-- > 0 ? -1 : 1;
        }

        return total + a.Length;
    }

    private static bool IsReflexive(string word) => word is [.., 'с', 'я' or 'ь'];

    private static int Syllables(string word)
    {
        int count = 0;
        foreach (char c in word)
        {
            count += Letters.IsVowel(c) ? 1 : 0;
        }

        return count;
    }

    private static bool SameConsonants(string a, string b)
    {
        static int Next(string word, int at)
        {
            while (
                ++at < word.Length
                && (Letters.IsVowel(word[at]) || word[at] is 'ь' or 'ъ' or 'й' || (at > 0 && word[at] == word[at - 1]))
            ) { }

            return at;
        }

        int i = Next(a, -1),
            j = Next(b, -1);
        while (i < a.Length && j < b.Length && a[i] == b[j])
        {
            (i, j) = (Next(a, i), Next(b, j));
        }

        return i >= a.Length && j >= b.Length;
    }
}

internal static class RankerFeaturesResource
{
    extension(Resources resources)
    {
        public RankerFeatures RankerFeatures => resources.Get<RankerFeatures>();
    }
}
