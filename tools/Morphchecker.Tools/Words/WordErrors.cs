using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Words;

/// <summary>A folded wrong word with its correction.</summary>
internal sealed record WordError(string Typed, string Right, bool Capital, float Weight = 1)
{
    public bool IsGenerated { get; init; }

    /// <summary>Which part of the data it is in, when a model is fitted on the other parts.</summary>
    public int Fold => FoldOf(Typed);

    public static int FoldOf(string typed) => (int)(Hashing.Of(typed) % WordModelTraining.Folds);
}

/// <summary>The real misspellings of the training data.</summary>
internal static class WordErrors
{
    public static List<WordError> Real(Resources resources, DataFolder data)
    {
        var learners = data.Rows("train/nonwords.tsv").Select(row => Error(row[0], row[1], 1));
        var others = ParallelData
            .Fragments(data)
            .Concat(ParallelData.Sentences(data))
            .SelectMany(pair =>
                TokenDiff
                    .Of(pair.Source, pair.Target)
                    .Where(change => change.End - change.Start == 1)
                    .Select(change =>
                        Error(pair.Source[change.Start], change.Text, pair.Set is "rlc" or "fragments" ? 1 : 0.6f)
                    )
            )
            .Where(e =>
                e.Right.Count(' ') < 2
                && EditDistance.DamerauLevenshtein(e.Typed, e.Right) <= Math.Max(2, e.Typed.Length / 2)
            );
        return
        [
            .. learners
                .Concat(others)
                .Where(e =>
                    e.Typed != e.Right
                    && IsWord(e.Typed)
                    && IsWord(e.Right.Replace(' ', '-'))
                    && !resources.Frequencies.Of(e.Typed).IsAttested
                )
                .DistinctBy(e => (e.Typed, e.Right)),
        ];
    }

    /// <summary>Misspellings that happen to be words. They teach the channel, but not the ranker.</summary>
    public static IEnumerable<WordError> RealWords(Resources resources, DataFolder data) =>
        data.Rows("train/rlc-edits.tsv")
            .Where(row => row[2].Contains("ortho", StringComparison.Ordinal))
            .Select(row => Error(row[0], row[1], 1))
            .Where(e =>
                e.Typed != e.Right && IsWord(e.Typed) && IsWord(e.Right) && resources.Frequencies.Of(e.Typed).IsAttested
            )
            .Distinct();

    private static WordError Error(string typed, string right, float weight) =>
        new(Letters.Key(typed), Letters.Key(right), typed.Length > 0 && char.IsUpper(typed[0]), weight);

    private static bool IsWord(string key) =>
        key.Length is > 1 and <= MorphDictionary.MaxWordLength && key.All(c => c == '-' || Letters.IsRussian(c));
}
