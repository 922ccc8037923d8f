using Morphchecker.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>The sizes of a <see cref="SequenceModel"/>. Widths are multiples of 32.</summary>
internal sealed record NetworkShape(int Features, int Embedding, int[] Layers, int Hidden, int Outputs)
{
    /// <summary>The width of what a layer reads: the embedding, or both directions of the layer below.</summary>
    public int Below(int layer) => layer == 0 ? Embedding : 2 * Layers[layer - 1];
}

/// <summary>The weights of a <see cref="SequenceModel"/> under training.</summary>
internal sealed class TrainedNetwork
{
    /// <summary>Scores start small, so that a new output layer does not upset inherited layers.</summary>
    private const float OutputGain = 0.3f;

    public TrainedNetwork(NetworkShape shape, int workers, Random random)
    {
        Shape = shape;
        Embeddings = new TrainedEmbeddings(shape.Features, shape.Embedding, random);
        Lstms = new TrainedLstm[2 * shape.Layers.Length];
        for (int i = 0; i < Lstms.Length; i++)
        {
            Lstms[i] = new TrainedLstm(shape.Below(i / 2), shape.Layers[i / 2], backward: i % 2 == 1, random, workers);
        }

        int outputs = (shape.Outputs + PackedMatrix.Panel - 1) / PackedMatrix.Panel * PackedMatrix.Panel;
        Hidden = new TrainedLayer(shape.Below(shape.Layers.Length), shape.Hidden, random, workers);
        Shortcut = new TrainedLayer(shape.Embedding, shape.Hidden, random, workers, hasBias: false);
        Output = new TrainedLayer(shape.Hidden, outputs, random, workers, gain: OutputGain);
        Layers = [.. Lstms.SelectMany(lstm => new[] { lstm.Input, lstm.Recurrent }), Hidden, Shortcut, Output];
    }

    public NetworkShape Shape { get; }

    public TrainedEmbeddings Embeddings { get; }

    public TrainedLstm[] Lstms { get; }

    public TrainedLayer Hidden { get; }

    public TrainedLayer Shortcut { get; }

    public TrainedLayer Output { get; }

    /// <summary>Every matrix, in the order of the file.</summary>
    public TrainedLayer[] Layers { get; }

    /// <summary>All that a checkpoint must keep.</summary>
    public float[][] State =>
        [.. Embeddings.State, .. Layers.SelectMany(layer => layer.Weights.State.Concat(layer.Bias.State))];

    /// <summary>Starts from a model with the same embeddings and depth, whose layers may be narrower.</summary>
    /// <param name="old">The model.</param>
    /// <param name="withOutputs">Whether its task is the same, so that it starts by giving the same scores.</param>
    public void Inherit(SequenceModel old, bool withOutputs)
    {
        const int Directions = 2;
        Embeddings.Inherit(old);
        for (int i = 0; i < Lstms.Length; i++)
        {
            Lstms[i].Inherit(old.Lstms[i], inputBlocks: i < Directions ? 1 : Directions);
        }

        Hidden.Inherit(old.Hidden.Weights, old.Hidden.Bias, inputBlocks: Directions);
        Shortcut.Inherit(old.Shortcut, bias: null);
        if (withOutputs)
        {
            Output.Inherit(old.Output.Weights, old.Output.Bias);
        }
    }

    public ResourceWriter Write(ResourceWriter writer)
    {
        Embeddings.Write(writer);
        writer.Array([Lstms.Length]);
        Array.ForEach(Layers, layer => layer.Write(writer));
        return writer;
    }
}
