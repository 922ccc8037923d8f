using Morphchecker.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>A <see cref="DenseLayer"/> under training.</summary>
internal sealed class TrainedLayer
{
    /// <summary>A panel of so many rows of errors stays in the first cache.</summary>
    private const int RowsAtOnce = 128;

    private readonly PackedMatrix packed;
    private readonly PackedMatrix transposed;
    private readonly PackedMatrix[] errors;
    private readonly bool hasBias;

    public TrainedLayer(int inputs, int outputs, Random random, int workers, bool hasBias = true, float gain = 1)
    {
        this.hasBias = hasBias;
        Weights = new Parameter(inputs, outputs, gain * MathF.Sqrt(2f / inputs), random, workers);
        Bias = new Parameter(1, outputs, 0, random, workers);
        packed = new PackedMatrix(inputs, outputs);
        transposed = new PackedMatrix(outputs, inputs);
        errors = [.. Enumerable.Range(0, workers).Select(_ => new PackedMatrix(RowsAtOnce, outputs))];
        Repack();
    }

    public Parameter Weights { get; }

    public Parameter Bias { get; }

    public int Inputs => Weights.Rows;

    public int Outputs => Weights.Columns;

    public void Forward(ReadOnlySpan<float> inputs, int count, Span<float> outputs) =>
        packed.Multiply(inputs, count, Bias.Values, outputs);

    /// <summary>Adds to what the outputs hold, without the bias.</summary>
    public void AddTo(ReadOnlySpan<float> inputs, int count, Span<float> outputs) =>
        packed.MultiplyAdd(inputs, count, outputs);

    /// <summary>Adds to a worker's gradient of the weights.</summary>
    public void Learn(int worker, ReadOnlySpan<float> inputs, ReadOnlySpan<float> outputErrors, int count)
    {
        for (int first = 0; first < count; first += RowsAtOnce)
        {
            var some = outputErrors.Slice(first * Outputs, Math.Min(RowsAtOnce, count - first) * Outputs);
            errors[worker]
                .Fill(some)
                .MultiplyAddTransposed(inputs[(first * Inputs)..], Inputs, Weights.Gradients[worker]);
            for (int row = 0; hasBias && row < some.Length; row += Outputs)
            {
                Vectors.AddScaled(Bias.Gradients[worker], some.Slice(row, Outputs), 1);
            }
        }
    }

    /// <summary>Adds the errors of the inputs, given those of the outputs.</summary>
    public void Propagate(ReadOnlySpan<float> outputErrors, int count, Span<float> inputErrors) =>
        transposed.MultiplyAdd(outputErrors, count, inputErrors);

    public void Update(float rate, float decay)
    {
        Weights.Update(rate, decay);
        if (hasBias)
        {
            Bias.Update(rate, 0);
        }

        Repack();
    }

    /// <summary>
    /// Takes over a layer that is no larger. Its outputs stay as they were: new inputs reach only the new outputs.
    /// Inputs and outputs may come in equal blocks (directions, gates), each of which grows at its end.
    /// </summary>
    public void Inherit(QuantizedMatrix old, float[]? bias, int inputBlocks = 1, int outputBlocks = 1)
    {
        static int Place(int index, int before, int after, int blocks) =>
            (index / (before / blocks) * (after / blocks)) + (index % (before / blocks));
        for (int column = 0; column < old.Columns; column++)
        {
            int output = Place(column, old.Columns, Outputs, outputBlocks);
            Bias.Values[output] = bias?[column] ?? 0;
            for (int input = 0; input < Inputs; input++)
            {
                Weights.Values[(input * Outputs) + output] = 0;
            }

            for (int row = 0; row < old.Rows; row++)
            {
                Weights.Values[(Place(row, old.Rows, Inputs, inputBlocks) * Outputs) + output] = old[row, column];
            }
        }

        Repack();
    }

    public void Write(ResourceWriter writer)
    {
        var matrix = QuantizedMatrix.Of(Weights.Values, Outputs);
        writer.Array([Inputs, Outputs, QuantizedMatrix.Bits]);
        writer.Array(matrix.Scales).Array(matrix.Offsets).Array(matrix.Cells.ToArray());
        if (hasBias)
        {
            writer.Array(Bias.Values);
        }
    }

    /// <summary>To be called whenever the weights have changed.</summary>
    public void Repack()
    {
        packed.Fill(Weights.Values);
        transposed.FillTransposed(Weights.Values);
    }
}
