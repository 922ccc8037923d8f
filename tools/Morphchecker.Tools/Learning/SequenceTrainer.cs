using System.Runtime.CompilerServices;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>
/// Trains a <see cref="SequenceModel"/>. Each worker's randomness comes from its number and the step's, and gradients
/// are added in a fixed order, so a run can be repeated, or resumed, to the byte.
/// </summary>
internal sealed class SequenceTrainer
{
    /// <summary>A row of the embeddings is stepped far less often than a layer.</summary>
    private const float EmbeddingRateFactor = 2;
    private const double WarmUp = 0.02;
    private const double LeastRate = 0.01;

    private readonly Worker[] workers;
    private Dropout? dropout;

    public SequenceTrainer(NetworkShape shape, int workers = 1)
    {
        Network = new TrainedNetwork(shape, workers, new Random(1));
        this.workers = [.. Enumerable.Range(0, workers).Select(number => new Worker(Network, number))];
    }

    /// <summary>Adds an item's gradient to <paramref name="errors"/> and returns its loss.</summary>
    public delegate float Loss(int item, ReadOnlySpan<float> scores, Span<float> errors);

    public TrainedNetwork Network { get; }

    /// <summary>How many have been taken.</summary>
    public int Steps { get; set; }

    /// <summary>The share of features hidden at each step, so that none is relied on alone.</summary>
    public float FeatureDropout { get; init; }

    /// <summary>The share of units zeroed at each step, in the embeddings and after each LSTM layer.</summary>
    public float UnitDropout { get; init; }

    public float Decay { get; init; } = 0.02f;

    /// <summary>A short warm-up, then a straight fall to nothing.</summary>
    public static float Rate(float peak, double progress) =>
        (float)(peak * Math.Min(WarmUp + (progress / WarmUp), Math.Max(LeastRate, 1 - progress)));

    /// <summary>Cross-entropy among some outputs, of which any that <paramref name="right"/> lists will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Softmax(
        ReadOnlySpan<float> scores,
        Span<float> errors,
        ReadOnlySpan<int> choices,
        ReadOnlySpan<int> right,
        float weight = 1
    )
    {
        Span<float> shares = stackalloc float[choices.Length];
        for (int i = 0; i < choices.Length; i++)
        {
            shares[i] = scores[choices[i]];
        }

        Vectors.Softmax(shares);
        float good = float.Epsilon;
        for (int i = 0; i < choices.Length; i++)
        {
            good += right.Contains(choices[i]) ? shares[i] : 0;
        }

        for (int i = 0; i < choices.Length; i++)
        {
            errors[choices[i]] += weight * (shares[i] - (right.Contains(choices[i]) ? shares[i] / good : 0));
        }

        return -weight * MathF.Log(good);
    }

    /// <summary>A step of a single worker, whose loss is a sum over items.</summary>
    public float Step(SequenceBatch batch, Loss loss, float rate)
    {
        float OfItems(int sequence, SequenceScores scores, SequenceErrors errors)
        {
            float sum = 0;
            for (int i = 0; i < scores.Length; i++)
            {
                sum += loss(batch.Start(sequence) + i, scores[i], errors[i]);
            }

            return sum;
        }

        return Step(_ => new TrainingBatch(batch, OfItems), rate);
    }

    /// <summary>Each worker draws a batch; then all their gradients make one step. Returns the loss.</summary>
    public float Step(Func<Random, TrainingBatch> draw, float rate)
    {
        float loss = FindGradients(draw);
        Parallel.Invoke(
            () => Network.Embeddings.Update(rate * EmbeddingRateFactor, Decay),
            () => Array.ForEach(Network.Layers, layer => layer.Update(rate, Decay))
        );
        Steps++;
        return loss;
    }

    /// <summary>Adds to the network's gradients, and returns the loss.</summary>
    public float FindGradients(Func<Random, TrainingBatch> draw)
    {
        dropout ??= new Dropout(UnitDropout, new Random(1));
        float[] losses = new float[workers.Length];
        Parallel.For(0, workers.Length, number =>
        {
            // Generators with neighbouring seeds start alike.
            var random = new Random((int)Hashing.Combine((ulong)Steps, (ulong)number));
            losses[number] = workers[number].Run(draw(random), FeatureDropout, dropout, random);
        });
        Array.ForEach(workers, worker => worker.AddEmbeddingGradients());
        return losses.Sum();
    }

    public ResourceWriter Write(ResourceWriter writer) => Network.Write(writer);
}
