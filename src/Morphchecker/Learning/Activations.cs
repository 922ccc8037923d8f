namespace Morphchecker.Learning;

/// <summary>The buffers of one pass through a <see cref="SequenceNetwork"/>, reused from batch to batch.</summary>
/// <param name="keepGates">Whether each direction of each layer gets gates of its own, as training needs.</param>
internal sealed class Activations(bool keepGates)
{
    private const int MostLayers = 4;

    /// <summary>The embeddings, then each layer's outputs.</summary>
    public readonly float[][] Layers = [.. Enumerable.Repeat(Array.Empty<float>(), MostLayers + 1)];
    public readonly float[][] Gates = [.. Enumerable.Repeat(Array.Empty<float>(), 2 * MostLayers)];
    public readonly float[][] Cells = [.. Enumerable.Repeat(Array.Empty<float>(), 2 * MostLayers)];
    public float[] Hidden = [];
    public float[] Scores = [];
    public float[] Scratch = [];
    public int[] Order = [];

    public int GatesOf(int lstm) => keepGates ? lstm : 0;
}
