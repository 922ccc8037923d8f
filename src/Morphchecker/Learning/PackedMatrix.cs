using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Morphchecker.Learning;

/// <summary>
/// The right-hand side of a matrix product, stored in panels of 32 columns so that the kernel reads it in order.
/// Every cell is summed in the same order with fused multiply-adds, so results do not depend on batch or processor.
/// </summary>
internal sealed unsafe class PackedMatrix
{
    public const int Panel = 32;

    private const int Block = 6;

    private readonly float[] storage;
    private readonly float* cells;

    public PackedMatrix(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(columns % Panel, 0);
        (Rows, Columns) = (rows, columns);
        storage = GC.AllocateUninitializedArray<float>((rows * columns) + 16, pinned: true);
        cells = (float*)(((nuint)Unsafe.AsPointer(ref storage[0]) + 63) & ~(nuint)63);
    }

    private interface ILanes<T>
        where T : unmanaged
    {
        static abstract T Repeat(float value);

        static abstract T MultiplyAdd(T a, T b, T sum);
    }

    public int Rows { get; private set; }

    public int Columns { get; }

    /// <summary>Takes the values of a row-major matrix, which may have fewer rows than this one was made for.</summary>
    public PackedMatrix Fill(ReadOnlySpan<float> values)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(values.Length, storage.Length - 16);
        Rows = values.Length / Columns;
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < Columns; column += Panel)
            {
                values
                    .Slice((row * Columns) + column, Panel)
                    .CopyTo(new Span<float>(cells + (column * Rows) + (row * Panel), Panel));
            }
        }

        return this;
    }

    /// <summary>Adds left × this to the result. Both are row-major, with <paramref name="count"/> rows.</summary>
    public void Multiply(ReadOnlySpan<float> left, int count, Span<float> result) =>
        Multiply(left[..(count * Rows)], Rows, 1, count, result);

    /// <summary>Adds the transpose of left, times this, to the result. Left has <paramref name="count"/> columns.</summary>
    public void MultiplyTransposed(ReadOnlySpan<float> left, int count, Span<float> result) =>
        Multiply(left[..(count * Rows)], 1, count, count, result);

    private void Multiply(ReadOnlySpan<float> left, int rowStep, int columnStep, int count, Span<float> result)
    {
        fixed (
            float* a = left,
                c = result[..(count * Columns)]
        )
        {
            if (Vector512.IsHardwareAccelerated)
            {
                Kernel<Vector512<float>, Wide>(a, rowStep, columnStep, count, c);
            }
            else if (Vector256.IsHardwareAccelerated)
            {
                Kernel<Vector256<float>, Medium>(a, rowStep, columnStep, count, c);
            }
            else
            {
                Kernel<Vector128<float>, Narrow>(a, rowStep, columnStep, count, c);
            }
        }

        GC.KeepAlive(storage);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Kernel<T, TLanes>(float* left, nint rowStep, nint columnStep, int count, float* result)
        where T : unmanaged
        where TLanes : struct, ILanes<T>
    {
        for (int column = 0; column < Columns; column += 2 * sizeof(T) / sizeof(float))
        {
            float* first = cells + (column / Panel * Panel * Rows) + (column % Panel),
                end = first + (Rows * Panel);
            for (int row = 0; row < count; row += Block)
            {
                // Past the last row the block repeats that row, and stores the same sums again.
                nint last = count - 1 - row,
                    r1 = Math.Min(1, last),
                    r2 = Math.Min(2, last),
                    r3 = Math.Min(3, last),
                    r4 = Math.Min(4, last),
                    r5 = Math.Min(5, last);
                float* a = left + (row * rowStep),
                    c = result + (row * Columns) + column;
                T* c0 = (T*)c,
                    c1 = (T*)(c + (r1 * Columns)),
                    c2 = (T*)(c + (r2 * Columns)),
                    c3 = (T*)(c + (r3 * Columns)),
                    c4 = (T*)(c + (r4 * Columns)),
                    c5 = (T*)(c + (r5 * Columns));
                T x0 = c0[0],
                    y0 = c0[1],
                    x1 = c1[0],
                    y1 = c1[1],
                    x2 = c2[0],
                    y2 = c2[1],
                    x3 = c3[0],
                    y3 = c3[1],
                    x4 = c4[0],
                    y4 = c4[1],
                    x5 = c5[0],
                    y5 = c5[1];
                (r1, r2, r3, r4, r5) = (r1 * rowStep, r2 * rowStep, r3 * rowStep, r4 * rowStep, r5 * rowStep);
                for (float* b = first; b < end; b += Panel, a += columnStep)
                {
                    T x = ((T*)b)[0],
                        y = ((T*)b)[1],
                        v = TLanes.Repeat(a[0]);
                    (x0, y0, v) = (TLanes.MultiplyAdd(v, x, x0), TLanes.MultiplyAdd(v, y, y0), TLanes.Repeat(a[r1]));
                    (x1, y1, v) = (TLanes.MultiplyAdd(v, x, x1), TLanes.MultiplyAdd(v, y, y1), TLanes.Repeat(a[r2]));
                    (x2, y2, v) = (TLanes.MultiplyAdd(v, x, x2), TLanes.MultiplyAdd(v, y, y2), TLanes.Repeat(a[r3]));
                    (x3, y3, v) = (TLanes.MultiplyAdd(v, x, x3), TLanes.MultiplyAdd(v, y, y3), TLanes.Repeat(a[r4]));
                    (x4, y4, v) = (TLanes.MultiplyAdd(v, x, x4), TLanes.MultiplyAdd(v, y, y4), TLanes.Repeat(a[r5]));
                    (x5, y5) = (TLanes.MultiplyAdd(v, x, x5), TLanes.MultiplyAdd(v, y, y5));
                }

                (c0[0], c0[1], c1[0], c1[1], c2[0], c2[1]) = (x0, y0, x1, y1, x2, y2);
                (c3[0], c3[1], c4[0], c4[1], c5[0], c5[1]) = (x3, y3, x4, y4, x5, y5);
            }
        }
    }

    private readonly struct Wide : ILanes<Vector512<float>>
    {
        public static Vector512<float> Repeat(float value) => Vector512.Create(value);

        public static Vector512<float> MultiplyAdd(Vector512<float> a, Vector512<float> b, Vector512<float> sum) =>
            Vector512.FusedMultiplyAdd(a, b, sum);
    }

    private readonly struct Medium : ILanes<Vector256<float>>
    {
        public static Vector256<float> Repeat(float value) => Vector256.Create(value);

        public static Vector256<float> MultiplyAdd(Vector256<float> a, Vector256<float> b, Vector256<float> sum) =>
            Vector256.FusedMultiplyAdd(a, b, sum);
    }

    private readonly struct Narrow : ILanes<Vector128<float>>
    {
        public static Vector128<float> Repeat(float value) => Vector128.Create(value);

        public static Vector128<float> MultiplyAdd(Vector128<float> a, Vector128<float> b, Vector128<float> sum) =>
            Vector128.FusedMultiplyAdd(a, b, sum);
    }
}
