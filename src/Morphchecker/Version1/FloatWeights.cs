using Morphchecker.Learning;
using Morphchecker.Storage;

namespace Morphchecker.Version1;

/// <summary>The first networks stored each matrix as rows of floats. They are rounded as they are read.</summary>
internal static class FloatWeights
{
    public static QuantizedMatrix Read(ResourceFile file, ReadOnlySpan<int> shape) =>
        QuantizedMatrix.Of(file.ReadArray<float>().Span, columns: shape[1]);
}
