using System.Numerics;
using System.Runtime.CompilerServices;
using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>An <see cref="Morphchecker.Learning.Lstm"/> under training: back-propagation through time.</summary>
internal sealed class TrainedLstm
{
    private float[] previous = [];

    public TrainedLstm(int inputs, int width, bool backward, Random random)
    {
        Input = new TrainedLayer(inputs, 4 * width, random);
        Recurrent = new TrainedLayer(width, 4 * width, random);
        Lstm = new Lstm(Input.Layer, Recurrent.Layer.Weights, backward);

        // Forget gates start open, so that errors reach far back from the first step.
        Input.Bias.Values.AsSpan(width, width).Fill(1);
    }

    public TrainedLayer Input { get; }

    public TrainedLayer Recurrent { get; }

    public Lstm Lstm { get; }

    /// <summary>Overwrites the gates with their errors, and adds to the errors of the inputs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(SequenceBatch batch, Activations pass, int index, float[] outputErrors, float[] inputErrors)
    {
        int width = Lstm.Width,
            n = width / Vector<float>.Count,
            active = 0;
        int[] order = pass.Order;
        float[] gates = pass.Gates[index],
            cells = pass.Cells[index],
            outputs = pass.Layers[(index / 2) + 1];
        float[] stateErrors = new float[order.Length * width],
            cellErrors = new float[order.Length * width];
        float[] stepErrors = Vectors.AtLeast(ref pass.Scratch, order.Length * 4 * width);
        Vectors.AtLeast(ref previous, batch.Items * width).AsSpan().Clear();
        var one = Vector<float>.One;
        for (int step = batch.Length(order[0]) - 1; step >= 0; step--)
        {
            while (active < order.Length && batch.Length(order[active]) > step)
            {
                active++;
            }

            for (int s = 0; s < active; s++)
            {
                int item = Lstm.ItemAt(batch, order[s], step),
                    earlier = step == 0 ? item : Lstm.ItemAt(batch, order[s], step - 1);
                Span<Vector<float>> gate = Vectors.Row(gates, item, 4 * width),
                    cell = Vectors.Row(cells, item, width),
                    before = Vectors.Row(cells, earlier, width);
                Span<Vector<float>> fromAbove = Vectors.Of(outputErrors.AsSpan(Lstm.OutputAt(item), width)),
                    fromLater = Vectors.Row(stateErrors, s, width),
                    carried = Vectors.Row(cellErrors, s, width);
                for (int i = 0; i < n; i++)
                {
                    Vector<float> input = gate[i],
                        forget = gate[n + i],
                        output = gate[(2 * n) + i],
                        candidate = gate[(3 * n) + i];
                    Vector<float> squashed = Vectors.Tanh(cell[i]),
                        error = fromAbove[i] + fromLater[i];
                    var cellError = carried[i] + (error * output * (one - (squashed * squashed)));
                    gate[i] = cellError * candidate * input * (one - input);
                    gate[n + i] = step == 0 ? Vector<float>.Zero : cellError * before[i] * forget * (one - forget);
                    gate[(2 * n) + i] = error * squashed * output * (one - output);
                    gate[(3 * n) + i] = cellError * input * (one - (candidate * candidate));
                    carried[i] = cellError * forget;
                    fromLater[i] = Vector<float>.Zero;
                }

                gate.CopyTo(Vectors.Row(stepErrors, s, 4 * width));
                if (step > 0)
                {
                    outputs.AsSpan(Lstm.OutputAt(earlier), width).CopyTo(previous.AsSpan(item * width));
                }
            }

            Recurrent.Propagate(stepErrors, step == 0 ? 0 : active, stateErrors);
        }

        Recurrent.Learn(previous, gates, batch.Items);
        Input.Learn(pass.Layers[index / 2], gates, batch.Items);
        Input.Propagate(gates, batch.Items, inputErrors);
    }
}
