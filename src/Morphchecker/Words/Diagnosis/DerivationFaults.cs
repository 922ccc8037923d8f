using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Finds the morphs in which a word differs from its correction, and the misrule behind that.</summary>
internal sealed class DerivationFaults(Resources resources) : IResource<DerivationFaults>
{
    /// <summary>The cost up to which an ending counts as standing for a cell.</summary>
    private const float Fits = 7;

    private readonly DerivationMisrule[] misrules = resources.MisruleSet.Derivations;

    public static DerivationFaults Load(Resources resources) => new(resources);

    public Fault? Find(string typed, Parse[] parses, List<Tail> tails, Fault spelling)
    {
        bool slight =
            spelling.Kind == FaultKind.Vowel
            || (
                spelling.Typed.Length + spelling.Right.Length == 1
                && !(spelling.Typed + spelling.Right is "н" or "к" && parses[0].Has(Gram.Adjectival | Gram.Advb))
                && spelling.Start > 0
            );
        if (slight || parses[0].Has(Gram.Fixd))
        {
            return null;
        }

        var reading = parses[0];
        var morphs = resources.RootIndex.MorphsOf(reading);
        if (Compare(typed, morphs, reading) is { } whole)
        {
            return whole;
        }

        // Another suffix may bring another ending with it: добр-ость, добр-от-а.
        int ending = morphs.FindIndex(morph => morph.Type == MorphType.Ending);
        var stem = ending < 0 ? morphs : morphs[..ending];
        foreach (var tail in tails)
        {
            bool fits = Array.Exists(parses, parse => resources.AffixTable.Cost(tail.Row, parse.Cell) < Fits);
            if (fits && tail.Length < typed.Length && Compare(typed[..^tail.Length], stem, reading) is { } fault)
            {
                return fault.Typed.Length > 0 && typed[(fault.Start + fault.Typed.Length)..] == "ь"
                    ? fault with
                    {
                        Typed = fault.Typed + "ь",
                    }
                    : fault;
            }
        }

        return null;
    }

    private Fault? Compare(string typed, List<Morph> morphs, Parse reading)
    {
        int root = morphs.FindIndex(morph => morph.Type == MorphType.Root),
            leading = 0,
            length = 0;
        while (leading < morphs.Count && typed.AsSpan(length).StartsWith(morphs[leading].Text))
        {
            length += morphs[leading++].Text.Length;
        }

        // The fewest morphs are tried first, then one more on either side, as a shared letter may be chance.
        for (
            int first = leading, start = length;
            first >= Math.Max(0, leading - 1);
            start -= --first >= 0 ? morphs[first].Text.Length : 0
        )
        {
            int last = morphs.Count,
                end = typed.Length;
            while (last > first && typed.AsSpan(start..end).EndsWith(morphs[last - 1].Text))
            {
                end -= morphs[--last].Text.Length;
            }

            for (
                int wider = 0;
                wider < 2 && last <= morphs.Count;
                wider++, end += last < morphs.Count ? morphs[last].Text.Length : 0, last++
            )
            {
                string written = typed[start..end],
                    right = "";
                MorphType? type = first < last ? morphs[first].Type : null;
                bool isOfOneType = true;
                for (int i = first; i < last; i++)
                {
                    right += morphs[i].Text;
                    isOfOneType &= morphs[i].Type == type;
                }

                var change = new MorphChange(resources, written, right, type, IsBeforeRoot: first <= root);
                if (
                    isOfOneType
                    && written != right
                    && IsInLemma(change, reading, start)
                    && MisruleOf(change) is { } misrule
                )
                {
                    return new Fault(misrule.KindOf(reading), reading, start, written, right) { Derivation = misrule };
                }
            }
        }

        return null;
    }

    // The suffix of a participle or of the past makes a form, not a word.
    private static bool IsInLemma(MorphChange change, Parse reading, int start) =>
        change.Type != MorphType.Suffix
        || !reading.Has(Gram.Verbal | Gram.Supr | Gram.Comp)
        || (
            Letters.Fold(reading.Lemma) is var lemma
            && start < lemma.Length
            && lemma.AsSpan(start).StartsWith(change.Right)
        );

    private DerivationMisrule? MisruleOf(MorphChange change)
    {
        foreach (var misrule in misrules)
        {
            if (misrule.Explains(change))
            {
                return misrule;
            }
        }

        return null;
    }
}

internal static class DerivationFaultsResource
{
    extension(Resources resources)
    {
        public DerivationFaults DerivationFaults => resources.Get<DerivationFaults>();
    }
}
