using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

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

    /// <summary>Summed in lanes of 128 bits on any processor, so that the order of additions is fixed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        var left = MemoryMarshal.Cast<float, Vector128<float>>(a);
        var right = MemoryMarshal.Cast<float, Vector128<float>>(b);
        var (even, odd) = (Vector128<float>.Zero, Vector128<float>.Zero);
        for (int i = 0; i + 1 < left.Length; i += 2)
        {
            even += left[i] * right[i];
            odd += left[i + 1] * right[i + 1];
        }

        var sum = even + odd;
        return sum[0] + sum[1] + (sum[2] + sum[3]);
    }

    /// <summary>Turns scores into probabilities, none of them 0. Any length will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Softmax(Span<float> scores)
    {
        float most = float.MinValue;
        foreach (float score in scores)
        {
            most = float.MaxNative(most, score);
        }

        float sum = 0;
        foreach (ref float score in scores)
        {
            score = Decay(most - score);
            sum += score;
        }

        float share = 1 / sum;
        foreach (ref float score in scores)
        {
            score *= share;
        }
    }

    /// <summary>e to the minus x, within 0.01%. Unlike the system's exponential, it is the same everywhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Decay(float x)
    {
        const float Log2OfE = 1.442695f;
        const int MostHalvings = 60;
        const int ExponentBias = 127;
        const int MantissaBits = 23;
        float halvings = float.MinNative(x * Log2OfE, MostHalvings);
        int whole = float.ConvertToIntegerNative<int>(halvings + 0.5f);
        float rest = (whole - halvings) * (1 / Log2OfE);
        float series = 1 + (rest * (1 + (rest * ((1f / 2) + (rest * ((1f / 6) + (rest * (1f / 24))))))));
        return series * BitConverter.Int32BitsToSingle((ExponentBias - whole) << MantissaBits);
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

    /// <summary>Like <see cref="AtLeast"/>, with zeros in that length.</summary>
    public static float[] Cleared(ref float[] buffer, int length)
    {
        Array.Clear(AtLeast(ref buffer, length), 0, length);
        return buffer;
    }

    /// <summary>The array itself when it is long enough, else a new one with room to spare.</summary>
    public static T[] AtLeast<T>(ref T[] buffer, int length) =>
        buffer.Length >= length ? buffer : buffer = new T[length + (length / 4)];
}
