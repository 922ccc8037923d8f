using System.Collections.Concurrent;
using Morphchecker.Storage;

namespace Morphchecker.Learning;

/// <summary>The scores of one sequence: a row for each item.</summary>
internal readonly ref struct SequenceScores(ReadOnlySpan<float> scores, int outputs)
{
    private readonly ReadOnlySpan<float> scores = scores;

    public ReadOnlySpan<float> this[int item] => scores.Slice(item * outputs, outputs);
}

/// <summary>A trained <see cref="SequenceNetwork"/> with its embeddings. The segmenter, the tagger and the error model are each one.</summary>
internal sealed class SequenceModel
{
    // Enough rows to fill the matrix kernel, and few enough to stay in the processor's cache.
    private const int BatchItems = 480;

    // A pool grows with the passes that run at once; buffers kept per thread would grow with the thread pool.
    private static readonly ConcurrentStack<Activations> Spare = new();

    private readonly MappedArray<sbyte> embeddings;
    private readonly MappedArray<float> scales;
    private readonly SequenceNetwork network;

    public SequenceModel(ResourceFile file)
    {
        PackedMatrix Matrix()
        {
            var shape = file.ReadArray<int>();
            return new PackedMatrix(shape[0], shape[1]).Fill(file.ReadArray<float>().Span);
        }

        DenseLayer Dense() => new(Matrix(), file.ReadArray<float>().Span.ToArray());
        embeddings = file.ReadArray<sbyte>();
        scales = file.ReadArray<float>();
        Lstm[] lstms =
        [
            .. Enumerable.Range(0, file.ReadArray<int>()[0]).Select(i => new Lstm(Dense(), Matrix(), i % 2 == 1)),
        ];
        network = new SequenceNetwork(lstms, Dense(), Matrix(), Dense());
    }

    public delegate void Reader(int sequence, SequenceScores scores);

    /// <summary>Scores any number of sequences, batching those of like length. They reach the reader in no set order.</summary>
    public void Score(int count, Func<int, int> length, Action<int, SequenceBatch> describe, Reader read)
    {
        int[] order = [.. Enumerable.Range(0, count).OrderBy(length)];
        var pass = Spare.TryPop(out var spare) ? spare : new Activations(keepGates: false);
        for (int first = 0; first < count; )
        {
            var batch = new SequenceBatch();
            while (first + batch.Sequences < count && (batch.Items < BatchItems || batch.Sequences % 6 != 0))
            {
                describe(order[first + batch.Sequences], batch);
                batch.EndSequence();
            }

            Embed(batch, pass);
            network.Forward(batch, pass);
            for (int s = 0; s < batch.Sequences; s++)
            {
                read(
                    order[first++],
                    new SequenceScores(
                        pass.Scores.AsSpan(batch.Start(s) * network.Outputs, batch.Length(s) * network.Outputs),
                        network.Outputs
                    )
                );
            }
        }

        Spare.Push(pass);
    }

    private void Embed(SequenceBatch batch, Activations pass)
    {
        int width = network.EmbeddingWidth;
        var rows = Vectors.AtLeast(ref pass.Layers[0], batch.Items * width).AsSpan(0, batch.Items * width);
        rows.Clear();
        for (int item = 0; item < batch.Items; item++)
        {
            foreach (int feature in batch.Features(item))
            {
                Vectors.AddScaled(
                    rows.Slice(item * width, width),
                    embeddings.Span.Slice(feature * width, width),
                    scales[feature]
                );
            }
        }
    }
}
