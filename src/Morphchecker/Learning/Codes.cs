using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Morphchecker.Learning;

/// <summary>Rows of activations in 7 bits, each row with a step of its own, so that no row affects another.</summary>
internal sealed class Codes
{
    /// <summary>The code of 0 in a signed row.</summary>
    public const int Zero = 64;

    /// <summary>The steps on either side of 0 in a signed row.</summary>
    public const int SignedSteps = 63;
    public const float SmallestStep = 1e-12f;

    private const int UnsignedSteps = 127;

    private byte[] bytes = [];
    private float[] steps = [];

    public int Width { get; private set; }

    /// <summary>What one step of each row is worth.</summary>
    public float[] Steps => steps;

    /// <summary>From the start of a row to the end of all.</summary>
    public Span<byte> From(int row) => bytes.AsSpan(row * Width);

    /// <summary>Makes room. What the rows held is lost.</summary>
    public void Reserve(int rows, int width)
    {
        Width = width;
        Vectors.AtLeast(ref bytes, rows * width);
        Vectors.AtLeast(ref steps, rows);
    }

    /// <summary>Rounds values into a row. Unsigned values may not be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int row, Span<float> values, bool signed)
    {
        float largest = LargestMagnitude(values);
        steps[row] = Math.Max(SmallestStep, largest / (signed ? SignedSteps : UnsignedSteps));
        Round(values, 1 / steps[row], signed ? Zero : 0, From(row));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Round(Span<float> values, float stepsInOne, int zero, Span<byte> codes)
    {
        var source = Vectors.Of(values);
        var target = MemoryMarshal.Cast<byte, Vector<sbyte>>(codes[..values.Length]);
        var shift = new Vector<float>(zero + 0.5f);
        for (int i = 0; i < target.Length; i++)
        {
            var a = Vector.ConvertToInt32Native((source[4 * i] * stepsInOne) + shift);
            var b = Vector.ConvertToInt32Native((source[(4 * i) + 1] * stepsInOne) + shift);
            var c = Vector.ConvertToInt32Native((source[(4 * i) + 2] * stepsInOne) + shift);
            var d = Vector.ConvertToInt32Native((source[(4 * i) + 3] * stepsInOne) + shift);
            target[i] = Vector.Narrow(Vector.Narrow(a, b), Vector.Narrow(c, d));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float LargestMagnitude(Span<float> values)
    {
        var lanes = Vector<float>.Zero;
        foreach (var value in Vectors.Of(values))
        {
            lanes = Vector.MaxNative(lanes, Vector.Abs(value));
        }

        float largest = 0;
        for (int i = 0; i < Vector<float>.Count; i++)
        {
            largest = float.MaxNative(largest, lanes[i]);
        }

        return largest;
    }
}
