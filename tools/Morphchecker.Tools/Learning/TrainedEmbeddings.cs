using System.Runtime.CompilerServices;
using Morphchecker.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>
/// A vector for each feature. Rows are met too seldom for momentum to mean anything, so a step touches only those of
/// its batch, and each row has one variance.
/// </summary>
internal sealed class TrainedEmbeddings(int features, int width, Random random)
{
    private const float Spread = 0.05f;

    private readonly float[] variances = new float[features];

    /// <summary>How much of each variance is made of real gradients; 0 for a row that has had none.</summary>
    private readonly float[] seen = new float[features];
    private readonly int[] slots = [.. Enumerable.Repeat(-1, features)];
    private readonly List<int> touched = [];
    private float[] gradients = [];
    private bool inherited;

    public float[] Values { get; } = Parameter.Uniform(features * width, Spread, random);

    public float[][] State => [Values, variances, seen];

    public Span<float> this[int feature] => Values.AsSpan(feature * width, width);

    public void Inherit(SequenceModel old)
    {
        inherited = true;
        Array.Clear(Values);
        for (int feature = 0; feature < features; feature++)
        {
            old.AddEmbedding(feature, this[feature]);
        }
    }

    /// <summary>What has been added for a feature since the last update.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<float> Gradient(int feature)
    {
        if (slots[feature] < 0)
        {
            slots[feature] = touched.Count;
            touched.Add(feature);
            if (gradients.Length < touched.Count * width)
            {
                Array.Resize(ref gradients, 2 * touched.Count * width);
            }
        }

        return gradients.AsSpan(slots[feature] * width, width);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(float rate, float decay)
    {
        const float Memory = Parameter.VarianceMemory;
        foreach (int feature in touched)
        {
            var gradient = Gradient(feature);
            float square = (Vectors.Dot(gradient, gradient) / width) + Parameter.Floor;
            variances[feature] = (variances[feature] * Memory) + (square * (1 - Memory));
            seen[feature] = (seen[feature] * Memory) + (1 - Memory);
            Vectors.AddScaled(this[feature], this[feature], -rate * decay);
            Vectors.AddScaled(this[feature], gradient, -rate / MathF.Sqrt(variances[feature] / seen[feature]));
            gradient.Clear();
            slots[feature] = -1;
        }

        touched.Clear();
    }

    /// <summary>In 8 bits. A row that was never trained is noise, and is written as zeros.</summary>
    public void Write(ResourceWriter writer)
    {
        var steps = new sbyte[Values.Length];
        float[] scales = new float[features];
        for (int feature = 0; feature < features; feature++)
        {
            var row = this[feature];
            foreach (float value in inherited || seen[feature] > 0 ? row : default)
            {
                scales[feature] = Math.Max(scales[feature], Math.Abs(value) / sbyte.MaxValue);
            }

            for (int i = 0; i < width && scales[feature] > 0; i++)
            {
                steps[(feature * width) + i] = (sbyte)MathF.Round(row[i] / scales[feature]);
            }
        }

        writer.Array(steps).Array(scales);
    }
}
