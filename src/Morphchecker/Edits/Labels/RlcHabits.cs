using Morphchecker.Storage;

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

    /// <summary>Only the sentence tells these apart, and the corpus's edits come without theirs.</summary>
    private static readonly string[][] ToldByTree =
    [
        ["Gov", "AgrCase"],
        ["Num", "AgrNum"],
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
        if (analysis.Main.Category == Category.Punctuation)
        {
            return tags;
        }

        // A non-word gets no tag that its diagnosis does not give.
        int[] scores = Scores(RlcFeatures.Of(pair, span, analysis));
        string best = (analysis.Fault is null ? Tags : tags).MaxBy(tag => scores[Array.IndexOf(Tags, tag)])!;
        if (analysis.Link is not null && Array.Find(ToldByTree, rivals => rivals.Contains(best)) is { } both)
        {
            best = Array.Find(tags, both.Contains) ?? best;
        }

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
