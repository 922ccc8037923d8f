using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Cuts a wrong word into morphs at the places where its correction is cut.</summary>
internal sealed class FaultMorphs(Resources resources) : IResource<FaultMorphs>
{
    public static FaultMorphs Load(Resources resources) => new(resources);

    /// <summary>The morphs of both folded words.</summary>
    public (List<Morph> Typed, List<Morph> Right) Of(string typed, string right, Fault fault)
    {
        List<Morph> morphs = [.. resources.Segmenter.Segment(right)];
        bool ending = fault.IsEnding,
            affix = fault.Type == ErrorType.Morphology && !fault.IsInflection;
        if (!ending && !affix && fault.Kind != FaultKind.StemVariant)
        {
            return (Project(typed, right, morphs), morphs);
        }

        int typedEnd = fault.Start + fault.Typed.Length,
            rightEnd = fault.Start + fault.Right.Length;
        List<Morph> cut =
        [
            .. Project(
                typed[..fault.Start],
                right[..Math.Min(fault.Start, right.Length)],
                Slice(morphs, 0, fault.Start)
            ),
        ];
        if (fault.Kind == FaultKind.StemVariant)
        {
            var lemma = fault.Reading!.Value.Lexeme.Lemma;
            cut = Letters.Fold(lemma.Word).StartsWith(fault.Typed, StringComparison.Ordinal)
                ? Slice(resources.RootIndex.MorphsOf(lemma), 0, typedEnd)
                : Project(fault.Typed, fault.Right, Slice(morphs, 0, rightEnd));
        }
        else if (affix)
        {
            cut.Add(
                new Morph(
                    fault.Typed,
                    fault.Kind == FaultKind.RootAlternation ? MorphType.Root
                        : fault.Kind >= FaultKind.PrefixOmission ? MorphType.Prefix
                        : MorphType.Suffix
                )
            );
        }

        string rest = typed[(ending ? fault.Start : typedEnd)..];
        var after = Slice(morphs, ending ? fault.Start : rightEnd, right.Length);
        if (after.TrueForAll(morph => morph.Type is MorphType.Ending or MorphType.Postfix) || ending && after.Count < 2)
        {
            int postfix = after is [.., { Type: MorphType.Postfix }] && rest is [.., 'с', _] ? 2 : 0;
            cut.AddRange([
                new Morph(rest[..^postfix], MorphType.Ending),
                new Morph(rest[^postfix..], MorphType.Postfix),
            ]);
        }
        else
        {
            cut.AddRange(Project(rest, string.Concat(after.Select(morph => morph.Text)), after));
        }

        return (cut.FindAll(morph => morph.Text.Length > 0), morphs);
    }

    /// <summary>The morphs that hold letters which the other word lacks.</summary>
    public static int[] Faulty(IReadOnlyList<Morph> morphs, IReadOnlyList<Morph> others)
    {
        int first = 0,
            last = 0;
        while (first < Math.Min(morphs.Count, others.Count) && Same(morphs[first], others[first]))
        {
            first++;
        }

        while (first + last < Math.Min(morphs.Count, others.Count) && Same(morphs[^(last + 1)], others[^(last + 1)]))
        {
            last++;
        }

        return
        [
            .. Enumerable
                .Range(first, morphs.Count - first - last)
                .Where(i => morphs.Count != others.Count || !Same(morphs[i], others[i])),
        ];
    }

    private static bool Same(Morph a, Morph b) =>
        Letters.Normalize(a.Text) == Letters.Normalize(b.Text)
        && Letters.HasForeignLetter(a.Text) == Letters.HasForeignLetter(b.Text);

    private static List<Morph> Slice(List<Morph> morphs, int start, int end)
    {
        var slice = new List<Morph>();
        int at = 0;
        foreach (var morph in morphs)
        {
            if (Math.Max(start, at) < Math.Min(end, at + morph.Text.Length))
            {
                slice.Add(
                    morph with
                    {
                        Text = Letters.Fold(
                            morph.Text[(Math.Max(start, at) - at)..(Math.Min(end, at + morph.Text.Length) - at)]
                        ),
                    }
                );
            }

            at += morph.Text.Length;
        }

        return slice;
    }

    private static List<Morph> Project(string typed, string right, List<Morph> morphs)
    {
        var differences = LetterAlignment.Differences(typed, right);
        var projected = new List<Morph>();
        for (int i = 0, at = 0, from = 0; i < morphs.Count; i++)
        {
            int to = at += morphs[i].Text.Length;
            foreach (var d in differences.Where(d => d.RightStart < at || (d.RightEnd == at && d.RightStart == at)))
            {
                to =
                    d.RightEnd <= at
                        ? at - d.RightEnd + d.TypedEnd
                        : Math.Min(d.TypedEnd, d.TypedStart + at - d.RightStart);
            }

            to = i == morphs.Count - 1 ? typed.Length : Math.Clamp(to, from, typed.Length);
            projected.Add(morphs[i] with { Text = typed[from..to] });
            from = to;
        }

        return morphs.Count == 0 && typed.Length > 0
            ? [new Morph(typed, MorphType.Root)]
            : projected.FindAll(morph => morph.Text.Length > 0);
    }
}

internal static class FaultMorphsResource
{
    extension(Resources resources)
    {
        public FaultMorphs FaultMorphs => resources.Get<FaultMorphs>();
    }
}
