using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Edits.Labels;

/// <summary>
/// Which tag the annotators of the Russian Learner Corpus would most likely give an edit, where its guidelines leave
/// room: a logistic model for each tag, over <see cref="RlcFeatures"/>.
/// </summary>
/// <param name="features">The hashes of the features' names, in order.</param>
/// <param name="weights">For each feature, its weight for each tag.</param>
internal sealed class RlcHabits(ulong[] features, sbyte[] weights) : IResource<RlcHabits>
{
    public static readonly string[] Tags =
    [
        .. "Graph Hyphen Space Ortho Misspell Infl Morph Num Gender Gov AgrCase AgrNum AgrGender AgrPers".Split(' '),
        .. "Asp Tense Mode Refl Passive Brev Com Impers Aux Ref Prep Conj WO Constr Lex CS".Split(' '),
    ];

    public static RlcHabits Load(Resources resources)
    {
        var file = resources.Open("labels");
        return new RlcHabits(file.ReadArray<ulong>().Span.ToArray(), file.ReadArray<sbyte>().Span.ToArray());
    }

    /// <summary>The tags of an analysis, with the likeliest one put first.</summary>
    public string[] Order(ParsedPair pair, EditSpan span, Analysis analysis)
    {
        string[] tags = RlcTags.Of(analysis, span);

        // A fault of morphology is labelled as `suggest` explains it, unless one letter makes it and may be a slip.
        bool diagnosed =
            analysis.Fault is { Type: ErrorType.Morphology } fault
            && EditDistance.DamerauLevenshtein(fault.Typed, fault.Right) > 1;
        if (diagnosed || analysis.Main.Category == Category.Punctuation)
        {
            return tags;
        }

        // The model adds no tag to what a diagnosis or the tree has settled: it only orders theirs.
        string[] open = analysis is { Fault: null, Link: null } ? Tags : tags;
        int[] scores = Scores(RlcFeatures.Of(pair, span, analysis));
        string best = open.MaxBy(tag => scores[Array.IndexOf(Tags, tag)])!;
        return [.. tags.Prepend(best).Distinct()];
    }

    private int[] Scores(string[] names)
    {
        int[] scores = new int[Tags.Length];
        foreach (int row in names.Select(name => Array.BinarySearch(features, Hashing.Of(name))).Where(row => row >= 0))
        {
            for (int tag = 0; tag < scores.Length; tag++)
            {
                scores[tag] += weights[(row * Tags.Length) + tag];
            }
        }

        return scores;
    }
}

internal static class RlcHabitsResource
{
    extension(Resources resources)
    {
        public RlcHabits RlcHabits => resources.Get<RlcHabits>();
    }
}
