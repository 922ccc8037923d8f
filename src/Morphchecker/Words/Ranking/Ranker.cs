using Morphchecker.Learning;

namespace Morphchecker.Words.Ranking;

/// <summary>Scores a candidate: a perceptron over its evidence, plus a weight for each pattern that it shows.</summary>
internal sealed record Ranker(Scorer Scorer, sbyte[] PatternWeights)
{
    public const float WeightStep = 1 / 48f;

    /// <summary>How many of a candidate's patterns it has weights for.</summary>
    public int PatternCount { get; init; } = int.MaxValue;

    /// <summary>The log odds of the candidate against "none of these".</summary>
    public float Score(float[] features, int[] patterns) => Scorer.Score(features) + ScorePatterns(patterns);

    public float ScorePatterns(int[] patterns)
    {
        int sum = 0;
        foreach (int pattern in patterns.AsSpan(0, Math.Min(patterns.Length, PatternCount)))
        {
            sum += PatternWeights[pattern];
        }

        return sum * WeightStep;
    }
}
