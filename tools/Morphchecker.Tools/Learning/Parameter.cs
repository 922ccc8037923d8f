using System.Numerics;
using System.Runtime.CompilerServices;
using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>A row-major matrix of weights with its gradient, updated by Adam.</summary>
internal sealed class Parameter
{
    public const float VarianceMemory = 0.99f;

    /// <summary>Keeps the moments out of the denormal range, where arithmetic is slow.</summary>
    public const float Floor = 1e-10f;

    private const float Momentum = 0.9f;

    private readonly float[] mean;
    private readonly float[] variance;

    public Parameter(int rows, int columns, float spread, Random random, int workers = 1)
    {
        (Rows, Columns) = (rows, columns);
        Values = Uniform(rows * columns, spread, random);
        Gradients = [.. Enumerable.Range(0, workers).Select(_ => new float[Values.Length])];
        (mean, variance) = (new float[Values.Length], new float[Values.Length]);
    }

    public int Rows { get; }

    public int Columns { get; }

    public float[] Values { get; }

    /// <summary>Each worker adds to its own.</summary>
    public float[][] Gradients { get; }

    public float[] Gradient => Gradients[0];

    /// <summary>All that a checkpoint must keep.</summary>
    public float[][] State => [Values, mean, variance];

    public static float[] Uniform(int count, float spread, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => ((2 * random.NextSingle()) - 1) * spread)];

    /// <summary>Takes a step and clears the gradients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(float rate, float decay)
    {
        foreach (float[] other in Gradients.AsSpan(1))
        {
            Vectors.AddScaled(Gradient, other, 1);
            Array.Clear(other);
        }

        var weights = Vectors.Of(Values);
        var slopes = Vectors.Of(Gradient);
        var means = Vectors.Of(mean);
        var variances = Vectors.Of(variance);
        var floor = new Vector<float>(Floor);
        for (int i = 0; i < weights.Length; i++)
        {
            means[i] = (means[i] * Momentum) + ((slopes[i] + floor) * (1 - Momentum));
            variances[i] = (variances[i] * VarianceMemory) + (slopes[i] * slopes[i] * (1 - VarianceMemory)) + floor;
            weights[i] -= ((means[i] / Vector.SquareRoot(variances[i])) + (weights[i] * decay)) * rate;
            slopes[i] = Vector<float>.Zero;
        }
    }
}
