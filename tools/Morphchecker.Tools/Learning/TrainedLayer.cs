using Morphchecker.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>A <see cref="DenseLayer"/> under training.</summary>
internal sealed class TrainedLayer
{
    private readonly Parameter weights;
    private readonly PackedMatrix transposed;
    private readonly float[] turned;
    private PackedMatrix errors;
    private int errorRows;

    public TrainedLayer(int inputs, int outputs, Random random)
    {
        weights = new Parameter(inputs, outputs, MathF.Sqrt(2f / inputs), random);
        Bias = new Parameter(1, outputs, 0, random);
        Layer = new DenseLayer(new PackedMatrix(inputs, outputs), Bias.Values);
        transposed = new PackedMatrix(outputs, inputs);
        turned = new float[inputs * outputs];
        errors = new PackedMatrix(0, outputs);
        Repack();
    }

    public Parameter Bias { get; }

    public DenseLayer Layer { get; }

    /// <summary>Adds to the gradient of the weights.</summary>
    public void Learn(ReadOnlySpan<float> inputs, ReadOnlySpan<float> outputErrors, int count)
    {
        if (count > errorRows)
        {
            errors = new PackedMatrix(errorRows = 2 * count, weights.Columns);
        }

        errors
            .Fill(outputErrors[..(count * weights.Columns)])
            .MultiplyTransposed(inputs, weights.Rows, weights.Gradient);
        for (int row = 0; row < count; row++)
        {
            Vectors.AddScaled(Bias.Gradient, outputErrors.Slice(row * weights.Columns, weights.Columns), 1);
        }
    }

    /// <summary>Adds the errors of the inputs, given those of the outputs.</summary>
    public void Propagate(ReadOnlySpan<float> outputErrors, int count, Span<float> inputErrors) =>
        transposed.Multiply(outputErrors, count, inputErrors);

    public void Update(float rate, float decay)
    {
        weights.Update(rate, decay);
        Bias.Update(rate, 0);
        Repack();
    }

    public void Write(ResourceWriter writer, bool withBias)
    {
        writer.Array([weights.Rows, weights.Columns]).Array(weights.Values);
        if (withBias)
        {
            writer.Array(Bias.Values);
        }
    }

    private void Repack()
    {
        Layer.Weights.Fill(weights.Values);
        int rows = weights.Rows,
            columns = weights.Columns;
        float[] values = weights.Values;
        for (int block = 0; block < rows; block += 8)
        {
            for (int column = 0; column < columns; column++)
            {
                for (int row = block; row < block + 8; row++)
                {
                    turned[(column * rows) + row] = values[(row * columns) + column];
                }
            }
        }

        transposed.Fill(turned);
    }
}
