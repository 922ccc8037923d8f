using System.Numerics;
using System.Runtime.CompilerServices;
using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>A row-major matrix of weights with its gradient, updated by Adam.</summary>
internal sealed class Parameter
{
    private readonly float[] mean;
    private readonly float[] variance;

    public Parameter(int rows, int columns, float spread, Random random)
    {
        (Rows, Columns) = (rows, columns);
        Values = [.. Enumerable.Range(0, rows * columns).Select(_ => ((2 * random.NextSingle()) - 1) * spread)];
        (Gradient, mean, variance) = (new float[Values.Length], new float[Values.Length], new float[Values.Length]);
    }

    public int Rows { get; }

    public int Columns { get; }

    public float[] Values { get; }

    public float[] Gradient { get; }

    public void Update(float rate, float decay) => Update(0, Rows, rate, decay, 0.9f);

    /// <summary>Steps some rows and clears their gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int firstRow, int rows, float rate, float decay, float momentum)
    {
        Span<Vector<float>> Part(float[] all) => Vectors.Of(all.AsSpan(firstRow * Columns, rows * Columns));
        Span<Vector<float>> w = Part(Values),
            g = Part(Gradient),
            m = Part(mean),
            v = Part(variance);

        // The floor keeps the moments out of the denormal range, where arithmetic is slow.
        Vector<float> floor = new(1e-10f);
        for (int i = 0; i < w.Length; i++)
        {
            m[i] = (m[i] * momentum) + ((g[i] + floor) * (1 - momentum));
            v[i] = (v[i] * 0.99f) + (g[i] * g[i] * 0.01f) + floor;
            w[i] -= ((m[i] / Vector.SquareRoot(v[i])) + (w[i] * decay)) * rate;
            g[i] = Vector<float>.Zero;
        }
    }
}
