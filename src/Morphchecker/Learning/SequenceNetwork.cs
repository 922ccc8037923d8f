namespace Morphchecker.Learning;

/// <summary>
/// Bidirectional LSTM layers over embedded items, then a rectified layer that also sees the item's own embedding,
/// then a score for each output.
/// </summary>
/// <param name="lstms">The forward and the backward direction of each layer in turn.</param>
/// <param name="hidden">Reads the last LSTM layer.</param>
/// <param name="shortcut">Reads the embedding.</param>
/// <param name="output">Gives the scores.</param>
internal sealed class SequenceNetwork(Lstm[] lstms, DenseLayer hidden, PackedMatrix shortcut, DenseLayer output)
{
    public Lstm[] Lstms => lstms;

    public int EmbeddingWidth => shortcut.Rows;

    public int Outputs => output.Width;

    /// <summary>Fills the scores from the embeddings in the first of the layers.</summary>
    public void Forward(SequenceBatch batch, Activations pass)
    {
        int items = batch.Items;
        pass.Order = [.. Enumerable.Range(0, batch.Sequences).OrderByDescending(batch.Length)];
        for (int i = 0; i < lstms.Length; i++)
        {
            int size = items * lstms[i].Width;
            lstms[i]
                .Forward(
                    batch,
                    pass.Order,
                    pass.Layers[i / 2],
                    Vectors.AtLeast(ref pass.Gates[pass.GatesOf(i)], 4 * size),
                    Vectors.AtLeast(ref pass.Cells[pass.GatesOf(i)], size),
                    Vectors.AtLeast(ref pass.Layers[(i / 2) + 1], 2 * size),
                    ref pass.Scratch
                );
        }

        hidden.Forward(pass.Layers[lstms.Length / 2], items, Vectors.AtLeast(ref pass.Hidden, items * hidden.Width));
        shortcut.Multiply(pass.Layers[0], items, pass.Hidden);
        Vectors.Rectify(pass.Hidden.AsSpan(0, items * hidden.Width));
        output.Forward(pass.Hidden, items, Vectors.AtLeast(ref pass.Scores, items * Outputs));
    }
}
