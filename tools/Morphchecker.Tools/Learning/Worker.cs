using System.Numerics;
using System.Runtime.CompilerServices;
using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>Takes one batch forward and back through a network, into gradients of its own.</summary>
internal sealed class Worker(TrainedNetwork network, int number)
{
    private readonly NetworkShape shape = network.Shape;
    private readonly Positions rows = new();

    /// <summary>The features that escaped dropout, with the rows that they were added to.</summary>
    private readonly List<(int Row, int Feature)> kept = [];

    /// <summary>The embeddings, then each layer's outputs.</summary>
    private readonly float[][] layers = [.. Enumerable.Repeat(Array.Empty<float>(), network.Shape.Layers.Length + 1)];
    private readonly float[][] layerErrors =
    [
        .. Enumerable.Repeat(Array.Empty<float>(), network.Shape.Layers.Length + 1),
    ];

    private float[] hidden = [];
    private float[] hiddenErrors = [];
    private float[] scores = [];
    private float[] scoreErrors = [];

    private int Top => shape.Layers.Length;

    /// <summary>Returns the loss.</summary>
    public float Run(TrainingBatch batch, float featureDropout, Dropout dropout, Random random)
    {
        var sequences = batch.Sequences;
        int[] order = [.. Enumerable.Range(0, sequences.Sequences).OrderByDescending(sequences.Length)];
        int[] maskSeeds = [.. layers.Select(_ => random.Next())];
        rows.Arrange(order.Length, rank => sequences.Length(order[rank]));
        Embed(sequences, order, featureDropout, random);
        Forward(dropout, maskSeeds);

        int outputs = network.Output.Outputs;
        Vectors.Cleared(ref scoreErrors, rows.Count * outputs);
        float loss = 0;
        foreach (var (rank, sequence) in order.Index())
        {
            var own = rows.FirstRows[..sequences.Length(sequence)];
            var errors = new SequenceErrors(scoreErrors.AsSpan(rank * outputs), outputs, own);
            loss += batch.Loss(sequence, new SequenceScores(scores.AsSpan(rank * outputs), outputs, own), errors);
        }

        Backward(dropout, maskSeeds);
        return loss;
    }

    /// <summary>The embeddings have one gradient for all workers, who must add to it in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddEmbeddingGradients()
    {
        foreach (var (row, feature) in kept)
        {
            var errors = layerErrors[0].AsSpan(row * shape.Embedding, shape.Embedding);
            Vectors.AddScaled(network.Embeddings.Gradient(feature), errors, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Embed(SequenceBatch batch, int[] order, float featureDropout, Random random)
    {
        int width = shape.Embedding;
        float[] sums = Vectors.Cleared(ref layers[0], rows.Count * width);
        kept.Clear();
        foreach (var (rank, sequence) in order.Index())
        {
            for (int position = 0; position < batch.Length(sequence); position++)
            {
                int row = rows.FirstRows[position] + rank;
                foreach (int feature in batch.Features(batch.Start(sequence) + position))
                {
                    if (random.NextSingle() >= featureDropout)
                    {
                        kept.Add((row, feature));
                        Vectors.AddScaled(sums.AsSpan(row * width, width), network.Embeddings[feature], 1);
                    }
                }
            }
        }
    }

    private void Forward(Dropout dropout, int[] maskSeeds)
    {
        int count = rows.Count;
        dropout.Apply(layers[0], count, shape.Embedding, maskSeeds[0]);
        for (int layer = 0; layer < Top; layer++)
        {
            float[] outputs = Vectors.AtLeast(ref layers[layer + 1], count * shape.Below(layer + 1));
            network.Lstms[2 * layer].Forward(number, rows, layers[layer], outputs);
            network.Lstms[(2 * layer) + 1].Forward(number, rows, layers[layer], outputs);
            dropout.Apply(outputs, count, shape.Below(layer + 1), maskSeeds[layer + 1]);
        }

        network.Hidden.Forward(layers[Top], count, Vectors.AtLeast(ref hidden, count * shape.Hidden));
        network.Shortcut.AddTo(layers[0], count, hidden);
        Vectors.Rectify(hidden.AsSpan(0, count * shape.Hidden));
        network.Output.Forward(hidden, count, Vectors.AtLeast(ref scores, count * network.Output.Outputs));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(Dropout dropout, int[] maskSeeds)
    {
        int count = rows.Count;
        network.Output.Learn(number, hidden, scoreErrors, count);
        network.Output.Propagate(scoreErrors, count, Vectors.Cleared(ref hiddenErrors, count * shape.Hidden));
        var units = Vectors.Of(hidden.AsSpan(0, count * shape.Hidden));
        var flowing = Vectors.Of(hiddenErrors.AsSpan(0, count * shape.Hidden));
        for (int i = 0; i < units.Length; i++)
        {
            flowing[i] &= Vector.GreaterThan<float>(units[i], default);
        }

        for (int layer = 0; layer <= Top; layer++)
        {
            Vectors.Cleared(ref layerErrors[layer], count * shape.Below(layer));
        }

        network.Hidden.Learn(number, layers[Top], hiddenErrors, count);
        network.Hidden.Propagate(hiddenErrors, count, layerErrors[Top]);
        network.Shortcut.Learn(number, layers[0], hiddenErrors, count);
        network.Shortcut.Propagate(hiddenErrors, count, layerErrors[0]);
        for (int layer = Top - 1; layer >= 0; layer--)
        {
            float[] above = layerErrors[layer + 1];
            dropout.Apply(above, count, shape.Below(layer + 1), maskSeeds[layer + 1]);
            network.Lstms[2 * layer].Backward(number, rows, layers[layer], above, layerErrors[layer]);
            network.Lstms[(2 * layer) + 1].Backward(number, rows, layers[layer], above, layerErrors[layer]);
        }

        dropout.Apply(layerErrors[0], count, shape.Embedding, maskSeeds[0]);
    }
}
