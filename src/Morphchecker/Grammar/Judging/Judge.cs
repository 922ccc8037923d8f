using System.Text;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Version1;

namespace Morphchecker.Grammar.Judging;

/// <summary>
/// Turns the evidence for competing proposals into probabilities. Those that the first round finds promising are
/// rehearsed, and their slots are weighed again.
/// </summary>
/// <param name="first">A bench for each <see cref="Matter"/>.</param>
/// <param name="second">The same for the second round; empty for a judge that has none.</param>
/// <param name="records">By the name of the rule.</param>
internal sealed class Judge(Bench[] first, Bench[] second, Dictionary<string, RuleRecord> records) : IResource<Judge>
{
    public const int Matters = 3;

    /// <summary>A rehearsal costs a reading, and seldom lifts a proposal from lower than this.</summary>
    private const float Promising = 0.22f;

    public Dictionary<string, RuleRecord> Records => records;

    public static Judge Load(Resources resources)
    {
        var file = resources.Open("judge");
        if (file.Version == ResourceFile.OldestVersion)
        {
            return UnnamedJudge.Read(file);
        }

        var features = JudgeFeatures.All();
        var (first, second) = (ReadRound(file, features), ReadRound(file, features));
        string[] names = Encoding.UTF8.GetString(file.ReadArray<byte>().Span).Split(Scorer.NameSeparator);
        return new Judge(first, second, names.Zip(file.ReadArray<RuleRecord>().Span.ToArray()).ToDictionary());
    }

    /// <summary>The best record among the rules that ask for a proposal.</summary>
    public static RuleRecord? RecordOf(Evidence evidence, Dictionary<string, RuleRecord> records) =>
        evidence.Rules.Length == 0
            ? null
            : evidence
                .Rules.Select(rule => records.GetValueOrDefault(rule.Name, RuleRecord.Untried))
                .MaxBy(record => record.Merit);

    public static bool IsPromising(Evidence evidence) =>
        evidence.FirstProbability >= Promising && evidence.NonWord?.IsOnlyLetters != true;

    public void Weigh(IEnumerable<Sentence> sentences, Rehearser rehearser)
    {
        var contests = sentences.SelectMany(Contests).ToList();
        foreach (var contest in contests)
        {
            Array.ForEach(contest, evidence => evidence.Record = RecordOf(evidence, records));
            first[(int)contest[0].Matter].Weigh(contest);
            Array.ForEach(contest, evidence => evidence.FirstProbability = evidence.Probability);
        }

        var open = second.Length == 0 ? [] : contests.FindAll(contest => Array.Exists(contest, IsPromising));
        rehearser.Run([.. open.SelectMany(contest => contest.Where(IsPromising))]);
        open.ForEach(contest => second[(int)contest[0].Matter].Weigh(contest));
    }

    /// <summary>The features that weighed most for a proposal or against it, in its last round.</summary>
    public Contribution[] Decisive(Evidence evidence, int count)
    {
        var (scorer, features, _) = (evidence.Rehearsal is null ? first : second)[(int)evidence.Matter];
        return scorer.Decisive(features.Of(evidence), [], count);
    }

    private static IEnumerable<Evidence[]> Contests(Sentence sentence) =>
        sentence.Evidence.GroupBy(evidence => evidence.Slot, (_, rivals) => rivals.ToArray());

    private static Bench[] ReadRound(ResourceFile file, FeatureSet<Evidence> features)
    {
        var benches = new Bench[Matters];
        for (int i = 0; i < Matters; i++)
        {
            var scorer = Scorer.Read(file, () => []);
            benches[i] = new Bench(scorer, features.For(scorer), file.ReadArray<Calibration>()[0]);
        }

        return benches;
    }
}

internal static class JudgeResource
{
    extension(Resources resources)
    {
        public Judge Judge => resources.Get<Judge>();
    }
}
