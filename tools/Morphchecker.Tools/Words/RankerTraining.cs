using Morphchecker.Learning;
using Morphchecker.Tools.Learning;
using Morphchecker.Words.Ranking;

namespace Morphchecker.Tools.Words;

/// <summary>A choice, with the patterns of each candidate.</summary>
internal sealed record RankedChoice(Choice Choice, int[][] Patterns);

/// <summary>Trains the <see cref="Ranker"/>: the perceptron, then the patterns on what it leaves unexplained.</summary>
internal static class RankerTraining
{
    private const int Epochs = 14;
    private const float Decay = 0.15f;
    private const int Rounds = 20;
    private const float Step = 0.2f;
    private const float Penalty = 15;

    // The share of corrections that no ranker could find, because the teacher chose another word.
    private const float Noise = 0.02f;

    public static Ranker Train(string[] features, List<RankedChoice> choices, int members)
    {
        var scorer = ScorerTrainer.Train(features, choices.ConvertAll(c => c.Choice), members, Epochs, Decay, Noise);
        float[][] offsets =
        [
            .. choices.Select(c => c.Choice.Candidates.Select(values => scorer.Score(values)).ToArray()),
        ];
        float[] weights = new float[RankerPatterns.Buckets];
        for (int round = 0; round < Rounds; round++)
        {
            float[] slopes = new float[weights.Length],
                curves = new float[weights.Length];
            foreach (var (n, (choice, patterns)) in choices.Index().Where(c => c.Item.Choice.Credits!.Sum() > 0))
            {
                float[] shares =

                    [
                        .. patterns.Select((own, i) => offsets[n][i] + own.Sum(pattern => weights[pattern])),
                        float.NegativeInfinity,
                    ],
                    targets = new float[shares.Length];
                float likelihood = choice.Explain(shares, targets),
                    weight = choice.Weight * likelihood / (likelihood + Noise);
                for (int i = 0; i < patterns.Length; i++)
                {
                    foreach (int pattern in patterns[i])
                    {
                        slopes[pattern] += weight * (shares[i] - targets[i]);
                        curves[pattern] += weight * shares[i] * (1 - shares[i]);
                    }
                }
            }

            // Damped Newton steps, one coordinate each: a candidate's patterns all move at once.
            for (int i = 0; i < weights.Length; i++)
            {
                weights[i] -= Step * (slopes[i] + (Penalty * weights[i])) / (curves[i] + Penalty);
            }
        }

        return new Ranker(
            scorer,
            [.. weights.Select(weight => (sbyte)Math.Clamp(Math.Round(weight / Ranker.WeightStep), -127, 127))]
        );
    }
}
