using Morphchecker.Edits;
using Morphchecker.Edits.Scoring;
using Morphchecker.Grammar;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>Scores correction in context on the development sets, token by token.</summary>
internal static class ContextEvaluation
{
    private static readonly string[] Sets = ["rlc", "relco", "gera", "inflection", "agreement", "ruspellru"];

    public static void Levels(Resources resources, DataFolder data)
    {
        var pairs = Load(resources, data);
        pairs.ForEach(pair => pair.Sentences.ForEach(resources.Judge.Weigh));
        Console.WriteLine("level\t" + string.Join('\t', Sets.Select(set => set + ": P / R / F")));
        foreach (var level in Enum.GetValues<CheckLevel>())
        {
            Console.WriteLine(
                $"{level}\t"
                    + string.Join(
                        '\t',
                        Sets.Select(set => Score(pairs, set, level))
                            .Select(s => $"{s.Precision:F1} / {s.Recall:F1} / {s.F:F1}")
                    )
            );
        }

        Console.WriteLine("\nrule, on the three sets of real errors\tfindings applied\tprecision");
        var applied = pairs
            .Where(pair => pair.Pair.Set is "rlc" or "relco" or "gera")
            .SelectMany(pair =>
                pair.Findings()
                    .Where(f => f.IsConfident)
                    .Select(f =>
                        (f.Rule, Right: TokenDiff.Of(pair.Pair.Source, pair.Apply([f])).TrueForAll(pair.Gold.Contains))
                    )
            );
        foreach (var rule in applied.GroupBy(a => a.Rule).OrderByDescending(g => g.Count()))
        {
            Console.WriteLine($"{rule.Key}\t{rule.Count()}\t{100.0 * rule.Count(a => a.Right) / rule.Count():F1}");
        }

        // A hit or a miss is filed under the gold edit's type, a false alarm under its own.
        var annotator = new Annotator();
        var comparison = new Comparison(new ComparisonOptions());
        foreach (var pair in pairs.Where(pair => pair.Pair.Set is "rlc" or "relco" or "gera"))
        {
            string[] source = [.. pair.Pair.Source.Select(TokenDiff.Fold)];
            M2Sentence Edits(string[] target) =>
                new(
                    source,
                    [
                        .. annotator
                            .Annotate(source, [.. target.Select(TokenDiff.Fold)])
                            .Select(edit => M2Edit.Of(edit, 0)),
                    ]
                );
            comparison.Add(Edits(pair.Apply(pair.Findings())), Edits(pair.Pair.Target));
        }

        Console.WriteLine("\nerror type, on the same sets\tgold edits\tP\tR\tF0.5");
        foreach (
            var (type, counts) in comparison
                .Categories(2)
                .OrderByDescending(c => c.Value.TruePositives + c.Value.FalseNegatives)
        )
        {
            Console.WriteLine(
                $"{type}\t{counts.TruePositives + counts.FalseNegatives}\t{100 * counts.Precision:F1}\t{100 * counts.Recall:F1}\t{100 * counts.F(0.5):F1}"
            );
        }
    }

    /// <summary>The scores without each check, and with the judge trained again without each model's evidence.</summary>
    public static void Components(Resources resources, DataFolder data)
    {
        var pairs = Load(resources, data);
        var sentences = pairs.SelectMany(pair => pair.Sentences).ToList();
        void Report(string name, Judge judge, Predicate<ModelProposal> dropped)
        {
            var all = sentences.ConvertAll(sentence => sentence.Proposals.ToArray());
            sentences.ForEach(sentence => sentence.Proposals.RemoveAll(dropped));
            sentences.ForEach(judge.Weigh);
            Console.WriteLine(
                $"{name}\t" + string.Join('\t', Sets.Select(set => $"{Score(pairs, set, CheckLevel.Normal).F:F1}"))
            );
            foreach (var (sentence, proposals) in sentences.Zip(all))
            {
                sentence.Proposals.Clear();
                sentence.Proposals.AddRange(proposals);
            }
        }

        Console.WriteLine("without\t" + string.Join('\t', Sets));
        Report("nothing", resources.Judge, _ => false);
        foreach (
            var changes in (Repair[][])
                [
                    [Repair.NonWord],
                    [Repair.Form],
                    [Repair.Aspect, Repair.Voice],
                    [Repair.Preposition, Repair.AddPreposition, Repair.DropPreposition],
                    [Repair.Confusion],
                    [Repair.Spacing],
                    [Repair.Phrase],
                    [Repair.Capital],
                    [Repair.Mark],
                ]
        )
        {
            Report(string.Join(", ", changes), resources.Judge, proposal => changes.Contains(proposal.Change));
        }

        var choices = JudgeTraining.Prepare(resources, data);
        foreach (var (name, features) in Evidence.Components)
        {
            var blind = choices.ConvertAll(c =>
                (
                    c.Kind,
                    c.Choice with
                    {
                        Candidates = [.. c.Choice.Candidates.Select(own => Blank([.. own], features, 1))],
                    }
                )
            );
            var scorers = JudgeTraining.Train(blind);
            Array.ForEach(scorers, scorer => Blank(scorer.First, features, scorer.Second.Length));
            Report($"the evidence of the {name}", new Judge(resources, scorers), _ => false);
        }
    }

    private static float[] Blank(float[] values, Range rows, int width)
    {
        values.AsSpan((rows.Start.Value * width)..(rows.End.Value * width)).Clear();
        return values;
    }

    private static List<CheckedPair> Load(Resources resources, DataFolder data)
    {
        var corrector = new WordCorrector(resources, resources.WordModel, new UserWords(resources, []));
        return CheckedPair.Of(
            resources,
            Sets.SelectMany(set => ParallelData.FromTable(data, set, $"dev/correct-{set}.tsv")),
            new WordChecker(resources, new WordDetector(resources, new UserWords(resources, [])), _ => corrector)
        );
    }

    private static (double Precision, double Recall, double F) Score(
        List<CheckedPair> pairs,
        string set,
        CheckLevel level
    )
    {
        double right = 0,
            found = 0,
            gold = 0,
            beta = set == "ruspellru" ? 1 : 0.25;
        foreach (var pair in pairs.Where(pair => pair.Pair.Set == set))
        {
            var changes = TokenDiff.Of(pair.Pair.Source, pair.Apply(pair.Findings(level)));
            (right, found, gold) = (
                right + changes.Count(pair.Gold.Contains),
                found + changes.Count,
                gold + pair.Gold.Count
            );
        }

        return (100 * right / found, 100 * right / gold, 100 * (1 + beta) * right / ((beta * gold) + found));
    }
}
