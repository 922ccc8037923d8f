using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Morphchecker.Tools.Learning;

/// <summary>
/// The right-hand side of a matrix product, stored in panels of 32 columns so that the kernel reads it in order.
/// Every cell is summed in the same order with fused multiply-adds, so results do not depend on the processor.
/// </summary>
internal sealed unsafe class PackedMatrix
{
    public const int Panel = 32;

    /// <summary>Six rows of two vectors leave the 16 registers of AVX2 just enough for the operands.</summary>
    private const int Tile = 6;

    /// <summary>So many rows of the left side stay in the second cache while every panel passes over them.</summary>
    private const int RowBlock = 16 * Tile;
    private const int CacheLine = 64;

    private readonly float[] storage;
    private readonly float* cells;

    public PackedMatrix(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(columns % Panel, 0);
        (Rows, Columns) = (rows, columns);
        storage = GC.AllocateUninitializedArray<float>((rows * columns) + (CacheLine / sizeof(float)), pinned: true);
        cells = (float*)(((nuint)Unsafe.AsPointer(ref storage[0]) + CacheLine - 1) & ~(nuint)(CacheLine - 1));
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PackedMatrix Fill(ReadOnlySpan<float> values)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(values.Length, storage.Length - (CacheLine / sizeof(float)));
        Rows = values.Length / Columns;
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < Columns; column += Panel)
            {
                var place = new Span<float>(cells + (column * Rows) + (row * Panel), Panel);
                values.Slice((row * Columns) + column, Panel).CopyTo(place);
            }
        }

        return this;
    }

    /// <summary>Takes the values of a column-major matrix of the same size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillTransposed(ReadOnlySpan<float> values)
    {
        const int Run = 8;
        nint rows = Rows;
        fixed (float* source = values[..(Rows * Columns)])
        {
            for (nint column = 0; column < Columns; column += Run)
            {
                float* from = source + (column * rows);
                float* to = cells + (column / Panel * Panel * rows) + (column % Panel);
                for (float* end = from + rows; from < end; from++, to += Panel)
                {
                    (to[0], to[1], to[2], to[3]) = (from[0], from[rows], from[2 * rows], from[3 * rows]);
                    (to[4], to[5], to[6], to[7]) = (from[4 * rows], from[5 * rows], from[6 * rows], from[7 * rows]);
                }
            }
        }
    }

    /// <summary>Adds left × this to the result. Both are row-major, with <paramref name="count"/> rows.</summary>
    public void MultiplyAdd(ReadOnlySpan<float> left, int count, Span<float> result) =>
        Multiply(left[..(count * Rows)], new Steps(Rows, 1), count, bias: default, result);

    /// <summary>Sets each row of the result to the bias plus that row of left × this.</summary>
    public void Multiply(ReadOnlySpan<float> left, int count, ReadOnlySpan<float> bias, Span<float> result) =>
        Multiply(left[..(count * Rows)], new Steps(Rows, 1), count, bias[..Columns], result);

    /// <summary>Adds the transpose of left, which has <paramref name="count"/> columns, times this.</summary>
    public void MultiplyAddTransposed(ReadOnlySpan<float> left, int count, Span<float> result) =>
        Multiply(left[..(count * Rows)], new Steps(1, count), count, bias: default, result);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyTile<T, TLanes>(float* left, Steps steps, float* panel, int depth, T* sums)
        where T : unmanaged
        where TLanes : struct, ILanes<T>
    {
        var (x0, y0, x1, y1, x2, y2) = (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
        var (x3, y3, x4, y4, x5, y5) = (sums[6], sums[7], sums[8], sums[9], sums[10], sums[11]);
        var (row1, row2, row3) = (steps.ToRow(1), steps.ToRow(2), steps.ToRow(3));
        var (row4, row5, next) = (steps.ToRow(4), steps.ToRow(5), steps.Column);
        for (float* end = panel + (depth * Panel); panel < end; panel += Panel, left += next)
        {
            T x = ((T*)panel)[0];
            T y = ((T*)panel)[1];
            T value = TLanes.Repeat(left[0]);
            x0 = TLanes.MultiplyAdd(value, x, x0);
            y0 = TLanes.MultiplyAdd(value, y, y0);
            value = TLanes.Repeat(left[row1]);
            x1 = TLanes.MultiplyAdd(value, x, x1);
            y1 = TLanes.MultiplyAdd(value, y, y1);
            value = TLanes.Repeat(left[row2]);
            x2 = TLanes.MultiplyAdd(value, x, x2);
            y2 = TLanes.MultiplyAdd(value, y, y2);
            value = TLanes.Repeat(left[row3]);
            x3 = TLanes.MultiplyAdd(value, x, x3);
            y3 = TLanes.MultiplyAdd(value, y, y3);
            value = TLanes.Repeat(left[row4]);
            x4 = TLanes.MultiplyAdd(value, x, x4);
            y4 = TLanes.MultiplyAdd(value, y, y4);
            value = TLanes.Repeat(left[row5]);
            x5 = TLanes.MultiplyAdd(value, x, x5);
            y5 = TLanes.MultiplyAdd(value, y, y5);
        }

        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]) = (x0, y0, x1, y1, x2, y2);
        (sums[6], sums[7], sums[8], sums[9], sums[10], sums[11]) = (x3, y3, x4, y4, x5, y5);
    }

    private void Multiply(
        ReadOnlySpan<float> left,
        Steps steps,
        int count,
        ReadOnlySpan<float> bias,
        Span<float> result
    )
    {
        fixed (float* source = left)
        fixed (float* start = bias)
        fixed (float* target = result[..(count * Columns)])
        {
            for (int row = 0; row < count; row += RowBlock)
            {
                float* rows = source + (row * steps.Row);
                int height = Math.Min(RowBlock, count - row);
                if (Vector512.IsHardwareAccelerated)
                {
                    MultiplyBlock<Vector512<float>, Wide>(rows, steps, height, start, target + (row * Columns));
                }
                else if (Vector256.IsHardwareAccelerated)
                {
                    MultiplyBlock<Vector256<float>, Medium>(rows, steps, height, start, target + (row * Columns));
                }
                else
                {
                    MultiplyBlock<Vector128<float>, Narrow>(rows, steps, height, start, target + (row * Columns));
                }
            }
        }

        GC.KeepAlive(storage);
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyBlock<T, TLanes>(float* left, Steps steps, int count, float* bias, float* result)
        where T : unmanaged
        where TLanes : struct, ILanes<T>
    {
        byte* room = stackalloc byte[(2 * Tile * sizeof(T)) + CacheLine];
        var sums = (T*)(((nuint)room + CacheLine - 1) & ~(nuint)(CacheLine - 1));
        for (int column = 0; column < Columns; column += 2 * sizeof(T) / sizeof(float))
        {
            float* panel = cells + (column / Panel * Panel * Rows) + (column % Panel);
            for (int row = 0; row < count; row += Tile)
            {
                int height = Math.Min(Tile, count - row);
                float* corner = result + (row * Columns) + column;
                for (int i = 0; i < height; i++)
                {
                    var start = (T*)(bias is null ? corner + (i * Columns) : bias + column);
                    (sums[2 * i], sums[(2 * i) + 1]) = (start[0], start[1]);
                }

                MultiplyTile<T, TLanes>(left + (row * steps.Row), steps with { Height = height }, panel, Rows, sums);
                for (int i = 0; i < height; i++)
                {
                    var target = (T*)(corner + (i * Columns));
                    (target[0], target[1]) = (sums[2 * i], sums[(2 * i) + 1]);
                }
            }
        }
    }

    /// <summary>How far apart the cells of the left side are. Past its last row a tile reads that row again.</summary>
    private readonly record struct Steps(nint Row, nint Column, int Height = Tile)
    {
        public nint ToRow(int row) => Math.Min(row, Height - 1) * Row;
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
