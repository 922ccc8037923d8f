using System.Numerics;
using System.Runtime.CompilerServices;

namespace Morphchecker.Learning;

/// <summary>One direction of a long short-term memory layer. Gates are ordered input, forget, output, candidate.</summary>
internal sealed class Lstm(DenseLayer input, PackedMatrix recurrent, bool backward)
{
    public int Width => recurrent.Rows;

    /// <summary>The item that a sequence is at in a given step.</summary>
    public int ItemAt(SequenceBatch batch, int sequence, int step) =>
        batch.Start(sequence) + (backward ? batch.Length(sequence) - 1 - step : step);

    /// <summary>Where this direction's half of an item's output starts.</summary>
    public int OutputAt(int item) => ((2 * item) + (backward ? 1 : 0)) * Width;

    /// <summary>
    /// Runs all sequences in step, the longest first in <paramref name="order"/>. Leaves each item's gates and cell state
    /// behind, which training needs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(
        SequenceBatch batch,
        int[] order,
        float[] inputs,
        float[] gates,
        float[] cells,
        float[] outputs,
        ref float[] scratch
    )
    {
        int width = Width,
            n = width / Vector<float>.Count,
            active = order.Length;
        input.Forward(inputs, batch.Items, gates);
        Span<float> hidden = Vectors.AtLeast(ref scratch, 5 * width * active).AsSpan(0, width * active),
            carried = scratch.AsSpan(width * active, 4 * width * active);
        for (int step = 0; ; step++)
        {
            while (active > 0 && batch.Length(order[active - 1]) <= step)
            {
                active--;
            }

            if (active == 0)
            {
                return;
            }

            carried[..(4 * width * active)].Clear();
            if (step > 0)
            {
                recurrent.Multiply(hidden, active, carried);
            }

            for (int s = 0; s < active; s++)
            {
                int item = ItemAt(batch, order[s], step);
                Span<Vector<float>> gate = Vectors.Row(gates, item, 4 * width),
                    more = Vectors.Of(carried.Slice(s * 4 * width, 4 * width));
                Span<Vector<float>> cell = Vectors.Row(cells, item, width),
                    state = Vectors.Of(hidden.Slice(s * width, width));
                var before = step == 0 ? default : Vectors.Row(cells, backward ? item + 1 : item - 1, width);
                for (int i = 0; i < 3 * n; i++)
                {
                    gate[i] = Vectors.Sigmoid(gate[i] + more[i]);
                }

                for (int i = 0; i < n; i++)
                {
                    gate[(3 * n) + i] = Vectors.Tanh(gate[(3 * n) + i] + more[(3 * n) + i]);
                    cell[i] =
                        (gate[i] * gate[(3 * n) + i]) + (step == 0 ? Vector<float>.Zero : gate[n + i] * before[i]);
                }

                for (int i = 0; i < n; i++)
                {
                    state[i] = gate[(2 * n) + i] * Vectors.Tanh(cell[i]);
                }

                hidden.Slice(s * width, width).CopyTo(outputs.AsSpan(OutputAt(item)));
            }
        }
    }
}
