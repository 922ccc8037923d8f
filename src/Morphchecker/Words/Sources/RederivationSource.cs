using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;

namespace Morphchecker.Words.Sources;

/// <summary>
/// Words with the same root or an allomorph, other prefixes or suffixes, and the same grammemes: добрость gives
/// доброта.
/// </summary>
internal sealed class RederivationSource(Resources resources) : ICandidateSource
{
    private const float PrefixCost = 6;
    private const float SuffixCost = 6.5f;
    private const float AllomorphCost = 2;
    private const float Beam = 4;

    /// <summary>No change of affixes beats a candidate that costs less than this.</summary>
    private const float Settled = 15;

    /// <summary>Few words with a prefix cost less than this.</summary>
    private const float CommonWord = 13;
    private const int MostRelatives = 120;
    private const int MostLemmas = 10;

    private readonly int[] afterPrefixes = Array.ConvertAll(Affixes.Prefixes, prefix =>
        resources.Frequencies.Forms.Walk(resources.Frequencies.Forms.Root, prefix)
    );

    public Origin Origin => Origin.Rederivation;

    public void Propose(Misspelling word)
    {
        if (word.BestPrior < Settled)
        {
            return;
        }

        string[]?[] prefixes = Affixes.PrefixRuns(word.Key, 2);
        var suffixed = SuffixStarts(word, stackalloc bool[word.Key.Length + 1]);
        int lemmas = 0;
        for (int start = 0; start < word.Key.Length - 3; start++)
        {
            if (prefixes[start] is not null)
            {
                ChangePrefixes(word, prefixes, start);
                ChangeSuffixes(word, start, suffixed, ref lemmas);
            }
        }
    }

    // The places from which only suffixes and an ending follow. A short root before anything else is a chance likeness.
    private static Span<bool> SuffixStarts(Misspelling word, Span<bool> starts)
    {
        foreach (var tail in word.Tails)
        {
            starts[word.Key.Length - tail.Length] = true;
        }

        for (int end = word.Key.Length; end > 2; end--)
        {
            for (int start = end - 1; starts[end] && start >= Math.Max(2, end - Affixes.Longest); start--)
            {
                starts[start] |= Affixes.IsSuffix(word.Key.AsSpan(start..end));
            }
        }

        return starts;
    }

    // Keeps some prefixes, drops those up to the start of the rest, and tries every prefix, or none, in their place.
    private void ChangePrefixes(Misspelling word, string[]?[] prefixes, int rest)
    {
        var forms = resources.Frequencies.Forms;
        for (int kept = 0; kept <= rest && word.Key.Length - rest > 4; kept++)
        {
            bool isOpen =
                prefixes[kept] is not null && PrefixCost + (0.7f * (rest - kept)) + CommonWord < word.BestPrior + Beam;
            int state = isOpen ? forms.Walk(forms.Root, word.Key.AsSpan(0, kept)) : Automaton.None;
            for (int i = -1; i < Affixes.Prefixes.Length && state != Automaton.None; i++)
            {
                string prefix = i < 0 ? "" : Affixes.Prefixes[i];
                float cost = PrefixCost + (0.7f * (rest - kept)) + (i < 0 ? 0 : 1);
                if (
                    new Usage(
                        forms.Find(
                            kept == 0 && i >= 0 ? afterPrefixes[i] : forms.Walk(state, prefix),
                            word.Key.AsSpan(rest)
                        )
                    )
                        is { Packed: not 0 } usage
                    && cost + usage.Cost < word.BestPrior + Beam
                )
                {
                    word.Propose(
                        string.Concat(word.Key.AsSpan(0, kept), prefix, word.Key.AsSpan(rest)),
                        Origin.Rederivation,
                        cost
                    );
                }
            }
        }
    }

    private void ChangeSuffixes(Misspelling word, int start, ReadOnlySpan<bool> suffixed, ref int lemmas)
    {
        var index = resources.RootIndex;
        for (int end = word.Key.Length - 1; end >= start + (start > 0 ? 2 : 3); end--)
        {
            int root =
                word.Key.Length - end > 12 || (word.Key.Length - end > 4 && !suffixed[end] && !suffixed[end + 1])
                    ? 0
                    : index.Roots.Find(word.Key.AsSpan(start..end));
            for (int i = -1; root != 0 && i < index.Allomorphs[root].Length; i++)
            {
                var family = index.Families[i < 0 ? root : index.Allomorphs[root][i]];
                foreach (int relative in family[..Math.Min(family.Length, MostRelatives)])
                {
                    var lemma = index.Lemmas[relative];
                    int shared = lemma.CommonPrefixLength(word.Key);
                    if (shared < (i < 0 ? end : start + 1) || lemma.Length > end + 10)
                    {
                        continue;
                    }

                    float cost =
                        SuffixCost
                        + (i < 0 ? 0 : AllomorphCost)
                        + (0.8f * (Math.Max(word.Key.Length, lemma.Length) - Math.Max(end, shared) - 3));
                    float rarity = resources.Frequencies.LemmaCost(lemma) + 1.5f;
                    if (lemmas == MostLemmas || SuffixCost - 2 + rarity > word.BestPrior + Beam)
                    {
                        break;
                    }

                    lemmas +=
                        cost + rarity < word.BestPrior + Beam && Inflect(word, lemma, word.Key.Length - end, cost)
                            ? 1
                            : 0;
                }
            }
        }
    }

    private bool Inflect(Misspelling word, ReadOnlySpan<char> lemma, int afterRoot, float cost)
    {
        bool any = false;
        if (
            Array.FindAll(resources.Dictionary.Analyze(lemma), static form => !form.Has(Gram.Proper)) is [var parse, ..]
        )
        {
            var marks = parse.Has(Gram.Verbal) ? Gram.Verbal : parse.Grams.WordClass();
            foreach (var tail in word.Tails)
            {
                if (!any && tail.Length <= afterRoot && resources.AffixTable.Marks(tail.Row, marks))
                {
                    any = word.ProposeForms(parse.Lexeme, tail, Origin.Rederivation, cost, 2).Count > 0;
                }
            }
        }

        return any;
    }
}
