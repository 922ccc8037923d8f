using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Morphchecker.Learning;

/// <summary>
/// The product of 7-bit inputs and 8-bit weights. Inputs below 128 read the same signed or unsigned, and two products
/// never overflow 16 bits, so every processor's instructions give the same exact sums.
/// </summary>
internal static unsafe class IntegerProduct
{
    /// <summary>Columns that are stored together.</summary>
    public const int Panel = 32;

    /// <summary>Consecutive weights of one column that are stored together.</summary>
    public const int Group = 4;

    /// <summary>Rows that are multiplied at once.</summary>
    public const int Tile = 4;

    public interface ILanes<T>
        where T : unmanaged
    {
        static abstract T Repeat(int group);

        /// <summary>Adds to each sum the dot product of its four inputs and four weights.</summary>
        static abstract T AddDots(T sums, T inputs, T weights);
    }

    /// <summary>sums[row, column] = first[column] + Σ inputs[row, k] · weight[k, column].</summary>
    /// <param name="inputs">From 0 to 127.</param>
    /// <param name="stride">Bytes from one row of inputs to the next.</param>
    /// <param name="rows">Any number.</param>
    /// <param name="weights">Laid out as [columns / Panel][depth / Group][Panel][Group].</param>
    /// <param name="depth">A multiple of the group.</param>
    /// <param name="columns">A multiple of the panel.</param>
    /// <param name="first">What each column's sum starts from.</param>
    /// <param name="sums">Row-major, overwritten.</param>
    public static void Multiply(
        byte* inputs,
        int stride,
        int rows,
        sbyte* weights,
        int depth,
        int columns,
        int* first,
        int* sums
    )
    {
        if (LinkedProduct.Multiply != null)
        {
            LinkedProduct.Multiply(inputs, stride, rows, weights, depth, columns, first, sums);
        }
        else if (AvxVnni.IsSupported)
        {
            Multiply<Vector256<int>, VnniLanes>(inputs, stride, rows, weights, depth, columns, first, sums);
        }
        else if (Avx2.IsSupported)
        {
            Multiply<Vector256<int>, Avx2Lanes>(inputs, stride, rows, weights, depth, columns, first, sums);
        }
        else if (Ssse3.IsSupported)
        {
            Multiply<Vector128<int>, Ssse3Lanes>(inputs, stride, rows, weights, depth, columns, first, sums);
        }
        else if (Dp.IsSupported)
        {
            Multiply<Vector128<int>, ArmLanes>(inputs, stride, rows, weights, depth, columns, first, sums);
        }
        else
        {
            Multiply<Vector128<int>, PlainLanes>(inputs, stride, rows, weights, depth, columns, first, sums);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply<T, TLanes>(
        byte* inputs,
        int stride,
        int rows,
        sbyte* weights,
        int depth,
        int columns,
        int* first,
        int* sums
    )
        where T : unmanaged
        where TLanes : struct, ILanes<T>
    {
        for (int column = 0; column < columns; column += 2 * sizeof(T) / sizeof(int))
        {
            sbyte* top = weights + (column / Panel * Panel * depth) + (column % Panel * Group);
            for (int row = 0; row < rows; row += Tile)
            {
                // Past the last row the tile repeats that row, and stores the same sums again.
                int row1 = Math.Min(row + 1, rows - 1);
                int row2 = Math.Min(row + 2, rows - 1);
                int row3 = Math.Min(row + 3, rows - 1);
                byte* in0 = inputs + (row * stride);
                byte* in1 = inputs + (row1 * stride);
                byte* in2 = inputs + (row2 * stride);
                byte* in3 = inputs + (row3 * stride);
                T left0 = ((T*)(first + column))[0];
                T right0 = ((T*)(first + column))[1];
                var (left1, right1, left2, right2, left3, right3) = (left0, right0, left0, right0, left0, right0);
                sbyte* at = top;
                for (nint k = 0; k < depth; k += Group, at += Panel * Group)
                {
                    T left = ((T*)at)[0];
                    T right = ((T*)at)[1];
                    T input = TLanes.Repeat(*(int*)(in0 + k));
                    left0 = TLanes.AddDots(left0, input, left);
                    right0 = TLanes.AddDots(right0, input, right);
                    input = TLanes.Repeat(*(int*)(in1 + k));
                    left1 = TLanes.AddDots(left1, input, left);
                    right1 = TLanes.AddDots(right1, input, right);
                    input = TLanes.Repeat(*(int*)(in2 + k));
                    left2 = TLanes.AddDots(left2, input, left);
                    right2 = TLanes.AddDots(right2, input, right);
                    input = TLanes.Repeat(*(int*)(in3 + k));
                    left3 = TLanes.AddDots(left3, input, left);
                    right3 = TLanes.AddDots(right3, input, right);
                }

                Store(sums + (row * columns) + column, left0, right0);
                Store(sums + (row1 * columns) + column, left1, right1);
                Store(sums + (row2 * columns) + column, left2, right2);
                Store(sums + (row3 * columns) + column, left3, right3);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<T>(int* at, T left, T right)
        where T : unmanaged
    {
        ((T*)at)[0] = left;
        ((T*)at)[1] = right;
    }

    public readonly struct VnniLanes : ILanes<Vector256<int>>
    {
        public static Vector256<int> Repeat(int group) => Vector256.Create(group);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector256<int> AddDots(Vector256<int> sums, Vector256<int> inputs, Vector256<int> weights) =>
            AvxVnni.MultiplyWideningAndAdd(sums, inputs.AsByte(), weights.AsSByte());
    }

    public readonly struct Avx2Lanes : ILanes<Vector256<int>>
    {
        public static Vector256<int> Repeat(int group) => Vector256.Create(group);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector256<int> AddDots(Vector256<int> sums, Vector256<int> inputs, Vector256<int> weights)
        {
            var pairs = Avx2.MultiplyAddAdjacent(inputs.AsByte(), weights.AsSByte());
            return sums + Avx2.MultiplyAddAdjacent(pairs, Vector256<short>.One);
        }
    }

    public readonly struct Ssse3Lanes : ILanes<Vector128<int>>
    {
        public static Vector128<int> Repeat(int group) => Vector128.Create(group);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<int> AddDots(Vector128<int> sums, Vector128<int> inputs, Vector128<int> weights)
        {
            var pairs = Ssse3.MultiplyAddAdjacent(inputs.AsByte(), weights.AsSByte());
            return sums + Sse2.MultiplyAddAdjacent(pairs, Vector128<short>.One);
        }
    }

    public readonly struct ArmLanes : ILanes<Vector128<int>>
    {
        public static Vector128<int> Repeat(int group) => Vector128.Create(group);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<int> AddDots(Vector128<int> sums, Vector128<int> inputs, Vector128<int> weights) =>
            Dp.DotProduct(sums, inputs.AsSByte(), weights.AsSByte());
    }

    public readonly struct PlainLanes : ILanes<Vector128<int>>
    {
        public static Vector128<int> Repeat(int group) => Vector128.Create(group);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<int> AddDots(Vector128<int> sums, Vector128<int> inputs, Vector128<int> weights)
        {
            var even = ((inputs.AsInt16() << 8) >> 8) * ((weights.AsInt16() << 8) >> 8);
            var odd = (inputs.AsInt16() >> 8) * (weights.AsInt16() >> 8);
            var pairs = (even + odd).AsInt32();
            return sums + ((pairs << 16) >> 16) + (pairs >> 16);
        }
    }
}
