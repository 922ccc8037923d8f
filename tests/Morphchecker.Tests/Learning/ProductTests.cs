using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Morphchecker.Learning;
using Morphchecker.Tools.Learning;
using static Morphchecker.Learning.IntegerProduct;

namespace Morphchecker.Tests.Learning;

public unsafe class ProductTests
{
    private const int Depth = 64;
    private const int Columns = 96;
    private const int Stride = 80;

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(7)]
    public void Every_path_that_this_processor_has_gives_the_exact_sums(int rows)
    {
        // The extremes are what would overflow a pair of products.
        var random = new Random(rows);
        float[] weights = random.GetItems([-127f, 127, -1, 0, 5, 64, -90], Depth * Columns);
        weights.AsSpan(0, Columns).Fill(127);
        byte[] inputs = random.GetItems<byte>([127, 127, 0, 1, 64, 99], rows * Stride);
        var matrix = QuantizedMatrix.Of(weights, Columns);
        int[] expected =
        [
            .. from row in Enumerable.Range(0, rows)
            from column in Enumerable.Range(0, Columns)
            select Enumerable
                .Range(0, Depth)
                .Sum(k => (inputs[(row * Stride) + k] - Codes.Zero) * (int)weights[(k * Columns) + column]),
        ];

        int[] chosen = new int[rows * Columns];
        matrix.Multiply(inputs, Stride, rows, signed: true, chosen);
        chosen.Should().Equal(expected);
        Check<Vector128<int>, PlainLanes>(supported: true);
        Check<Vector128<int>, Ssse3Lanes>(Ssse3.IsSupported);
        Check<Vector128<int>, ArmLanes>(Dp.IsSupported);
        Check<Vector256<int>, Avx2Lanes>(Avx2.IsSupported);
        Check<Vector256<int>, VnniLanes>(AvxVnni.IsSupported);

        void Check<T, TLanes>(bool supported)
            where T : unmanaged
            where TLanes : struct, ILanes<T>
        {
            if (!supported)
            {
                return;
            }

            int[] sums = new int[rows * Columns];
            fixed (byte* left = inputs)
            fixed (sbyte* right = matrix.Cells)
            fixed (int* first = matrix.Offsets)
            fixed (int* result = sums)
            {
                Multiply<T, TLanes>(left, Stride, rows, right, Depth, Columns, first, result);
            }

            sums.Should().Equal(expected, typeof(TLanes).Name);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(101)]
    public void The_trainers_product_is_the_plain_one(int rows)
    {
        var random = new Random(rows);
        float[] left = random.GetItems([-2f, 0, 1, 3], rows * Depth);
        float[] right = random.GetItems([-1f, 0, 2, 5], Depth * Columns);
        float[] bias = random.GetItems([1f, 7], Columns);
        float[] result = new float[rows * Columns];
        new PackedMatrix(Depth, Columns).Fill(right).Multiply(left, rows, bias, result);
        result
            .Should()
            .Equal(
                from row in Enumerable.Range(0, rows)
                from column in Enumerable.Range(0, Columns)
                select bias[column]
                    + Enumerable.Range(0, Depth).Sum(k => left[(row * Depth) + k] * right[(k * Columns) + column])
            );
    }

    [Fact]
    public void The_exponential_is_close_to_the_systems()
    {
        for (float x = 0; x < 40; x += 0.013f)
        {
            (Vectors.Decay(x) / MathF.Exp(-x)).Should().BeApproximately(1, 1e-4f);
        }
    }
}
