using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Sources;

namespace Morphchecker.Words.Ranking;

/// <summary>What is measured of one candidate. Costs are minus log probabilities.</summary>
internal sealed class WordEvidence
{
    /// <summary>For a cell that learners are not seen to use.</summary>
    private const float UnseenCell = 9;
    private const float UnfitAffix = 10;
    private const int FarStem = 3;

    private readonly Registers registers;
    private readonly RewriteChannel rewrites;
    private readonly Fault fault;

    public WordEvidence(Resources resources, WordModel model, Misspelling word, Candidate candidate)
    {
        registers = model.Registers;
        rewrites = model.Rewrites;
        Word = word;
        Candidate = candidate;
        fault = candidate.Fault;
        Misrule = fault.Misrule;
        (RewriteCost, Differences, RewritesSeen) = model.Rewrites.Measure(word.Bracketed, $"^{Key}$", model.Letters);
        (SharedStart, SharedEnd) = EditDistance.Shared(Typed, Key);
        Distance = EditDistance.DamerauLevenshtein(Typed, Key);
        (AffixCost, StemDistance) = AffixFit(resources);
        var reading = Fault.Reading ?? (candidate.Parses is [var first, ..] ? first : null);
        Grams = reading?.Grams ?? Gram.None;
        Lemma = reading is { } known ? Letters.Fold(known.Lemma) : Key;
        LemmaCost = Math.Min(candidate.WordCost, resources.Frequencies.LemmaCost(Lemma));
        Analogy = PlaceAmongGuesses();
        MisruleCost =
            Fault.Misbuilding is { } way ? model.Rates.CostOf(way)
            : Fault.Derivation is { } misrule ? model.Rates.CostOf(misrule)
            : 0;
        HasSameConsonants = SameConsonants(Typed, Key);
        HasSameSyllables = Syllables(Typed) == Syllables(Key);
        IsName = candidate.Usage.IsName || (candidate.Usage.Packed == 0 && Grams.Has(Gram.Proper));
        Gap = Key.IndexOf(' ');
        foreach (var parse in candidate.Parses)
        {
            CellCost = Math.Min(CellCost, registers.Cost(parse.Cell) ?? CellCost);
        }
    }

    public Misspelling Word { get; }

    public Candidate Candidate { get; }

    public ref readonly Fault Fault => ref fault;

    public Misrule? Misrule { get; }

    public string Typed => Word.Key;

    public string Key => Candidate.Key;

    public string Lemma { get; }

    /// <summary>Of the reading that the analysis chose.</summary>
    public Gram Grams { get; }

    /// <summary>The prior cost of the best other candidate.</summary>
    public float RivalPrior { get; init; }

    /// <summary>How many other candidates are forms of the same lexeme.</summary>
    public int Siblings { get; init; }

    /// <summary>Whether a misrule builds the typed word for another form of the same lexeme.</summary>
    public bool HasMisbuiltSibling { get; init; }

    /// <summary>How much dearer its misrule and form are than those of the best misbuilt form of its lexeme.</summary>
    public float BehindSibling { get; init; }

    public float RewriteCost { get; }

    public int Differences { get; }

    /// <summary>How often training saw the rarest of its rewrites.</summary>
    public int RewritesSeen { get; }

    public int SharedStart { get; }

    public int SharedEnd { get; }

    public int Distance { get; }

    /// <summary>How badly the typed ending marks the candidate's form.</summary>
    public float AffixCost { get; }

    /// <summary>The edit distance between the stems, without that ending.</summary>
    public int StemDistance { get; }

    public float LemmaCost { get; }

    /// <summary>How rare the form's cell is in learners' writing.</summary>
    public float CellCost { get; } = UnseenCell;

    public float MisruleCost { get; }

    /// <summary>
    /// Which guess from the typed word's last letters is the candidate's form, or -1. Unlike the bare affix, it sees
    /// what the stem ends in: -ией is instrumental.
    /// </summary>
    public int Analogy { get; }

    public bool HasSameConsonants { get; }

    public bool HasSameSyllables { get; }

    public bool IsName { get; }

    /// <summary>The place of the space in a candidate of two words, or -1.</summary>
    public int Gap { get; }

    public bool HasClitic =>
        Gap >= 0
        && (SpacingSource.IsClitic(Key.AsSpan(0, Gap), true) || SpacingSource.IsClitic(Key.AsSpan(Gap + 1), false));

    /// <summary>Whether misrules build the typed word letter for letter.</summary>
    public bool IsMisbuilt => Fault.Misbuilding is { HasTypo: false };

    /// <summary>Letters say little of an error in morphemes: люди is as near to человеки as рисую to рисоваю.</summary>
    public float MostLetterCost =>
        Fault.Type == ErrorType.Morphology ? Candidate.SlipCost + (Fault.IsInflection ? 5 : 9) : 30;

    /// <summary>How many letters one word has that the other lacks, wherever they stand.</summary>
    public int OtherLetters()
    {
        Span<sbyte> counts = stackalloc sbyte[64];
        int total = Typed.Length;
        foreach (char letter in Typed)
        {
            counts[letter & 63]++;
        }

        foreach (char letter in Key)
        {
            total += counts[letter & 63]-- > 0 ? -1 : 1;
        }

        return total;
    }

    /// <summary>How often the word, or its lemma, was the right one for a real error of the training data.</summary>
    public int TimesMeant(bool asLemma) => rewrites.TimesMeant(asLemma ? Lemma : Key, asLemma);

    /// <summary>0 for a text that a register lacks, and lower for a commoner one.</summary>
    public float Rarity(Register register, string text, float unseen) =>
        (Math.Max(6, registers.Cost(register, text) ?? unseen) - unseen) / 3;

    private static int Syllables(string word)
    {
        int count = 0;
        foreach (char letter in word)
        {
            count += Letters.IsVowel(letter) ? 1 : 0;
        }

        return count;
    }

    private static bool SameConsonants(string a, string b)
    {
        int i = NextConsonant(a, 0);
        int j = NextConsonant(b, 0);
        while (i < a.Length && j < b.Length && a[i] == b[j])
        {
            (i, j) = (NextConsonant(a, i + 1), NextConsonant(b, j + 1));
        }

        return i >= a.Length && j >= b.Length;
    }

    private static int NextConsonant(string word, int at)
    {
        bool IsSkipped() =>
            Letters.IsVowel(word[at]) || word[at] is 'ь' or 'ъ' or 'й' || (at > 0 && word[at] == word[at - 1]);
        while (at < word.Length && IsSkipped())
        {
            at++;
        }

        return at;
    }

    private int PlaceAmongGuesses()
    {
        const Gram Form = Gram.PartOfSpeech | Gram.Case | Gram.Number | Gram.Person | Gram.Impr | Gram.Past;
        for (int i = 0; i < Word.Guesses.Length; i++)
        {
            foreach (var parse in Candidate.Parses)
            {
                if (((Word.Guesses[i] ^ parse.Grams) & Form) == 0)
                {
                    return i;
                }
            }
        }

        return -1;
    }

    private (float Cost, int StemDistance) AffixFit(Resources resources)
    {
        (float Cost, int StemDistance) best = (UnfitAffix, FarStem);
        if (Candidate.Parses.Length == 0)
        {
            return best;
        }

        string stem = resources.Endings.Split(Candidate.Parses[0]).Stem;
        foreach (var tail in Word.Tails)
        {
            var typedStem = Typed.AsSpan(..^tail.Length);
            int distance =
                Math.Abs(typedStem.Length - stem.Length) >= FarStem
                    ? FarStem
                    : Math.Min(FarStem, EditDistance.DamerauLevenshtein(typedStem, stem));
            foreach (var parse in Candidate.Parses)
            {
                float cost = Math.Min(UnfitAffix, resources.AffixTable.Cost(tail.Row, parse.Cell));
                best = cost + (3 * distance) < best.Cost + (3 * best.StemDistance) ? (cost, distance) : best;
            }
        }

        return best;
    }
}
