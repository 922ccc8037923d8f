using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Morphchecker.Storage;

namespace Morphchecker.Learning;

/// <summary>A perceptron with one rectified hidden layer, which weighs the evidence for a candidate.</summary>
/// <param name="first">A row of hidden weights for each feature, and then the bias row.</param>
/// <param name="second">The weight of each hidden unit.</param>
internal sealed class Scorer(float[] first, float[] second)
{
    public Scorer(ResourceFile file)
        : this(file.ReadArray<float>().Span.ToArray(), file.ReadArray<float>().Span.ToArray()) { }

    public float[] First => first;

    public float[] Second => second;

    public float Score(ReadOnlySpan<float> features) => Score(features, stackalloc float[second.Length]);

    public float Score(ReadOnlySpan<float> features, Span<float> hidden)
    {
        // 128-bit vectors are precompiled on every platform, so a cold start pays for no compilation here.
        var sums = MemoryMarshal.Cast<float, Vector128<float>>(hidden);
        var weights = MemoryMarshal.Cast<float, Vector128<float>>(first.AsSpan());
        weights.Slice(features.Length * sums.Length).CopyTo(sums);
        for (int f = 0; f < features.Length; f++)
        {
            if (features[f] != 0)
            {
                var row = weights.Slice(f * sums.Length, sums.Length);
                var value = Vector128.Create(features[f]);
                for (int i = 0; i < sums.Length; i++)
                {
                    sums[i] += row[i] * value;
                }
            }
        }

        var total = Vector128<float>.Zero;
        var outgoing = MemoryMarshal.Cast<float, Vector128<float>>(second.AsSpan());
        for (int i = 0; i < sums.Length; i++)
        {
            total += (sums[i] = Vector128.MaxNative(sums[i], Vector128<float>.Zero)) * outgoing[i];
        }

        return total[0] + total[1] + total[2] + total[3];
    }
}
