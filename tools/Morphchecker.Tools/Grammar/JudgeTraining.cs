using System.Text;
using Morphchecker.Grammar;
using Morphchecker.Grammar.Judging;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;
using Morphchecker.Tools.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>
/// Trains the <see cref="Judge"/> on corrected learner and school text, and on held-out native text. A scorer is the
/// mean of four, each trained without one fold, and those folds calibrate it.
/// </summary>
internal sealed class JudgeTraining
{
    private const int Epochs = 12;
    private const float Decay = 0.06f;

    // Learners' free writing is what the product is for, and there is least of it.
    private static readonly Dictionary<string, float> RealWeights = new()
    {
        ["rlc"] = 2.5f,
        ["relco"] = 0.8f,
        ["gera"] = 1.2f,
        ["ruspellru"] = 1,
        ["lorugec"] = 0.3f,
    };

    private readonly List<Contest> contests;
    private readonly Dictionary<string, RuleRecord> records;

    public JudgeTraining(Resources resources, DataFolder data)
    {
        // The word model has seen the non-words of these sentences, so they are ranked by one that has not.
        var words = WordModelTraining.HeldOut(resources, data);
        List<SentencePair> sources =
        [
            .. ParallelData.Sentences(data),
            .. ParallelData.SchoolRules(data),
            .. new JudgeSamples(resources, data).Generate(),
        ];
        Log.Line($"{sources.Count} sentences, {sources.Sum(pair => pair.Source.Length)} tokens");
        var pairs = CheckedPair.Of(resources, sources, words);
        contests = [.. pairs.AsParallel().AsOrdered().SelectMany(pair => pair.Contests())];
        Log.Line($"{contests.Count} contests, {contests.Count(contest => contest.Right >= 0)} with a right proposal");

        // In use a rule's record comes from other text, so here it comes from the other folds.
        var rules = resources.RuleBook.Rules;
        records = RuleRecords.Of(rules, pairs, contests);
        for (int fold = 0; fold < CheckedPair.Folds; fold++)
        {
            var others = RuleRecords.Of(
                rules,
                pairs.Where(pair => pair.Fold != fold),
                contests.Where(contest => contest.Pair.Fold != fold)
            );
            foreach (
                var evidence in contests
                    .Where(contest => contest.Pair.Fold == fold)
                    .SelectMany(contest => contest.Proposals)
            )
            {
                evidence.Record = Judge.RecordOf(evidence, others);
            }
        }
    }

    public static bool IsReal(string set) => RealWeights.ContainsKey(set);

    public static void Run(Resources resources, DataFolder data)
    {
        var training = new JudgeTraining(resources, data);
        Write(training.Benches(_ => true), training.records).Save(resources, "judge");
    }

    public static ResourceWriter Write(Bench[] benches, Dictionary<string, RuleRecord> records)
    {
        var writer = new ResourceWriter();
        Array.ForEach(benches, bench => writer.Scorer(bench.Scorer).Array([bench.Calibration]));
        return writer
            .Array(Encoding.UTF8.GetBytes(string.Join(Scorer.NameSeparator, records.Keys)))
            .Array(records.Values);
    }

    /// <summary>A judge that weighs only the features whose names pass a test.</summary>
    public Judge Train(Predicate<string> isWeighed) => new(Benches(isWeighed), records);

    private static float WeightOf(string set) =>
        RealWeights.TryGetValue(set, out float weight) ? weight : JudgeSamples.WeightOf(set);

    private static Scorer Mean(Scorer[] members)
    {
        int width = members[0].Second.Length;
        var rows = Enumerable.Range(0, members[0].Names.Length + 1);
        return new Scorer(
            members[0].Names,
            [.. rows.SelectMany(row => members.SelectMany(member => member.First.Skip(row * width).Take(width)))],
            [.. members.SelectMany(member => member.Second.Select(weight => weight / members.Length))]
        );
    }

    private static IEnumerable<(float Probability, bool IsRight)> Predictions(Scorer scorer, Choice choice)
    {
        float[] scores = [.. choice.Candidates.Select(candidate => scorer.Score(candidate)), 0];
        float total = Vectors.LogSumExp(scores);
        return scores.SkipLast(1).Select((score, i) => (MathF.Exp(score - total), i == choice.Right));
    }

    private Bench[] Benches(Predicate<string> isWeighed) =>
        [.. Enum.GetValues<Matter>().Select(matter => BenchFor(matter, isWeighed))];

    private Bench BenchFor(Matter matter, Predicate<string> isWeighed)
    {
        var features = new FeatureSet<Evidence>(
            Array.FindAll(JudgeFeatures.For(matter), feature => isWeighed(feature.Name))
        );
        var own = contests.FindAll(contest => contest.Matter == matter);
        var choices = own.ConvertAll(contest => new Choice(
            Array.ConvertAll(contest.Proposals, features.Of),
            contest.Right,
            WeightOf(contest.Pair.Set)
        ));
        var members = new Scorer[CheckedPair.Folds];
        Parallel.For(0, members.Length, fold =>
            members[fold] = ScorerTrainer.Train(
                features.Names,
                [.. choices.Where((_, i) => own[i].Pair.Fold != fold)],
                members: 1,
                Epochs,
                Decay
            )
        );
        var heldOut = own.Zip(choices).Where(entry => entry.First.Pair.Set is "rlc" or "relco" or "gera");
        var calibration = Platt.Fit([
            .. heldOut.SelectMany(entry => Predictions(members[entry.First.Pair.Fold], entry.Second)),
        ]);
        Log.Line($"{matter}: {choices.Count} contests, {features.Count} features, {calibration}");
        return new Bench(Mean(members), features, calibration);
    }
}
