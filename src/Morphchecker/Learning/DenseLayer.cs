using Morphchecker.Storage;

namespace Morphchecker.Learning;

/// <summary>An affine map.</summary>
internal sealed record DenseLayer(QuantizedMatrix Weights, float[] Bias)
{
    public int Width => Bias.Length;

    public static DenseLayer Read(ResourceFile file) =>
        new(QuantizedMatrix.Read(file), file.ReadArray<float>().Span.ToArray());
}
