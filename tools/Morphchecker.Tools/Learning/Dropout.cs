using System.Runtime.CompilerServices;
using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>
/// Zeroes a share of units. Each row's mask is a random stretch of one long mask, which is far cheaper.
/// </summary>
internal sealed class Dropout(float share, Random random)
{
    private const int Stretches = 1 << 13;
    private const int WidestRow = 1 << 10;

    private readonly float[] mask =
    [
        .. Enumerable.Range(0, Stretches + WidestRow).Select(_ => random.NextSingle() < share ? 0 : 1 / (1 - share)),
    ];

    /// <summary>The same seed masks the same units, as the errors need on their way back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(float[] values, int rows, int width, int seed)
    {
        var starts = new Random(seed);
        for (int row = 0; row < rows && share > 0; row++)
        {
            var units = Vectors.Row(values, row, width);
            var kept = Vectors.Of(mask.AsSpan(starts.Next(Stretches), width));
            for (int i = 0; i < units.Length; i++)
            {
                units[i] *= kept[i];
            }
        }
    }
}
