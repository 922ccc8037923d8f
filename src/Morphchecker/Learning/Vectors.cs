using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Morphchecker.Learning;

/// <summary>Element-wise arithmetic on spans whose length is a multiple of 32.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> Of(Span<float> values) => MemoryMarshal.Cast<float, Vector<float>>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> Row(float[] matrix, int row, int width) => Of(matrix.AsSpan(row * width, width));

    /// <summary>A Padé approximation, within 0.0001 of tanh, that needs no exponential.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Tanh(Vector<float> x)
    {
        x = Vector.ClampNative(x, new Vector<float>(-4.97f), new Vector<float>(4.97f));
        var square = x * x;
        var above =
            ((((square + new Vector<float>(378)) * square) + new Vector<float>(17325)) * square)
            + new Vector<float>(135135);
        var below =
            (((((square * 28) + new Vector<float>(3150)) * square) + new Vector<float>(62370)) * square)
            + new Vector<float>(135135);
        return x * above / below;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Sigmoid(Vector<float> x) => (Tanh(x * 0.5f) * 0.5f) + new Vector<float>(0.5f);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<float> sum, ReadOnlySpan<float> values, float scale)
    {
        var target = Of(sum);
        var source = MemoryMarshal.Cast<float, Vector<float>>(values);
        for (int i = 0; i < target.Length; i++)
        {
            target[i] += source[i] * scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<float> sum, ReadOnlySpan<sbyte> values, float scale)
    {
        var target = Of(sum);
        var source = MemoryMarshal.Cast<sbyte, Vector<sbyte>>(values);
        for (int i = 0; i < source.Length; i++)
        {
            Vector.Widen(source[i], out var low, out var high);
            Vector.Widen(low, out var a, out var b);
            Vector.Widen(high, out var c, out var d);
            target[4 * i] += Vector.ConvertToSingle(a) * scale;
            target[(4 * i) + 1] += Vector.ConvertToSingle(b) * scale;
            target[(4 * i) + 2] += Vector.ConvertToSingle(c) * scale;
            target[(4 * i) + 3] += Vector.ConvertToSingle(d) * scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rectify(Span<float> values)
    {
        foreach (ref var value in Of(values))
        {
            value = Vector.MaxNative(value, Vector<float>.Zero);
        }
    }

    /// <summary>The logarithm of the sum of the exponentials. Any length will do.</summary>
    public static float LogSumExp(ReadOnlySpan<float> scores)
    {
        float most = float.MinValue,
            sum = 0;
        foreach (float score in scores)
        {
            most = Math.Max(most, score);
        }

        foreach (float score in scores)
        {
            sum += MathF.Exp(score - most);
        }

        return most + MathF.Log(sum);
    }

    /// <summary>The array itself when it is long enough, else a new one with room to spare.</summary>
    public static float[] AtLeast(ref float[] buffer, int length) =>
        buffer.Length >= length ? buffer : buffer = new float[length + (length / 4)];
}
