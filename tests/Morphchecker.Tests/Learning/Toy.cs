using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tests.Learning;

/// <summary>
/// A task that needs both directions: each symbol is labelled with whether its left neighbour is the lesser.
/// </summary>
internal static class Toy
{
    public const int Symbols = 3;

    public static readonly NetworkShape Shape = new(Symbols, 32, [32, 32], 32, Outputs: 2);

    public static int[][] Sequences(int count, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => random.GetItems([0, 1, 2], random.Next(1, 10)))];

    public static int Label(int[] symbols, int i) =>
        i > 0 && i + 1 < symbols.Length && symbols[i - 1] < symbols[i + 1] ? 1 : 0;

    public static TrainingBatch Batch(Random random)
    {
        int[][] sequences = Sequences(12, random);
        var batch = new SequenceBatch();
        foreach (int[] symbols in sequences)
        {
            Describe(symbols, batch);
            batch.EndSequence();
        }

        return new TrainingBatch(batch, (s, scores, errors) =>
        {
            float loss = 0;
            for (int i = 0; i < scores.Length; i++)
            {
                loss += SequenceTrainer.Softmax(scores[i], errors[i], [0, 1], [Label(sequences[s], i)]);
            }

            return loss;
        });
    }

    /// <summary>For each symbol, the log odds of label 1.</summary>
    public static float[][] Odds(SequenceModel model, int[][] sequences)
    {
        float[][] odds = [.. sequences.Select(symbols => new float[symbols.Length])];
        model.Score(
            sequences.Length,
            s => sequences[s].Length,
            (s, batch) => Describe(sequences[s], batch),
            (s, scores) =>
            {
                for (int i = 0; i < scores.Length; i++)
                {
                    odds[s][i] = scores[i][1] - scores[i][0];
                }
            }
        );
        return odds;
    }

    public static SequenceModel Saved(SequenceTrainer trainer, string path)
    {
        trainer.Write(new ResourceWriter()).SaveAs(path);
        return new SequenceModel(ResourceFile.Open(path));
    }

    private static void Describe(int[] symbols, SequenceBatch batch)
    {
        foreach (int symbol in symbols)
        {
            batch.Add(symbol);
            batch.EndItem();
        }
    }
}
