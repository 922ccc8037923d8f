using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Morphchecker.Storage;

namespace Morphchecker.Learning;

/// <summary>The scores of one sequence: a row for each item.</summary>
/// <param name="scores">From the row of its first item on.</param>
/// <param name="outputs">The length of a row.</param>
/// <param name="rows">For each item, the number of its row.</param>
internal readonly ref struct SequenceScores(ReadOnlySpan<float> scores, int outputs, ReadOnlySpan<int> rows)
{
    private readonly ReadOnlySpan<float> scores = scores;
    private readonly ReadOnlySpan<int> rows = rows;

    public int Length => rows.Length;

    public ReadOnlySpan<float> this[int item] => scores.Slice(rows[item] * outputs, outputs);
}

/// <summary>
/// Bidirectional LSTM layers over embedded items, then a rectified layer that also sees the item's own embedding,
/// then a score for each output. The segmenter, the parser and the error model are each one. Products are exact
/// integers and the rest is done element by element, so a score depends on neither the batch nor the processor.
/// </summary>
internal sealed class SequenceModel
{
    // Enough rows to fill the matrix kernel, and few enough to stay in the processor's cache.
    private const int BatchItems = 256;
    private const int ItemsAhead = 2;

    // A pool grows with the passes that run at once; buffers kept per thread would grow with the thread pool.
    private readonly ConcurrentStack<Pass> spare = new();
    private readonly MappedArray<sbyte> embeddings;
    private readonly MappedArray<float> scales;

    public SequenceModel(ResourceFile file)
    {
        embeddings = file.ReadArray<sbyte>();
        scales = file.ReadArray<float>();
        Lstms = new Lstm[file.ReadArray<int>()[0]];
        for (int i = 0; i < Lstms.Length; i++)
        {
            Lstms[i] = new Lstm(DenseLayer.Read(file), QuantizedMatrix.Read(file), backward: i % 2 == 1);
        }

        Hidden = DenseLayer.Read(file);
        Shortcut = QuantizedMatrix.Read(file);
        Output = DenseLayer.Read(file);
    }

    public delegate void Reader(int sequence, SequenceScores scores);

    public int Features => scales.Length;

    public int EmbeddingWidth => Shortcut.Rows;

    /// <summary>The forward and the backward direction of each layer in turn.</summary>
    public Lstm[] Lstms { get; }

    /// <summary>Reads the last LSTM layer.</summary>
    public DenseLayer Hidden { get; }

    /// <summary>Adds the embedding to the hidden layer.</summary>
    public QuantizedMatrix Shortcut { get; }

    public DenseLayer Output { get; }

    /// <summary>Scores sequences, batching those of like length. They reach the reader in no set order.</summary>
    public void Score(int count, Func<int, int> length, Action<int, SequenceBatch> describe, Reader read)
    {
        int[] order = [.. Enumerable.Range(0, count).OrderByDescending(length)];
        var pass = spare.TryPop(out var used) ? used : new Pass();
        var batch = new SequenceBatch();
        for (int first = 0; first < count; first += batch.Sequences)
        {
            batch.Clear();
            while (first + batch.Sequences < count && !IsFull(batch))
            {
                describe(order[first + batch.Sequences], batch);
                batch.EndSequence();
            }

            Run(batch, pass);
            for (int s = 0; s < batch.Sequences; s++)
            {
                var scores = pass.Scores.AsSpan(batch.Length(s) == 0 ? 0 : s * Output.Width);
                read(
                    order[first + s],
                    new SequenceScores(scores, Output.Width, pass.Rows.FirstRows[..batch.Length(s)])
                );
            }
        }

        spare.Push(pass);
    }

    public void AddEmbedding(int feature, Span<float> sum) =>
        Vectors.AddScaled(sum, embeddings.Slice(feature * sum.Length, sum.Length), scales[feature]);

    private static bool IsFull(SequenceBatch batch) =>
        batch.Items >= BatchItems && batch.Sequences % IntegerProduct.Tile == 0;

    private void Run(SequenceBatch batch, Pass pass)
    {
        pass.Rows.Arrange(batch.Sequences, batch.Length);
        Embed(batch, pass);
        var below = pass.Embedded;
        for (int i = 0; i < Lstms.Length; i += 2)
        {
            var states = pass.States[i / 2 % 2];
            states.Reserve(pass.Rows.Count, 2 * Lstms[i].Width);
            states.Steps.AsSpan(0, pass.Rows.Count).Fill(Lstm.StateStep);
            Lstms[i].Run(pass, below, states);
            Lstms[i + 1].Run(pass, below, states);
            below = states;
        }

        FillHidden(pass, below);
        FillScores(pass);
    }

    private void Embed(SequenceBatch batch, Pass pass)
    {
        pass.Embedded.Reserve(pass.Rows.Count, EmbeddingWidth);
        var sum = Vectors.AtLeast(ref pass.Row, EmbeddingWidth).AsSpan(0, EmbeddingWidth);
        for (int s = 0; s < batch.Sequences; s++)
        {
            for (int position = 0; position < batch.Length(s); position++)
            {
                int item = batch.Start(s) + position;
                Prefetch(batch.Features(Math.Min(item + ItemsAhead, batch.Items - 1)));
                sum.Clear();
                foreach (int feature in batch.Features(item))
                {
                    AddEmbedding(feature, sum);
                }

                pass.Embedded.Set(pass.Rows.FirstRows[position] + s, sum, signed: true);
            }
        }
    }

    // The table is larger than the cache, and waiting for a rare word's rows costs more than adding them.
    private unsafe void Prefetch(ReadOnlySpan<int> features)
    {
        if (!Sse.IsSupported)
        {
            return;
        }

        int width = EmbeddingWidth;
        foreach (int feature in features)
        {
            fixed (sbyte* row = embeddings.Slice(feature * width, width))
            {
                Sse.Prefetch0(row);
                Sse.Prefetch0(row + (width / 2));
                Sse.Prefetch0(row + width - 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillHidden(Pass pass, Codes states)
    {
        int width = Hidden.Width;
        int[] fromStates = Vectors.AtLeast(ref pass.Sums, pass.Rows.Count * width);
        int[] fromItem = Vectors.AtLeast(ref pass.MoreSums, pass.Rows.Count * width);
        Hidden.Weights.Multiply(states.From(0), states.Width, pass.Rows.Count, signed: true, fromStates);
        Shortcut.Multiply(pass.Embedded.From(0), EmbeddingWidth, pass.Rows.Count, signed: true, fromItem);
        pass.Hidden.Reserve(pass.Rows.Count, width);
        var values = Vectors.AtLeast(ref pass.Row, width).AsSpan(0, width);
        var units = Vectors.Of(values);
        var stateScales = Vectors.Of(Hidden.Weights.Scales);
        var itemScales = Vectors.Of(Shortcut.Scales);
        var bias = Vectors.Of(Hidden.Bias);
        for (int row = 0; row < pass.Rows.Count; row++)
        {
            var context = MemoryMarshal.Cast<int, Vector<int>>(fromStates.AsSpan(row * width, width));
            var own = MemoryMarshal.Cast<int, Vector<int>>(fromItem.AsSpan(row * width, width));
            float step = pass.Embedded.Steps[row];
            for (int i = 0; i < units.Length; i++)
            {
                var sum = (Vector.ConvertToSingle(context[i]) * stateScales[i] * Lstm.StateStep) + bias[i];
                sum += Vector.ConvertToSingle(own[i]) * itemScales[i] * step;
                units[i] = Vector.MaxNative(sum, Vector<float>.Zero);
            }

            pass.Hidden.Set(row, values, signed: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillScores(Pass pass)
    {
        var sums = MemoryMarshal.Cast<float, int>(
            Vectors.AtLeast(ref pass.Scores, pass.Rows.Count * Output.Width).AsSpan()
        );
        Output.Weights.Multiply(pass.Hidden.From(0), Hidden.Width, pass.Rows.Count, signed: false, sums);
        var outputScales = Vectors.Of(Output.Weights.Scales);
        var bias = Vectors.Of(Output.Bias);
        for (int row = 0; row < pass.Rows.Count; row++)
        {
            var scores = Vectors.Row(pass.Scores, row, Output.Width);
            float step = pass.Hidden.Steps[row];
            for (int i = 0; i < scores.Length; i++)
            {
                scores[i] =
                    (Vector.ConvertToSingle(Vector.AsVectorInt32(scores[i])) * outputScales[i] * step) + bias[i];
            }
        }
    }
}
