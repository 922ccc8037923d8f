using System.Globalization;
using System.Runtime.InteropServices;
using Morphchecker.Storage;

namespace Morphchecker.Tools.Learning;

/// <summary>Long training, which goes on from its last checkpoint when it is started again.</summary>
/// <param name="Folder">Where its files are kept until it ends.</param>
/// <param name="Name">Of those files.</param>
/// <param name="Steps">How long it is. A number in NAME.steps, written at any time, overrides this.</param>
/// <param name="PeakRate">It is held for the first half, and then falls to nothing.</param>
internal sealed record TrainingRun(string Folder, string Name, int Steps, float PeakRate)
{
    private const float WarmUpSteps = 200;
    private const float FallingShare = 0.5f;
    private const float LeastRate = 0.01f;

    public int StepsBetweenCheckpoints { get; init; } = 500;

    /// <summary>Called after each checkpoint.</summary>
    public Action? Saved { get; init; }

    private string StatePath => Path.Combine(Folder, Name + ".state");

    private string StepsPath => Path.Combine(Folder, Name + ".steps");

    /// <param name="trainer">It is left trained.</param>
    /// <param name="draw">Makes a batch, given how much of the run is done, from 0 to 1.</param>
    public void Train(SequenceTrainer trainer, Func<Random, float, TrainingBatch> draw)
    {
        Directory.CreateDirectory(Folder);
        Resume(trainer);
        double loss = 0;
        for (int steps = PlannedSteps(); trainer.Steps < steps; )
        {
            float progress = (float)trainer.Steps / steps;
            float rising = (trainer.Steps + 1) / Math.Min(WarmUpSteps, steps * (1 - FallingShare));
            float falling = Math.Max(LeastRate, (1 - progress) / FallingShare);
            loss += trainer.Step(random => draw(random, progress), PeakRate * Math.Min(1, Math.Min(rising, falling)));
            if (trainer.Steps % StepsBetweenCheckpoints == 0)
            {
                Save(trainer);
                double seconds = Environment.CpuUsage.TotalTime.TotalSeconds;
                Log.Line(
                    $"{Name} {trainer.Steps}/{steps}: loss {loss / StepsBetweenCheckpoints:F1}, CPU {seconds:F0} s"
                );
                Saved?.Invoke();
                (loss, steps) = (0, PlannedSteps());
            }
        }
    }

    /// <summary>Removes the checkpoint, once the result is safely written.</summary>
    public void Finish()
    {
        File.Delete(StatePath);
        File.Delete(StepsPath);
    }

    private int PlannedSteps() =>
        File.Exists(StepsPath) && int.TryParse(File.ReadAllText(StepsPath), CultureInfo.InvariantCulture, out int steps)
            ? steps
            : Steps;

    private void Save(SequenceTrainer trainer) => AtomicFile.Write(StatePath, stream =>
        {
            stream.Write(BitConverter.GetBytes(trainer.Steps));
            foreach (float[] part in trainer.Network.State)
            {
                stream.Write(MemoryMarshal.AsBytes(part.AsSpan()));
            }
        });

    private void Resume(SequenceTrainer trainer)
    {
        if (!File.Exists(StatePath))
        {
            return;
        }

        using var reader = new BinaryReader(File.OpenRead(StatePath));
        float[][] state = trainer.Network.State;
        if (reader.BaseStream.Length != sizeof(int) + state.Sum(part => (long)part.Length * sizeof(float)))
        {
            throw new InvalidDataException(
                $"{StatePath} is from a network of another shape. Delete it to start again."
            );
        }

        trainer.Steps = reader.ReadInt32();
        foreach (float[] part in state)
        {
            reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(part.AsSpan()));
        }

        Array.ForEach(trainer.Network.Layers, layer => layer.Repack());
        Log.Line($"{Name} resumes at step {trainer.Steps}");
    }
}
