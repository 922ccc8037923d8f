using Morphchecker.Edits;
using Morphchecker.Edits.Scoring;
using Morphchecker.Grammar.Decoding;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Grammar;

/// <summary>Scores correction in context on the development sets, token by token.</summary>
internal static class ContextEvaluation
{
    private static readonly string[] Sets = ["rlc", "relco", "gera", "inflection", "agreement", "ruspellru"];
    private static readonly string[] Models =
    [
        "error-model.",
        "words.",
        "tags.",
        "rule.",
        "tree.",
        "government.",
        "rehearsal.",
    ];
    private static readonly double[] Bands = [0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1.001];

    public static List<SentencePair> Pairs(DataFolder data) =>
        [.. Sets.SelectMany(set => ParallelData.FromTable(data, set, $"dev/correct-{set}.tsv"))];

    public static void Levels(Resources resources, DataFolder data)
    {
        var pairs = Pairs(data);
        Console.WriteLine("level\t" + string.Join('\t', Sets.Select(set => set + ": P / R / F")));
        Dictionary<string, List<CorrectedPair>> runs = [];
        void Report(string name, CheckLevel level, bool benchmark)
        {
            runs[name] = CorrectedPair.Of(resources, pairs, level, Bars.Of(level, benchmark));
            var scores = Sets.Select(set => Score(runs[name], set));
            Console.WriteLine(
                $"{name}\t{string.Join('\t', scores.Select(s => $"{s.Precision:F1} / {s.Recall:F1} / {s.F:F1}"))}"
            );
        }

        Report("tokenized", CheckLevel.Normal, benchmark: true);
        Report("normal", CheckLevel.Normal, benchmark: false);
        Report("eager", CheckLevel.Eager, benchmark: true);
        ByConfidence(runs["eager"].FindAll(pair => pair.IsLearners));
        ById(runs["tokenized"].FindAll(pair => pair.IsLearners));
        ByErrorType(runs["tokenized"].FindAll(pair => pair.IsLearners));
    }

    /// <summary>The scores with the judge trained again without each source of evidence.</summary>
    public static void Components(Resources resources, DataFolder data)
    {
        var pairs = Pairs(data);
        var training = new JudgeTraining(resources, data);
        Console.WriteLine("without\t" + string.Join('\t', Sets));
        foreach (string model in Models.Prepend("nothing"))
        {
            var blind = new Resources(resources.Folder).With(
                training.Train(name => !name.StartsWith(model, StringComparison.Ordinal))
            );
            var corrected = CorrectedPair.Of(
                blind,
                pairs,
                CheckLevel.Normal,
                Bars.Of(CheckLevel.Normal, benchmark: true)
            );
            Console.WriteLine(
                $"{model.TrimEnd('.')}\t{string.Join('\t', Sets.Select(set => $"{Score(corrected, set).F:F1}"))}"
            );
        }
    }

    public static (double Precision, double Recall, double F) Score(List<CorrectedPair> pairs, string set)
    {
        var (right, found, gold) = (0.0, 0.0, 0.0);
        foreach (var pair in pairs.Where(pair => pair.Pair.Set == set))
        {
            var changes = TokenDiff.Of(pair.Pair.Source, pair.Result);
            var wanted = TokenDiff.Of(pair.Pair.Source, pair.Pair.Target);
            (right, found, gold) = (right + changes.Count(wanted.Contains), found + changes.Count, gold + wanted.Count);
        }

        double betaSquared = set == "ruspellru" ? 1 : 0.25;
        return (
            100 * right / found,
            100 * right / gold,
            100 * (1 + betaSquared) * right / ((betaSquared * gold) + found)
        );
    }

    private static List<(Finding Finding, Outcome Outcome)> Outcomes(List<CorrectedPair> pairs) =>
        [
            .. pairs.SelectMany(pair =>
                pair.Findings.Where(finding => finding.IsConfident)
                    .Select(finding => (finding, pair.OutcomeOf(finding)))
            ),
        ];

    private static void ByConfidence(List<CorrectedPair> pairs)
    {
        Console.WriteLine(
            "\nconfidence, on the three sets of real errors\tfindings\tmean\tas corrected\tcorrected otherwise\tleft"
        );
        var outcomes = Outcomes(pairs);
        foreach (var (low, high) in Bands.Zip(Bands.Skip(1)).Append((Bars.Of(CheckLevel.Normal).Apply, Bands[^1])))
        {
            var band = outcomes.FindAll(one => one.Finding.Confidence >= low && one.Finding.Confidence < high);
            var shares = Enum.GetValues<Outcome>()
                .Select(outcome => $"{100.0 * band.Count(one => one.Outcome == outcome) / band.Count:F1}");
            double mean = 100 * band.Sum(one => one.Finding.Confidence) / band.Count;
            Console.WriteLine($"{low:F2}-{high:F2}\t{band.Count}\t{mean:F1}\t{string.Join('\t', shares)}");
        }
    }

    private static void ById(List<CorrectedPair> pairs)
    {
        Console.WriteLine("\nrule, on the same sets\tfindings applied\tprecision");
        foreach (var rule in Outcomes(pairs).GroupBy(one => one.Finding.Rule).OrderByDescending(rule => rule.Count()))
        {
            double precision = 100.0 * rule.Count(one => one.Outcome == Outcome.AsCorrected) / rule.Count();
            Console.WriteLine($"{rule.Key}\t{rule.Count()}\t{precision:F1}");
        }
    }

    // A hit or a miss is filed under the gold edit's type, a false alarm under its own.
    private static void ByErrorType(List<CorrectedPair> pairs)
    {
        var annotator = new Annotator();
        var comparison = new Comparison(new ComparisonOptions());
        foreach (var pair in pairs)
        {
            string[] source = Array.ConvertAll(pair.Pair.Source, TokenDiff.Fold);
            M2Sentence Edits(string[] target) =>
                new(
                    source,
                    [
                        .. annotator
                            .Annotate(source, Array.ConvertAll(target, TokenDiff.Fold))
                            .Select(edit => M2Edit.Of(edit, 0)),
                    ]
                );
            comparison.Add(Edits(pair.Result), Edits(pair.Pair.Target));
        }

        Console.WriteLine("\nerror type, on the same sets\tgold edits\tP\tR\tF0.5");
        static long Gold(Counts counts) => counts.TruePositives + counts.FalseNegatives;
        foreach (var (type, counts) in comparison.Categories(2).OrderByDescending(category => Gold(category.Value)))
        {
            double[] figures = [counts.Precision, counts.Recall, counts.F(0.5)];
            Console.WriteLine(
                $"{type}\t{Gold(counts)}\t{string.Join('\t', figures.Select(figure => $"{100 * figure:F1}"))}"
            );
        }
    }
}
