using System.Runtime.CompilerServices;
using Morphchecker.Storage;
using Morphchecker.Version1;

namespace Morphchecker.Learning;

/// <summary>Weights in 8 bits, with a scale for each column, laid out for <see cref="IntegerProduct"/>.</summary>
internal sealed unsafe class QuantizedMatrix
{
    public const int Bits = 8;

    private const int CacheLine = 64;

    private readonly sbyte[] storage;
    private readonly sbyte* cells;
    private readonly int[] zeros;

    private QuantizedMatrix(int rows, float[] scales, int[] offsets)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(scales.Length % IntegerProduct.Panel, 0);
        (Rows, Scales, Offsets) = (rows, scales, offsets);
        zeros = new int[Columns];
        storage = GC.AllocateUninitializedArray<sbyte>((rows * Columns) + CacheLine, pinned: true);
        cells = (sbyte*)(((nuint)Unsafe.AsPointer(ref storage[0]) + CacheLine - 1) & ~(nuint)(CacheLine - 1));
    }

    public int Rows { get; }

    public int Columns => Scales.Length;

    /// <summary>What one step of each column's weights is worth.</summary>
    public float[] Scales { get; }

    /// <summary>For each column, what cancels the <see cref="Codes.Zero"/> of signed inputs.</summary>
    public int[] Offsets { get; }

    public Span<sbyte> Cells => new(cells, Rows * Columns);

    public float this[int row, int column] => Cells[Place(row, column)] * Scales[column];

    public static QuantizedMatrix Read(ResourceFile file)
    {
        var shape = file.ReadArray<int>().Span;
        if (shape is not [var rows, _, Bits])
        {
            return FloatWeights.Read(file, shape);
        }

        float[] scales = file.ReadArray<float>().Span.ToArray();
        var matrix = new QuantizedMatrix(rows, scales, file.ReadArray<int>().Span.ToArray());
        file.ReadArray<sbyte>().Span.CopyTo(matrix.Cells);
        return matrix;
    }

    /// <summary>Rounds a row-major matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static QuantizedMatrix Of(ReadOnlySpan<float> values, int columns)
    {
        var matrix = new QuantizedMatrix(values.Length / columns, new float[columns], new int[columns]);
        float[] scales = matrix.Scales;
        Array.Fill(scales, Codes.SmallestStep);
        for (int row = 0; row < matrix.Rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                float step = Math.Abs(values[(row * columns) + column]) / sbyte.MaxValue;
                scales[column] = float.MaxNative(scales[column], step);
            }
        }

        for (int row = 0; row < matrix.Rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                int steps = (int)MathF.Round(values[(row * columns) + column] / scales[column]);
                matrix.cells[matrix.Place(row, column)] = (sbyte)steps;
                matrix.Offsets[column] -= Codes.Zero * steps;
            }
        }

        return matrix;
    }

    /// <summary>Multiplies rows of <see cref="Codes"/> that are <paramref name="stride"/> bytes apart.</summary>
    public void Multiply(ReadOnlySpan<byte> codes, int stride, int count, bool signed, Span<int> sums)
    {
        if (count == 0)
        {
            return;
        }

        fixed (byte* inputs = codes[..(((count - 1) * stride) + Rows)])
        fixed (int* first = signed ? Offsets : zeros)
        fixed (int* results = sums[..(count * Columns)])
        {
            IntegerProduct.Multiply(inputs, stride, count, cells, Rows, Columns, first, results);
        }

        GC.KeepAlive(storage);
    }

    private int Place(int row, int column)
    {
        const int Panel = IntegerProduct.Panel;
        const int Group = IntegerProduct.Group;
        int group = (column / Panel * Rows / Group) + (row / Group);
        return (((group * Panel) + (column % Panel)) * Group) + (row % Group);
    }
}
