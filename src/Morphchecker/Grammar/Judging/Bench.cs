using Morphchecker.Learning;

namespace Morphchecker.Grammar.Judging;

/// <summary>Platt's scaling of log odds, fitted on learners' text that the scorer was not trained on.</summary>
internal readonly record struct Calibration(float Slope, float Shift)
{
    public static readonly Calibration None = new(1, 0);

    public static float LogOdds(float probability) => MathF.Log((probability + 1e-6f) / (1 - probability + 1e-6f));

    public float Of(float probability) => 1 / (1 + MathF.Exp(-((Slope * LogOdds(probability)) + Shift)));
}

/// <summary>What the judge knows of one <see cref="Matter"/> in one round.</summary>
internal sealed record Bench(Scorer Scorer, FeatureSet<Evidence> Features, Calibration Calibration)
{
    private const float HighestScore = 30;

    /// <summary>
    /// The proposals of a slot share their probability with leaving things as they are, which scores 0.
    /// </summary>
    public void Weigh(Evidence[] contest)
    {
        float[] odds = Array.ConvertAll(contest, Odds);
        float total = 1 + odds.Sum();
        foreach (var (i, evidence) in contest.Index())
        {
            // The sentence has no say in a wrong ё or a Latin letter.
            bool isSettled = evidence.NonWord?.IsOnlyLetters == true;
            evidence.Probability = isSettled ? evidence.SpellerProbability : Calibration.Of(odds[i] / total);
        }
    }

    private float Odds(Evidence evidence)
    {
        Span<float> values = stackalloc float[Features.Count];
        Features.Fill(evidence, values);
        return MathF.Exp(Math.Min(HighestScore, Scorer.Score(values)));
    }
}
