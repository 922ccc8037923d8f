using System.Globalization;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;
using Morphchecker.Words;

namespace Morphchecker.Tools.Words;

/// <summary>Counts what <see cref="Registers"/> reads.</summary>
internal static class RegisterCounts
{
    /// <summary>Texts written for learners are few, and nearest to what they write.</summary>
    private const double GradedWeight = 10;

    public static void Run(Resources resources, DataFolder data) =>
        new ResourceWriter()
            .Hashed(Compile(resources, data).Select(level => (level.Key, level.Value)), Registers.LevelBits)
            .Save(resources, "registers");

    private static Dictionary<ulong, int> Compile(Resources resources, DataFolder data)
    {
        var corpus = new NativeCorpus(data);
        static string[] Words(string line) => Tokenizer.Words(Letters.Fold(line.ToLowerInvariant()));
        static bool IsRussian(string word) => Letters.IsRussian(word[0]);

        // Only pairs with a short word get run together; the others count towards the total.
        var pairs = NativeCorpus
            .Sources.Where(s => s.Weight >= 1)
            .SelectMany(source =>
                corpus
                    .Training(source)
                    .Select(Words)
                    .SelectMany(words => words.Zip(words.Skip(1)))
                    .Select(p =>
                        (
                            IsRussian(p.First) && IsRussian(p.Second) && Math.Min(p.First.Length, p.Second.Length) < 6
                                ? $"{p.First} {p.Second}"
                                : "",
                            (double)source.Weight
                        )
                    )
            );
        var everyday = corpus
            .Training(NativeCorpus.Sources.First(s => s.Name == "tatoeba"))
            .SelectMany(Words)
            .Where(IsRussian)
            .Select(word => (word, 1.0))
            .Concat(
                data.Lines("native/subtitle-frequencies.txt")
                    .Select(line => line.Split(' '))
                    .Select(f => (Letters.Key(f[0]), double.Parse(f[1], CultureInfo.InvariantCulture) / 100))
            )
            .Concat(
                data.Lines("native/graded-readers.txt.xz")
                    .SelectMany(Words)
                    .Where(IsRussian)
                    .Select(word => (word, GradedWeight))
            )
            .AggregateBy(use => use.Item1, 0.0, (sum, use) => sum + use.Item2)
            .ToList();
        string LemmaOf(string word) =>
            resources.Dictionary.Analyze(word) is [var parse, ..] ? Letters.Fold(parse.Lemma) : word;

        // The corrections of non-words are left out: the ranker is trained on those.
        string[] learner =
        [
            .. ParallelData
                .Fragments(data)
                .Concat(ParallelData.Sentences(data).Where(pair => pair.Set == "rlc"))
                .SelectMany(pair =>
                {
                    string[] written =
                    [
                        .. pair
                            .Source.Select(word => Letters.Key(word))
                            .Where(word => word.Length > 0 && IsRussian(word)),
                    ];
                    return written.All(word => resources.Frequencies.Of(word).IsAttested)
                        ? written.Union(pair.Target.Select(word => Letters.Key(word)))
                        : written;
                })
                .Where(word => resources.Frequencies.Of(word).IsAttested),
        ];
        var lemmas = learner.Select(LemmaOf);
        var cells = learner
            .Select(word => resources.Dictionary.Analyze(word))
            .SelectMany(parses =>
                parses.Take(2).Select(parse => ($"{(char)parse.Cell}", 1.0 / Math.Min(2, parses.Length)))
            );
        return new([
            .. Levels(Register.Pairs, pairs, 80_000),
            .. Levels(Register.Everyday, everyday.Select(word => (word.Key, word.Value)), 50_000),
            .. Levels(Register.EverydayLemmas, everyday.Select(word => (LemmaOf(word.Key), word.Value)), 20_000),
            .. Levels(Register.Learner, learner.Select(word => (word, 1.0)), 20_000),
            .. Levels(Register.LearnerLemmas, lemmas.Select(lemma => (lemma, 1.0)), 20_000),
            .. Levels(Register.LearnerCells, cells, 1000),
        ]);
    }

    private static IEnumerable<KeyValuePair<ulong, int>> Levels(
        Register register,
        IEnumerable<(string Text, double Count)> occurrences,
        int most
    )
    {
        var counts = occurrences
            .AggregateBy(o => Registers.Key(register, o.Text), 0.0, (sum, o) => sum + o.Count)
            .ToList();
        double total = counts.Sum(c => c.Value);
        return counts
            .OrderByDescending(c => c.Value)
            .ThenBy(c => c.Key)
            .Take(most)
            .Select(c =>
                KeyValuePair.Create(c.Key, Math.Max(1, (int)Math.Round(-Math.Log(c.Value / total) / Usage.CostStep)))
            );
    }
}
