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
    private const int RehearsedAtOnce = 256;

    // Chosen by the scores on the folds that were left out. The second round has fewer contests to learn from.
    private static readonly Schedule FirstRound = new(AddedFeatures: [], Decay: 0.06f, MembersOfFold: 1);
    private static readonly Schedule SecondRound = new(RehearsalFeatures.All(), Decay: 0.2f, MembersOfFold: 2);

    // Learners' free writing is what the product is for, and there is least of it.
    private static readonly Dictionary<string, float> RealWeights = new()
    {
        ["rlc"] = 2.5f,
        ["relco"] = 0.8f,
        ["gera"] = 1.2f,
        ["ruspellru"] = 1,
        ["lorugec"] = 0.3f,
    };

    private readonly Rehearser rehearser;
    private readonly List<Contest> contests;
    private readonly Dictionary<string, RuleRecord> records;

    public JudgeTraining(Resources resources, DataFolder data)
    {
        rehearser = new Rehearser(resources);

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
        Write(training.Rounds(_ => true), training.records).Save(resources, "judge");
    }

    public static ResourceWriter Write((Bench[] First, Bench[] Second) rounds, Dictionary<string, RuleRecord> records)
    {
        var writer = new ResourceWriter();
        foreach (var bench in rounds.First.Concat(rounds.Second))
        {
            writer.Scorer(bench.Scorer).Array([bench.Calibration]);
        }

        return writer
            .Array(Encoding.UTF8.GetBytes(string.Join(Scorer.NameSeparator, records.Keys)))
            .Array(records.Values);
    }

    /// <summary>A judge that weighs only the features whose names pass a test.</summary>
    public Judge Train(Predicate<string> isWeighed)
    {
        var (first, second) = Rounds(isWeighed);
        return new Judge(first, second, records);
    }

    private static float WeightOf(string set) =>
        RealWeights.TryGetValue(set, out float weight) ? weight : JudgeSamples.WeightOf(set);

    // Only the school essays had all their punctuation corrected.
    private static bool Calibrates(Contest contest) =>
        contest.Pair.Set == "gera" || (contest.Pair.Set is "rlc" or "relco" && contest.Matter != Matter.Mark);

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

    /// <summary>Also gives each proposal the probability of the member that was trained without it.</summary>
    private static Bench BenchFor(List<Contest> own, FeatureSet<Evidence> features, Schedule schedule)
    {
        Choice ChoiceOf(Contest contest) =>
            new(Array.ConvertAll(contest.Proposals, features.Of), contest.Right, WeightOf(contest.Pair.Set));
        var choices = own.AsParallel().AsOrdered().Select(ChoiceOf).ToList();
        var members = new Scorer[CheckedPair.Folds];
        Parallel.For(0, members.Length, fold =>
            members[fold] = ScorerTrainer.Train(
                features.Names,
                [.. choices.Where((_, i) => own[i].Pair.Fold != fold)],
                schedule.MembersOfFold,
                Epochs,
                schedule.Decay
            )
        );

        var heldOut = own.Zip(choices, (contest, choice) => Predictions(members[contest.Pair.Fold], choice)).ToList();
        var ofLearners = heldOut.Where((_, i) => Calibrates(own[i]));
        var calibration = Platt.Fit([.. ofLearners.SelectMany(predictions => predictions)]);
        foreach (var (evidence, prediction) in own.Zip(heldOut).SelectMany(one => one.First.Proposals.Zip(one.Second)))
        {
            evidence.Probability = calibration.Of(prediction.Probability);
        }

        Log.Line($"{own[0].Matter}: {choices.Count} contests, {features.Count} features, {calibration}");
        return new Bench(Mean(members), features, calibration);
    }

    private static Bench[] Round(List<Contest> heard, Schedule schedule, Predicate<string> isWeighed) =>
        [
            .. from matter in Enum.GetValues<Matter>()
            let features = JudgeFeatures
                .For(matter)
                .Concat(schedule.AddedFeatures)
                .Where(feature => isWeighed(feature.Name))
            select BenchFor(heard.FindAll(contest => contest.Matter == matter), new([.. features]), schedule),
        ];

    private (Bench[] First, Bench[] Second) Rounds(Predicate<string> isWeighed)
    {
        var first = Round(contests, FirstRound, isWeighed);
        List<Evidence> proposals = [.. contests.SelectMany(contest => contest.Proposals)];
        proposals.ForEach(evidence => (evidence.FirstProbability, evidence.Rehearsal) = (evidence.Probability, null));
        Parallel.ForEach(proposals.Where(Judge.IsPromising).Chunk(RehearsedAtOnce), rehearser.Run);

        var open = contests.FindAll(contest => Array.Exists(contest.Proposals, Judge.IsPromising));
        return (first, Round(open, SecondRound, isWeighed));
    }

    private sealed record Schedule(Feature<Evidence>[] AddedFeatures, float Decay, int MembersOfFold);
}
