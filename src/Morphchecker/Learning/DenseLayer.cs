namespace Morphchecker.Learning;

/// <summary>An affine map.</summary>
internal sealed class DenseLayer(PackedMatrix weights, float[] bias)
{
    public PackedMatrix Weights => weights;

    public int Width => bias.Length;

    public void Forward(ReadOnlySpan<float> input, int count, Span<float> output)
    {
        for (int row = 0; row < count; row++)
        {
            bias.CopyTo(output[(row * Width)..]);
        }

        weights.Multiply(input, count, output);
    }
}
