using Morphchecker.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>Candidates that compete with each other and with doing nothing, which always scores 0.</summary>
/// <param name="Candidates">The features of each.</param>
/// <param name="Right">The right one, or -1 when it is none of them.</param>
/// <param name="Weight">How much this choice counts.</param>
internal sealed record Choice(float[][] Candidates, int Right, float Weight)
{
    /// <summary>For each candidate, how likely the label is if that candidate is the truth. Null when only the right one can give the label.</summary>
    public float[]? Credits { get; init; }

    /// <summary>Turns scores, with a last one for doing nothing, into probabilities and their targets. Returns the probability of the label.</summary>
    public float Explain(float[] scores, float[] targets)
    {
        float total = Vectors.LogSumExp(scores),
            likelihood = 0;
        bool none = Right < 0 && (Credits is null || Credits.Sum() == 0);
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] = MathF.Exp(scores[i] - total);
            likelihood += targets[i] =
                (scores[i] + 1e-20f)
                * (
                    i == Candidates.Length
                        ? none
                            ? 1
                            : 0
                        : Credits?[i] ?? (i == Right ? 1 : 0)
                );
        }

        for (int i = 0; i < scores.Length; i++)
        {
            targets[i] /= likelihood;
        }

        return likelihood;
    }
}

/// <summary>Trains a <see cref="Scorer"/> by softmax over each choice.</summary>
internal static class ScorerTrainer
{
    private const int Width = 32;
    private const int BatchSize = 32;

    /// <summary>Trains several perceptrons and joins them into one wider one that gives their mean, which evens out their luck.</summary>
    public static Scorer Train(List<Choice> choices, int members, int epochs, float decay, float noise = 0)
    {
        var scorers = new Scorer[members];
        Parallel.For(0, members, seed => scorers[seed] = TrainOne([.. choices], seed, epochs, decay, noise));
        int rows = scorers[0].First.Length / Width;
        return new Scorer(
            [
                .. Enumerable
                    .Range(0, rows)
                    .SelectMany(row => scorers.SelectMany(s => s.First.Skip(row * Width).Take(Width))),
            ],
            [.. scorers.SelectMany(s => s.Second.Select(weight => weight / members))]
        );
    }

    public static ResourceWriter Scorer(this ResourceWriter writer, Scorer scorer) =>
        writer.Array(scorer.First).Array(scorer.Second);

    private static Scorer TrainOne(Choice[] choices, int seed, int epochs, float decay, float noise)
    {
        var random = new Random(seed);
        int features = choices.First(c => c.Candidates.Length > 0).Candidates[0].Length;
        Parameter first = new(features + 1, Width, 0.2f, random),
            second = new(1, Width, 0.3f, random);
        var scorer = new Scorer(first.Values, second.Values);
        float[] hidden = [],
            unit = new float[Width];
        for (int epoch = 0, step = 0; epoch < epochs; epoch++)
        {
            random.Shuffle(choices);
            foreach (var choice in choices)
            {
                var (candidates, _, weight) = choice;
                Vectors.AtLeast(ref hidden, candidates.Length * Width);
                float[] scores = [.. candidates.Select((c, i) => scorer.Score(c, hidden.AsSpan(i * Width, Width))), 0];
                float[] targets = new float[scores.Length];

                // A label that the model finds very unlikely is probably noise, once the model knows something.
                float share = choice.Explain(scores, targets),
                    trust = epoch < 2 || noise == 0 ? 1 : share / (share + noise);
                for (int i = 0; i < candidates.Length; i++)
                {
                    float error = weight * trust * (scores[i] - targets[i]);
                    if (Math.Abs(error) < 1e-4)
                    {
                        continue;
                    }

                    Vectors.AddScaled(second.Gradient, hidden.AsSpan(i * Width, Width), error);
                    for (int h = 0; h < Width; h++)
                    {
                        unit[h] = hidden[(i * Width) + h] > 0 ? error * second.Values[h] : 0;
                    }

                    for (int f = 0; f <= features; f++)
                    {
                        if ((f == features ? 1 : candidates[i][f]) is not 0 and var value)
                        {
                            Vectors.AddScaled(first.Gradient.AsSpan(f * Width, Width), unit, value);
                        }
                    }
                }

                if (++step % BatchSize == 0)
                {
                    float rate = SequenceTrainer.Rate(0.01f, (double)step / epochs / choices.Length);
                    first.Update(rate, decay);
                    second.Update(rate, decay);
                }
            }
        }

        return scorer;
    }
}
