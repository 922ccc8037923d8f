using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>Candidates that compete with each other and with doing nothing, which always scores 0.</summary>
/// <param name="Candidates">The features of each.</param>
/// <param name="Right">The right one, or -1 when it is none of them.</param>
/// <param name="Weight">How much this choice counts.</param>
internal sealed record Choice(float[][] Candidates, int Right, float Weight)
{
    private const float LeastProbability = 1e-20f;

    /// <summary>
    /// For each candidate, how likely the label is if that candidate is the truth. Null when only the right one can
    /// give the label.
    /// </summary>
    public float[]? Credits { get; init; }

    /// <summary>
    /// Turns scores, with a last one for doing nothing, into probabilities and their targets. Returns the probability
    /// of the label.
    /// </summary>
    public float Explain(Span<float> scores, Span<float> targets)
    {
        float total = Vectors.LogSumExp(scores);
        float likelihood = 0;
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] = MathF.Exp(scores[i] - total);
            targets[i] = (scores[i] + LeastProbability) * CreditOf(i);
            likelihood += targets[i];
        }

        for (int i = 0; i < scores.Length; i++)
        {
            targets[i] /= likelihood;
        }

        return likelihood;
    }

    private float CreditOf(int candidate)
    {
        if (candidate < Candidates.Length)
        {
            return Credits?[candidate] ?? (candidate == Right ? 1 : 0);
        }

        bool noneIsRight = Right < 0 && (Credits is null || Credits.Sum() == 0);
        return noneIsRight ? 1 : 0;
    }
}
