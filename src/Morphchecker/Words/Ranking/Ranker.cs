using Morphchecker.Learning;

namespace Morphchecker.Words.Ranking;

/// <summary>Scores a candidate: a perceptron over its measured evidence, plus a weight for each pattern that it shows.</summary>
internal sealed record Ranker(Scorer Scorer, sbyte[] PatternWeights)
{
    public const float WeightStep = 1 / 48f;

    /// <summary>The log odds of the candidate against "none of these".</summary>
    public float Score(float[] features, int[] patterns)
    {
        int sum = 0;
        foreach (int pattern in patterns)
        {
            sum += PatternWeights[pattern];
        }

        return Scorer.Score(features) + (sum * WeightStep);
    }
}
