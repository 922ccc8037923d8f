using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>A wrong word on its way through the sources, and the candidates that they have proposed so far.</summary>
internal sealed class Misspelling(Resources resources, string key, LetterChannel channel, Trace? trace)
{
    private const int MostForms = 4;
    private const float UnlikeliestCell = 7;

    /// <summary>Minus the log of the share of names that are written without their capital.</summary>
    private const float NameWithoutCapital = 3;

    private readonly Dictionary<string, Candidate> known = [];

    public string Key => key;

    /// <summary>Between ^ and $.</summary>
    public string Bracketed => field ??= $"^{key}$";

    public bool HasCapital { get; init; }

    public LetterChannel Channel => channel;

    /// <summary>Whether misrules build it from some candidate.</summary>
    public bool IsMisbuilt { get; set; }

    /// <summary>The tags of known words with the same last letters, the likeliest first.</summary>
    public Gram[] Guesses =>
        field ??= Array.ConvertAll(resources.Guesser.ReadingsByTail(key).ToArray(), resources.Dictionary.GramsOf);

    /// <summary>The ways to read the end of the word as an affix.</summary>
    public List<Tail> Tails { get; } = key.Length == 0 ? [] : resources.AffixTable.TailsOf(key);

    /// <summary>In the order they were proposed.</summary>
    public List<Candidate> Candidates { get; } = [];

    /// <summary>Collects the steps for --explain; null when nobody asked.</summary>
    public Trace? Trace => trace;

    /// <summary>The cost of the best candidate so far, which tells dear sources how far it is worth looking.</summary>
    public float BestPrior { get; private set; } = float.MaxValue;

    /// <param name="word">A folded word.</param>
    /// <param name="origin">Who proposes it.</param>
    /// <param name="slipCost">How unlikely the error is, where that is less than its letters say.</param>
    /// <param name="wordCost">How rare the word is, where the frequency list cannot know.</param>
    public Candidate? Propose(string word, Origin origin, float slipCost = float.MaxValue, float? wordCost = null)
    {
        if (word == key || word.Length > 2 * MorphDictionary.MaxWordLength)
        {
            return null;
        }

        if (!known.TryGetValue(word, out var candidate))
        {
            var usage = resources.Frequencies.Of(word);
            Candidates.Add(
                known[word] = candidate =
                    new Candidate(word)
                    {
                        Usage = usage,
                        WordCost = wordCost ?? usage.Cost + (usage.IsName && !HasCapital ? NameWithoutCapital : 0),
                        LetterCost = channel.Cost(key, word),
                    }
            );
        }

        candidate.Origins |= origin;
        candidate.SlipCost = Math.Min(candidate.SlipCost, Math.Min(slipCost, candidate.LetterCost));
        BestPrior = Math.Min(BestPrior, candidate.Prior);
        return candidate;
    }

    /// <summary>Proposes the forms of a lexeme that an affix can stand for, and returns them.</summary>
    public List<Parse> ProposeForms(Lexeme lexeme, Tail tail, Origin origin, float slipCost, int most = MostForms)
    {
        var tables = resources.Paradigms;
        var patterns = tables.Forms[lexeme.Paradigm];
        var costs = resources.AffixTable.Costs[tail.Row];
        var rebuilt = new List<Parse>();
        Span<byte> left = stackalloc byte[patterns.Length];
        for (int form = 0; form < left.Length; form++)
        {
            bool usual = !tables
                .TagGrams[patterns[form].Tag]
                .Has(Gram.Substandard | Gram.Variant | Gram.Cmp2 | Gram.Supr | Gram.Voct | Gram.Abbr);
            left[form] = usual ? costs[tables.TagCells[patterns[form].Tag]] : AffixTable.Never;
        }

        while (rebuilt.Count < most)
        {
            int best = 0;
            for (int form = 1; form < left.Length; form++)
            {
                best = left[form] < left[best] ? form : best;
            }

            if (left[best] * AffixTable.CostStep > UnlikeliestCell)
            {
                break;
            }

            rebuilt.Add(lexeme[best]);
            Propose(Text.Letters.Fold(rebuilt[^1].Word), origin, slipCost + (left[best] * AffixTable.CostStep));
            for (int form = 0; form < left.Length; form++)
            {
                left[form] = patterns[form].Suffix == patterns[best].Suffix ? AffixTable.Never : left[form];
            }
        }

        return rebuilt;
    }
}
