using System.Text;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Version1;

namespace Morphchecker.Grammar.Judging;

/// <summary>Platt's scaling of log odds, fitted on learners' text that the scorer was not trained on.</summary>
internal readonly record struct Calibration(float Slope, float Shift)
{
    public static readonly Calibration None = new(1, 0);

    public static float LogOdds(float probability) => MathF.Log((probability + 1e-6f) / (1 - probability + 1e-6f));

    public float Of(float probability) => 1 / (1 + MathF.Exp(-((Slope * LogOdds(probability)) + Shift)));
}

/// <summary>What the judge knows of one <see cref="Matter"/>.</summary>
internal sealed record Bench(Scorer Scorer, FeatureSet<Evidence> Features, Calibration Calibration);

/// <summary>Turns the evidence for competing proposals into probabilities.</summary>
/// <param name="benches">One for each <see cref="Matter"/>.</param>
/// <param name="records">By the name of the rule.</param>
internal sealed class Judge(Bench[] benches, Dictionary<string, RuleRecord> records) : IResource<Judge>
{
    public const int Matters = 3;

    private const float HighestScore = 30;

    public Dictionary<string, RuleRecord> Records => records;

    public static Judge Load(Resources resources)
    {
        var file = resources.Open("judge");
        if (file.Version == ResourceFile.OldestVersion)
        {
            return UnnamedJudge.Read(file);
        }

        var benches = new Bench[Matters];
        for (int i = 0; i < Matters; i++)
        {
            var scorer = Scorer.Read(file, () => []);
            benches[i] = new Bench(scorer, JudgeFeatures.All().For(scorer), file.ReadArray<Calibration>()[0]);
        }

        string[] names = Encoding.UTF8.GetString(file.ReadArray<byte>().Span).Split(Scorer.NameSeparator);
        return new Judge(benches, names.Zip(file.ReadArray<RuleRecord>().Span.ToArray()).ToDictionary());
    }

    /// <summary>The best record among the rules that ask for a proposal.</summary>
    public static RuleRecord? RecordOf(Evidence evidence, Dictionary<string, RuleRecord> records) =>
        evidence.Rules.Length == 0
            ? null
            : evidence
                .Rules.Select(rule => records.GetValueOrDefault(rule.Name, RuleRecord.Untried))
                .MaxBy(record => record.Merit);

    /// <summary>
    /// The proposals of a slot share their probability with leaving things as they are, which scores 0.
    /// </summary>
    public void Weigh(Sentence sentence)
    {
        var all = sentence.Evidence;
        float[] odds = new float[all.Count];
        for (int i = 0; i < odds.Length; i++)
        {
            all[i].Record = RecordOf(all[i], records);
            odds[i] = MathF.Exp(Math.Min(HighestScore, Score(all[i])));
        }

        for (int i = 0; i < odds.Length; i++)
        {
            float total = 1;
            for (int j = 0; j < odds.Length; j++)
            {
                total += all[j].Slot == all[i].Slot ? odds[j] : 0;
            }

            // The sentence has no say in a wrong ё or a Latin letter.
            all[i].Probability =
                all[i].NonWord?.IsOnlyLetters == true
                    ? all[i].SpellerProbability
                    : benches[(int)all[i].Matter].Calibration.Of(odds[i] / total);
        }
    }

    /// <summary>The features that weighed most for a proposal or against it.</summary>
    public Contribution[] Decisive(Evidence evidence, int count)
    {
        var (scorer, features, _) = benches[(int)evidence.Matter];
        return scorer.Decisive(features.Of(evidence), [], count);
    }

    private float Score(Evidence evidence)
    {
        var (scorer, features, _) = benches[(int)evidence.Matter];
        Span<float> values = stackalloc float[features.Count];
        features.Fill(evidence, values);
        return scorer.Score(values);
    }
}

internal static class JudgeResource
{
    extension(Resources resources)
    {
        public Judge Judge => resources.Get<Judge>();
    }
}
