using Morphchecker.Tools.Learning;

namespace Morphchecker.Tests.Learning;

internal static class FiniteDifferences
{
    private const float Nudge = 0.01f;
    private const float Tolerance = 0.04f;

    /// <summary>
    /// Moves each matrix of a one-worker network along its gradient and across it, and compares the slopes.
    /// </summary>
    public static void ShouldMatchGradients(this SequenceTrainer trainer, Func<Random, TrainingBatch> draw)
    {
        var network = trainer.Network;
        trainer.FindGradients(draw);
        var features = Enumerable.Range(0, network.Shape.Features);
        List<(float[] Values, float[] Gradient)> matrices =
        [
            (network.Embeddings.Values, [.. features.SelectMany(f => network.Embeddings.Gradient(f).ToArray())]),
            .. network.Layers.Select(layer => (layer.Weights.Values, layer.Weights.Gradient.ToArray())),
            .. new[] { network.Lstms[0].Input, network.Lstms[^1].Input, network.Hidden, network.Output }.Select(layer =>
                (layer.Bias.Values, layer.Bias.Gradient.ToArray())
            ),
        ];
        var random = new Random(1);
        foreach (var (number, (values, gradient)) in matrices.Index())
        {
            float size = MathF.Sqrt(gradient.Sum(slope => slope * slope));
            size.Should().BePositive();
            float[] along = [.. gradient.Select(slope => slope / size)];
            float[] across = [.. along.Select(slope => random.Next(2) == 0 ? slope : -slope)];
            foreach (float[] direction in new[] { along, across })
            {
                float rise = LossAt(values, direction, Nudge) - LossAt(values, direction, -Nudge);
                float expected = gradient.Zip(direction, (a, b) => a * b).Sum();
                (rise / (2 * Nudge)).Should().BeApproximately(expected, Tolerance * size, $"of matrix {number}");
            }
        }

        float LossAt(float[] values, float[] direction, float distance)
        {
            float[] before = [.. values];
            before.Zip(direction, (value, step) => value + (step * distance)).ToArray().CopyTo(values, 0);
            Array.ForEach(network.Layers, layer => layer.Repack());
            float loss = trainer.FindGradients(draw);
            before.CopyTo(values, 0);
            return loss;
        }
    }
}
