using System.Runtime.CompilerServices;
using Morphchecker.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

internal sealed record NetworkShape(int Features, int Embedding, int[] Layers, int Hidden, int Outputs);

/// <summary>Trains a <see cref="SequenceModel"/> on one thread from a fixed seed, so that a run can be repeated to the byte.</summary>
internal sealed class SequenceTrainer
{
    private readonly Random random = new(1);
    private readonly NetworkShape shape;
    private readonly Parameter embeddings;
    private readonly bool[] used;
    private readonly TrainedLstm[] lstms;
    private readonly TrainedLayer hidden;
    private readonly TrainedLayer shortcut;
    private readonly TrainedLayer output;
    private readonly SequenceNetwork network;
    private readonly Activations pass = new(keepGates: true);
    private readonly Activations errors = new(keepGates: false);

    public SequenceTrainer(NetworkShape shape)
    {
        this.shape = shape;
        embeddings = new Parameter(shape.Features, shape.Embedding, 0.05f, random);
        used = new bool[shape.Features];
        lstms =
        [
            .. shape.Layers.SelectMany(
                (width, layer) =>
                    Enumerable
                        .Range(0, 2)
                        .Select(direction => new TrainedLstm(
                            layer == 0 ? shape.Embedding : 2 * shape.Layers[layer - 1],
                            width,
                            direction == 1,
                            random
                        ))
            ),
        ];
        hidden = new TrainedLayer(2 * shape.Layers[^1], shape.Hidden, random);
        shortcut = new TrainedLayer(shape.Embedding, shape.Hidden, random);
        output = new TrainedLayer(
            shape.Hidden,
            (shape.Outputs + PackedMatrix.Panel - 1) / PackedMatrix.Panel * PackedMatrix.Panel,
            random
        );
        network = new SequenceNetwork(
            [.. lstms.Select(l => l.Lstm)],
            hidden.Layer,
            shortcut.Layer.Weights,
            output.Layer
        );
    }

    /// <summary>Adds an item's gradient to <paramref name="errors"/> and returns its loss.</summary>
    public delegate float Loss(int item, ReadOnlySpan<float> scores, Span<float> errors);

    /// <summary>The share of features hidden at each step, so that none is relied on alone.</summary>
    public float FeatureDropout { get; init; }

    /// <summary>The share of embedding units zeroed at each step.</summary>
    public float UnitDropout { get; init; }

    public float Decay { get; init; } = 0.02f;

    /// <summary>A short warm-up, then a straight fall to nothing.</summary>
    public static float Rate(float peak, double progress) =>
        (float)(peak * Math.Min(0.02 + (progress * 50), Math.Max(0.01, 1 - progress)));

    /// <summary>Cross-entropy among some outputs, of which any that <paramref name="right"/> lists will do.</summary>
    public static float Softmax(
        ReadOnlySpan<float> scores,
        Span<float> errors,
        ReadOnlySpan<int> choices,
        ReadOnlySpan<int> right,
        float weight = 1
    )
    {
        Span<float> shares = stackalloc float[choices.Length];
        float most = float.MinValue,
            all = 0,
            good = 1e-20f;
        foreach (int choice in choices)
        {
            most = Math.Max(most, scores[choice]);
        }

        for (int i = 0; i < choices.Length; i++)
        {
            all += shares[i] = MathF.Exp(Math.Max(-30, scores[choices[i]] - most));
            good += right.Contains(choices[i]) ? shares[i] : 0;
        }

        for (int i = 0; i < choices.Length; i++)
        {
            errors[choices[i]] += weight * ((shares[i] / all) - (right.Contains(choices[i]) ? shares[i] / good : 0));
        }

        return weight * MathF.Log(all / good);
    }

    public float Step(SequenceBatch batch, Loss loss, float rate)
    {
        int items = batch.Items,
            outputs = network.Outputs;
        var (kept, mask) = Embed(batch);
        network.Forward(batch, pass);
        float total = 0;
        Cleared(ref errors.Scores, items * outputs);
        for (int item = 0; item < items; item++)
        {
            total += loss(
                item,
                pass.Scores.AsSpan(item * outputs, outputs),
                errors.Scores.AsSpan(item * outputs, outputs)
            );
        }

        Backward(batch);
        foreach (var layer in lstms.SelectMany(l => new[] { l.Input, l.Recurrent }).Concat([hidden, shortcut, output]))
        {
            layer.Update(rate, Decay);
        }

        UpdateEmbeddings(kept, mask, rate);
        return total;
    }

    public ResourceWriter Write(ResourceWriter writer)
    {
        float[][] rows =
        [
            .. embeddings
                .Values.Chunk(shape.Embedding)
                .Select((row, feature) => used[feature] ? row : new float[row.Length]),
        ];
        float[] scales = [.. rows.Select(row => row.Max(Math.Abs) / 127)];
        writer
            .Array(
                rows.SelectMany(
                    (row, feature) =>
                        row.Select(value => value == 0 ? (sbyte)0 : (sbyte)Math.Round(value / scales[feature]))
                )
            )
            .Array(scales)
            .Array([lstms.Length]);
        foreach (var lstm in lstms)
        {
            lstm.Input.Write(writer, withBias: true);
            lstm.Recurrent.Write(writer, withBias: false);
        }

        hidden.Write(writer, withBias: true);
        shortcut.Write(writer, withBias: false);
        output.Write(writer, withBias: true);
        return writer;
    }

    private static float[] Cleared(ref float[] buffer, int length)
    {
        Array.Clear(Vectors.AtLeast(ref buffer, length), 0, length);
        return buffer;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (List<(int Item, int Feature)> Kept, float[] Mask) Embed(SequenceBatch batch)
    {
        int width = shape.Embedding;
        var kept = new List<(int Item, int Feature)>(batch.Items * 16);
        float[] rows = Cleared(ref pass.Layers[0], batch.Items * width);
        for (int item = 0; item < batch.Items; item++)
        {
            foreach (int feature in batch.Features(item))
            {
                if (FeatureDropout == 0 || random.NextSingle() >= FeatureDropout)
                {
                    kept.Add((item, feature));
                    Vectors.AddScaled(
                        rows.AsSpan(item * width, width),
                        embeddings.Values.AsSpan(feature * width, width),
                        1
                    );
                }
            }
        }

        float[] mask = new float[UnitDropout > 0 ? batch.Items * width : 0];
        for (int i = 0; i < mask.Length; i++)
        {
            rows[i] *= mask[i] = random.NextSingle() < UnitDropout ? 0 : 1 / (1 - UnitDropout);
        }

        return (kept, mask);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(SequenceBatch batch)
    {
        int items = batch.Items,
            top = shape.Layers.Length;
        output.Learn(pass.Hidden, errors.Scores, items);
        output.Propagate(errors.Scores, items, Cleared(ref errors.Hidden, items * shape.Hidden));
        var active = Vectors.Of(pass.Hidden.AsSpan(0, items * shape.Hidden));
        var flowing = Vectors.Of(errors.Hidden.AsSpan(0, items * shape.Hidden));
        for (int i = 0; i < active.Length; i++)
        {
            flowing[i] &= System.Numerics.Vector.GreaterThan<float>(active[i], default);
        }

        for (int layer = 0; layer <= top; layer++)
        {
            Cleared(ref errors.Layers[layer], items * (layer == 0 ? shape.Embedding : 2 * shape.Layers[layer - 1]));
        }

        hidden.Learn(pass.Layers[top], errors.Hidden, items);
        hidden.Propagate(errors.Hidden, items, errors.Layers[top]);
        shortcut.Learn(pass.Layers[0], errors.Hidden, items);
        shortcut.Propagate(errors.Hidden, items, errors.Layers[0]);
        for (int i = lstms.Length - 1; i >= 0; i--)
        {
            lstms[i].Backward(batch, pass, i, errors.Layers[(i / 2) + 1], errors.Layers[i / 2]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateEmbeddings(List<(int Item, int Feature)> kept, float[] mask, float rate)
    {
        int width = shape.Embedding;
        for (int i = 0; i < mask.Length; i++)
        {
            errors.Layers[0][i] *= mask[i];
        }

        var touched = new HashSet<int>();
        foreach (var (item, feature) in kept)
        {
            touched.Add(feature);
            Vectors.AddScaled(
                embeddings.Gradient.AsSpan(feature * width, width),
                errors.Layers[0].AsSpan(item * width, width),
                1
            );
        }

        // Rows are met too seldom for momentum to mean anything.
        foreach (int feature in touched)
        {
            used[feature] = true;
            embeddings.Update(feature, 1, rate, Decay, momentum: 0);
        }
    }
}
