using System.Text;
using Morphchecker.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>Trains a <see cref="Scorer"/> by softmax over each choice.</summary>
internal sealed class ScorerTrainer
{
    private const int Width = 32;
    private const int BatchSize = 32;
    private const float PeakRate = 0.01f;
    private const float LeastError = 1e-4f;

    /// <summary>Until then the model knows too little to tell which labels are noise.</summary>
    private const int TrustingEpochs = 2;

    private readonly float[] unit = new float[Width];
    private float[] hidden = [];

    public ScorerTrainer(string[] names, Random random)
    {
        First = new Parameter(names.Length + 1, Width, 0.2f, random);
        Second = new Parameter(1, Width, 0.3f, random);
        Scorer = new Scorer(names, First.Values, Second.Values);
    }

    public Parameter First { get; }

    public Parameter Second { get; }

    public Scorer Scorer { get; }

    /// <summary>Trains several perceptrons and joins them into one that gives their mean, to even out luck.</summary>
    /// <param name="names">Of the features, in the order of each candidate's values.</param>
    /// <param name="choices">What to learn from.</param>
    /// <param name="members">How many perceptrons.</param>
    /// <param name="epochs">Passes over the choices.</param>
    /// <param name="decay">Of the weights.</param>
    /// <param name="noise">A label that the model finds this unlikely counts half.</param>
    public static Scorer Train(
        string[] names,
        List<Choice> choices,
        int members,
        int epochs,
        float decay,
        float noise = 0
    )
    {
        var scorers = new Scorer[members];
        Parallel.For(0, members, seed => scorers[seed] = TrainOne(names, [.. choices], seed, epochs, decay, noise));
        var rows = Enumerable.Range(0, names.Length + 1);
        return new Scorer(
            names,
            [.. rows.SelectMany(row => scorers.SelectMany(scorer => scorer.First.Skip(row * Width).Take(Width)))],
            [.. scorers.SelectMany(scorer => scorer.Second.Select(weight => weight / members))]
        );
    }

    /// <summary>Adds the gradient of a choice's loss, and returns that loss.</summary>
    public float Learn(Choice choice, float noise)
    {
        float[][] candidates = choice.Candidates;
        Vectors.AtLeast(ref hidden, candidates.Length * Width);
        Span<float> scores = new float[candidates.Length + 1];
        Span<float> targets = new float[scores.Length];
        for (int i = 0; i < candidates.Length; i++)
        {
            scores[i] = Scorer.Score(candidates[i], hidden.AsSpan(i * Width, Width));
        }

        float likelihood = choice.Explain(scores, targets);
        float trust = noise == 0 ? 1 : likelihood / (likelihood + noise);
        for (int i = 0; i < candidates.Length; i++)
        {
            float error = choice.Weight * trust * (scores[i] - targets[i]);
            if (Math.Abs(error) >= LeastError)
            {
                Propagate(candidates[i], hidden.AsSpan(i * Width, Width), error);
            }
        }

        return -choice.Weight * MathF.Log(likelihood + noise);
    }

    private static Scorer TrainOne(string[] names, Choice[] choices, int seed, int epochs, float decay, float noise)
    {
        var random = new Random(seed);
        var trainer = new ScorerTrainer(names, random);
        for (int epoch = 0, step = 0; epoch < epochs; epoch++)
        {
            random.Shuffle(choices);
            foreach (var choice in choices)
            {
                trainer.Learn(choice, epoch < TrustingEpochs ? 0 : noise);
                if (++step % BatchSize == 0)
                {
                    float rate = SequenceTrainer.Rate(PeakRate, (double)step / epochs / choices.Length);
                    trainer.First.Update(rate, decay);
                    trainer.Second.Update(rate, decay);
                }
            }
        }

        return trainer.Scorer;
    }

    private void Propagate(float[] features, ReadOnlySpan<float> units, float error)
    {
        Vectors.AddScaled(Second.Gradient, units, error);
        for (int h = 0; h < Width; h++)
        {
            unit[h] = units[h] > 0 ? error * Second.Values[h] : 0;
        }

        for (int f = 0; f <= features.Length; f++)
        {
            float value = f == features.Length ? 1 : features[f];
            if (value != 0)
            {
                Vectors.AddScaled(First.Gradient.AsSpan(f * Width, Width), unit, value);
            }
        }
    }
}

internal static class ScorerWriting
{
    /// <summary>Writes what <see cref="Morphchecker.Learning.Scorer.Read"/> reads.</summary>
    public static ResourceWriter Scorer(this ResourceWriter writer, Scorer scorer) =>
        writer
            .Array(Encoding.UTF8.GetBytes(string.Join(Morphchecker.Learning.Scorer.NameSeparator, scorer.Names)))
            .Array(scorer.First)
            .Array(scorer.Second);
}
