using System.Numerics;
using System.Runtime.CompilerServices;
using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>An <see cref="Lstm"/> under training, in floats, with back-propagation through time.</summary>
internal sealed class TrainedLstm
{
    private readonly bool backward;
    private readonly Trace[] traces;

    public TrainedLstm(int inputs, int width, bool backward, Random random, int workers)
    {
        this.backward = backward;
        Input = new TrainedLayer(inputs, Lstm.Gates * width, random, workers);
        Recurrent = new TrainedLayer(width, Lstm.Gates * width, random, workers, hasBias: false);
        traces = [.. Enumerable.Range(0, workers).Select(_ => new Trace())];

        // Forget gates start open, so that errors reach far back from the first step.
        Input.Bias.Values.AsSpan(width, width).Fill(1);
    }

    public TrainedLayer Input { get; }

    public TrainedLayer Recurrent { get; }

    public int Width => Recurrent.Inputs;

    private int GateWidth => Lstm.Gates * Width;

    public void Inherit(Lstm old, int inputBlocks)
    {
        Input.Inherit(old.Input.Weights, old.Input.Bias, inputBlocks, Lstm.Gates);
        Recurrent.Inherit(old.Recurrent, bias: null, outputBlocks: Lstm.Gates);
    }

    /// <summary>Fills this direction's half of each row of the outputs. Rows are arranged by position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(int worker, Positions rows, float[] inputs, float[] outputs)
    {
        var trace = traces[worker];
        float[] gates = Vectors.AtLeast(ref trace.Gates, rows.Count * GateWidth);
        float[] cells = Vectors.AtLeast(ref trace.Cells, rows.Count * Width);
        float[] previous = Vectors.AtLeast(ref trace.Previous, rows.Count * Width);
        Input.Forward(inputs, rows.Count, gates);
        int n = Width / Vector<float>.Count;
        for (int step = 0; step < rows.Longest; step++)
        {
            var (first, active, firstBefore, continuing) = rows.At(step, backward);
            previous.AsSpan(first * Width, active * Width).Clear();
            for (int s = 0; s < continuing; s++)
            {
                Half(outputs, firstBefore + s).CopyTo(Vectors.Row(previous, first + s, Width));
            }

            Recurrent.AddTo(previous.AsSpan(first * Width), continuing, gates.AsSpan(first * GateWidth));
            for (int s = 0; s < active; s++)
            {
                var gate = Vectors.Row(gates, first + s, GateWidth);
                var cell = Vectors.Row(cells, first + s, Width);
                var before = s < continuing ? Vectors.Row(cells, firstBefore + s, Width) : default;
                var state = Half(outputs, first + s);
                for (int i = 0; i < 3 * n; i++)
                {
                    gate[i] = Vectors.Sigmoid(gate[i]);
                }

                for (int i = 0; i < n; i++)
                {
                    var candidate = gate[(3 * n) + i] = Vectors.Tanh(gate[(3 * n) + i]);
                    cell[i] = (gate[i] * candidate) + (before.IsEmpty ? default : gate[n + i] * before[i]);
                }

                for (int i = 0; i < n; i++)
                {
                    state[i] = gate[(2 * n) + i] * Vectors.Tanh(cell[i]);
                }
            }
        }
    }

    /// <summary>Adds to the gradients and to the errors of the inputs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(int worker, Positions rows, float[] inputs, float[] outputErrors, float[] inputErrors)
    {
        var trace = traces[worker];
        float[] stateErrors = Vectors.Cleared(ref trace.StateErrors, rows.Active(0) * Width);
        float[] cellErrors = Vectors.Cleared(ref trace.CellErrors, rows.Active(0) * Width);
        int n = Width / Vector<float>.Count;
        var one = Vector<float>.One;
        for (int step = rows.Longest - 1; step >= 0; step--)
        {
            var (first, active, firstBefore, continuing) = rows.At(step, backward);
            for (int s = 0; s < active; s++)
            {
                var gate = Vectors.Row(trace.Gates, first + s, GateWidth);
                var cell = Vectors.Row(trace.Cells, first + s, Width);
                var before = s < continuing ? Vectors.Row(trace.Cells, firstBefore + s, Width) : default;
                var fromAbove = Half(outputErrors, first + s);
                var fromLater = Vectors.Row(stateErrors, s, Width);
                var carried = Vectors.Row(cellErrors, s, Width);
                for (int i = 0; i < n; i++)
                {
                    // Each gate gives way to its error.
                    var (input, forget, output, candidate) = (
                        gate[i],
                        gate[n + i],
                        gate[(2 * n) + i],
                        gate[(3 * n) + i]
                    );
                    var squashed = Vectors.Tanh(cell[i]);
                    var error = fromAbove[i] + fromLater[i];
                    var cellError = carried[i] + (error * output * (one - (squashed * squashed)));
                    gate[i] = cellError * candidate * input * (one - input);
                    gate[n + i] = before.IsEmpty ? default : cellError * before[i] * forget * (one - forget);
                    gate[(2 * n) + i] = error * squashed * output * (one - output);
                    gate[(3 * n) + i] = cellError * input * (one - (candidate * candidate));
                    carried[i] = cellError * forget;
                    fromLater[i] = default;
                }
            }

            Recurrent.Propagate(trace.Gates.AsSpan(first * GateWidth), continuing, stateErrors);
        }

        Recurrent.Learn(worker, trace.Previous, trace.Gates, rows.Count);
        Input.Learn(worker, inputs, trace.Gates, rows.Count);
        Input.Propagate(trace.Gates, rows.Count, inputErrors);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<float>> Half(float[] both, int row) => Vectors.Row(both, (2 * row) + (backward ? 1 : 0), Width);

    /// <summary>What one worker's forward pass leaves for its backward pass.</summary>
    private sealed class Trace
    {
        public float[] Gates = [];
        public float[] Cells = [];
        public float[] Previous = [];
        public float[] StateErrors = [];
        public float[] CellErrors = [];
    }
}
