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
    /// <summary>What an error counts for when it is not from a learner's free writing.</summary>
    private const float OthersWeight = 0.6f;

    public static List<WordError> Real(Resources resources, DataFolder data)
    {
        var learners = data.Rows("train/nonwords.tsv").Select(row => Error(row[0], row[1], 1));
        var others = ParallelData
            .Fragments(data)
            .Concat(ParallelData.Sentences(data))
            .Concat(ParallelData.FromTable(data, "lorugec", "train/correct-lorugec.tsv"))
            .SelectMany(pair => ErrorsIn(pair).Select(error => WithLostCapital(resources, pair, error)));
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

    // Where a teacher rewrote several words at once, each is paired with the nearest of those that replaced them.
    private static IEnumerable<WordError> ErrorsIn(SentencePair pair)
    {
        float weight = pair.Set is "rlc" or "fragments" ? 1 : OthersWeight;
        string[] added = [.. pair.Target.Except(pair.Source)];
        foreach (var change in TokenDiff.Of(pair.Source, pair.Target))
        {
            foreach (string typed in pair.Source[change.Start..change.End])
            {
                var inPlace = Error(typed, change.Text, weight);
                bool isAlone = change.End - change.Start == 1 && change.Text.Count(' ') < 2;
                var nearest = added.Select(word => Error(typed, word, weight)).MinBy(Distance);
                if (isAlone && Distance(inPlace) <= Math.Max(2, typed.Length / 2))
                {
                    yield return inPlace;
                }
                else if (nearest is not null && Distance(nearest) <= typed.Length / 3)
                {
                    yield return nearest;
                }
            }
        }
    }

    // One set was put into small letters. Taken as it is, it would teach that names often lack their capital.
    private static WordError WithLostCapital(Resources resources, SentencePair pair, WordError error) =>
        pair.Set == "ruspellru" ? error with { Capital = resources.Frequencies.Of(error.Right).IsName } : error;

    private static int Distance(WordError error) => EditDistance.DamerauLevenshtein(error.Typed, error.Right);

    private static WordError Error(string typed, string right, float weight) =>
        new(Letters.Key(typed), Letters.Key(right), typed.Length > 0 && char.IsUpper(typed[0]), weight);

    private static bool IsWord(string key) =>
        key.Length is > 1 and <= MorphDictionary.MaxWordLength && key.All(c => c == '-' || Letters.IsRussian(c));
}
