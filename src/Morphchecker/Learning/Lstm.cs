using System.Numerics;
using System.Runtime.CompilerServices;

namespace Morphchecker.Learning;

/// <summary>One direction of a long short-term memory layer. Gates go input, forget, output, candidate.</summary>
internal sealed unsafe class Lstm(DenseLayer input, QuantizedMatrix recurrent, bool backward)
{
    public const int Gates = 4;

    /// <summary>States lie between -1 and 1, so all their rows have this step.</summary>
    public const float StateStep = 1f / Codes.SignedSteps;

    private readonly float[] recurrentScales = Array.ConvertAll(recurrent.Scales, scale => scale * StateStep);

    public DenseLayer Input => input;

    public QuantizedMatrix Recurrent => recurrent;

    public int Width => recurrent.Rows;

    /// <summary>Fills this direction's half of each row of the outputs.</summary>
    public void Run(Pass pass, Codes inputs, Codes outputs)
    {
        int gates = Gates * Width;
        int half = backward ? Width : 0;
        int sequences = pass.Rows.Active(0);
        Span<int> fresh = Vectors.AtLeast(ref pass.Sums, sequences * gates);
        Span<int> carried = Vectors.AtLeast(ref pass.MoreSums, sequences * gates);
        var cells = Vectors.AtLeast(ref pass.Cells, sequences * Width).AsSpan(0, sequences * Width);
        var state = Vectors.AtLeast(ref pass.Row, Width).AsSpan(0, Width);
        cells.Clear();
        for (int step = 0; step < pass.Rows.Longest; step++)
        {
            var (first, active, firstBefore, continuing) = pass.Rows.At(step, backward);
            input.Weights.Multiply(inputs.From(first), inputs.Width, active, signed: true, fresh);
            recurrent.Multiply(outputs.From(firstBefore)[half..], outputs.Width, continuing, signed: true, carried);
            carried[(continuing * gates)..(active * gates)].Clear();
            for (int s = 0; s < active; s++)
            {
                var cell = cells.Slice(s * Width, Width);
                Advance(fresh[(s * gates)..], inputs.Steps[first + s], carried[(s * gates)..], cell, state);
                Codes.Round(state, Codes.SignedSteps, Codes.Zero, outputs.From(first + s)[half..]);
            }
        }
    }

    // Short loops, one after another, let the processor overlap the divisions of neighbouring vectors.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(Span<int> fresh, float freshStep, Span<int> carried, Span<float> cell, Span<float> state)
    {
        int width = Width;
        int lanes = Vector<float>.Count;
        fixed (int* fromInput = fresh[..(Gates * width)])
        fixed (int* fromState = carried[..(Gates * width)])
        fixed (float* inputScales = input.Weights.Scales)
        fixed (float* stateScales = recurrentScales)
        fixed (float* bias = input.Bias)
        fixed (float* memory = cell)
        fixed (float* result = state)
        {
            float* gate = (float*)fromInput;
            for (nint i = 0; i < Gates * width; i += lanes)
            {
                var now = Vector.ConvertToSingle(Vector.Load(fromInput + i)) * Vector.Load(inputScales + i);
                var past = Vector.ConvertToSingle(Vector.Load(fromState + i)) * Vector.Load(stateScales + i);
                ((now * freshStep) + past + Vector.Load(bias + i)).Store(gate + i);
            }

            for (nint i = 0; i < 3 * width; i += lanes)
            {
                Vectors.Sigmoid(Vector.Load(gate + i)).Store(gate + i);
            }

            for (nint i = 0; i < width; i += lanes)
            {
                var written = Vector.Load(gate + i) * Vectors.Tanh(Vector.Load(gate + (3 * width) + i));
                (written + (Vector.Load(gate + width + i) * Vector.Load(memory + i))).Store(memory + i);
            }

            for (nint i = 0; i < width; i += lanes)
            {
                (Vector.Load(gate + (2 * width) + i) * Vectors.Tanh(Vector.Load(memory + i))).Store(result + i);
            }
        }
    }
}
