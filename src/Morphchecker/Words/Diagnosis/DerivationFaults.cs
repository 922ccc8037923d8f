using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Errors of word formation: a prefix or a suffix left out, added or replaced, or the wrong allomorph of the root.</summary>
internal sealed class DerivationFaults(Resources resources) : IResource<DerivationFaults>
{
    public static DerivationFaults Load(Resources resources) => new(resources);

    public Fault? Find(string typed, Parse[] parses, List<Tail> tails, Fault spelling)
    {
        var reading = parses[0];
        var morphs = resources.RootIndex.MorphsOf(reading);
        bool slight =
            spelling.Kind == FaultKind.Vowel
            || (
                spelling.Typed.Length + spelling.Right.Length == 1
                && spelling.Typed + spelling.Right is not ("н" or "к")
                && spelling.Start > 0
            );
        if (!slight && Compare(typed, morphs, reading) is { } whole)
        {
            return whole;
        }

        // Another suffix may bring another ending with it: добр-ость, добр-от-а.
        int ending = morphs.FindIndex(morph => morph.Type == MorphType.Ending);
        var stem = ending < 0 ? morphs : morphs[..ending];
        foreach (var tail in tails)
        {
            bool fits = Array.Exists(parses, parse =>
                resources.AffixTable.Cost(tail.Row, parse.Cell) < InflectionFaults.Fits
            );
            if (
                !slight
                && fits
                && tail.Length < typed.Length
                && Compare(typed[..^tail.Length], stem, reading) is { } fault
            )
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

        // The fewest morphs that differ are tried first, then one more on either side, as a shared letter may be chance.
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
                var types = 0;
                for (int i = first; i < last; i++)
                {
                    right += morphs[i].Text;
                    types |= 1 << (int)morphs[i].Type;
                }

                if (written != right && KindOf(written, right, types, first <= root, reading) is { } kind)
                {
                    return new Fault(kind, reading, start, written, right);
                }
            }
        }

        return null;
    }

    private FaultKind? KindOf(string typed, string right, int types, bool beforeRoot, Parse reading)
    {
        const int Prefix = 1 << (int)MorphType.Prefix,
            Suffix = 1 << (int)MorphType.Suffix,
            Root = 1 << (int)MorphType.Root;
        bool IsPrefixes() =>
            typed.Length <= 2 * Affixes.Longest
            && Affixes.PrefixRuns(typed, 2)[^1] is { } run
            && (run.Length == 1 || typed.Length > 3);
        bool IsSuffixes() =>
            typed.Length <= 2 * Affixes.Longest && Affixes.SuffixRuns(typed, typed.Length > 3 ? 2 : 1)[0] is not null;
        bool oneLetter =
            typed.Length > 1 && right.Length > 1 && Text.EditDistance.DamerauLevenshtein(typed, right) == 1;
        return types switch
        {
            0 when beforeRoot => IsPrefixes() ? FaultKind.PrefixInsertion : null,
            0 => IsSuffixes() ? FaultKind.SuffixInsertion : null,
            Prefix => typed.Length == 0 ? FaultKind.PrefixOmission
            : IsPrefixes() ? FaultKind.PrefixSubstitution
            : null,
            Suffix => typed.Length == 0 ? FaultKind.SuffixOmission
            : (oneLetter ? Affixes.IsSuffix(typed) : IsSuffixes()) ? FaultKind.SuffixSubstitution
            : null,
            Root
                when Alternations.AreConsonants(typed, right)
                    || (typed.Length > 1 && resources.RootIndex.AreAllomorphs(right, typed)) => reading.Has(
                Gram.Verb | Gram.Infn
            )
                ? FaultKind.StemAlternation
                : FaultKind.RootAlternation,
            _ => null,
        };
    }
}

internal static class DerivationFaultsResource
{
    extension(Resources resources)
    {
        public DerivationFaults DerivationFaults => resources.Get<DerivationFaults>();
    }
}
