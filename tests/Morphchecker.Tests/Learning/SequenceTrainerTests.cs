using Morphchecker.Tools.Learning;

namespace Morphchecker.Tests.Learning;

public sealed class SequenceTrainerTests : IDisposable
{
    private static readonly int[][] Unseen = Toy.Sequences(200, new Random(7));
    private static readonly Lazy<SequenceTrainer> Trained = new(() =>
    {
        using var folder = new Folder();
        var trainer = new SequenceTrainer(Toy.Shape, workers: 2);
        new TrainingRun(folder.Path, "toy", Steps: 400, PeakRate: 0.01f).Train(trainer, (random, _) =>
            Toy.Batch(random)
        );
        return trainer;
    });

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_learns_a_toy_task_and_the_8_bit_model_keeps_it()
    {
        float[][] odds = Toy.Odds(Toy.Saved(Trained.Value, folder["toy.bin"]), Unseen);
        var hits = Unseen.SelectMany(
            (symbols, s) => symbols.Select((_, i) => (odds[s][i] > 0 ? 1 : 0) == Toy.Label(symbols, i))
        );
        hits.Average(hit => hit ? 1 : 0).Should().BeGreaterThan(0.98);
    }

    [Fact]
    public void A_score_does_not_depend_on_the_rest_of_the_batch()
    {
        var model = Toy.Saved(Trained.Value, folder["toy.bin"]);
        var alone = Unseen.SelectMany(symbols => Toy.Odds(model, [symbols])[0]);
        Toy.Odds(
                model,
                [
                    [],
                    .. Unseen,
                    [],
                ]
            )
            .SelectMany(odds => odds)
            .Should()
            .Equal(alone);
    }

    [Fact]
    public void A_wider_network_starts_with_the_scores_of_the_one_it_inherits()
    {
        var narrow = Toy.Saved(Trained.Value, folder["narrow.bin"]);
        var wider = new SequenceTrainer(Toy.Shape with { Layers = [64, 64], Hidden = 64 });
        wider.Network.Inherit(narrow, withOutputs: true);
        var before = Toy.Odds(narrow, Unseen).SelectMany(odds => odds);
        var after = Toy.Odds(Toy.Saved(wider, folder["wider.bin"]), Unseen).SelectMany(odds => odds);
        before.Zip(after, (a, b) => Math.Abs(a - b)).Average().Should().BeLessThan(0.02f * before.Average(Math.Abs));
    }

    [Theory]
    [InlineData(0f)]
    [InlineData(0.2f)]
    public void Gradients_match_finite_differences(float dropout)
    {
        var trainer = new SequenceTrainer(Toy.Shape) { UnitDropout = dropout, FeatureDropout = dropout };
        for (int step = 0; step < 30; step++)
        {
            trainer.Step(Toy.Batch, rate: 0.005f);
        }

        trainer.ShouldMatchGradients(Toy.Batch);
    }

    [Fact]
    public void An_interrupted_run_resumes_and_ends_with_the_same_bytes()
    {
        static SequenceTrainer Fresh() => new(Toy.Shape, workers: 2) { UnitDropout = 0.1f, FeatureDropout = 0.1f };
        var run = new TrainingRun(folder["a"], "toy", Steps: 30, PeakRate: 0.01f) { StepsBetweenCheckpoints = 10 };
        var whole = Fresh();
        (run with { Folder = folder["b"] }).Train(whole, (random, _) => Toy.Batch(random));

        var interrupt = () =>
            run.Train(Fresh(), (random, done) => done < 0.8f ? Toy.Batch(random) : throw new TimeoutException());
        interrupt.Should().Throw<TimeoutException>();
        var resumed = Fresh();
        int batches = 0;
        run.Train(resumed, (random, _) =>
        {
            Interlocked.Increment(ref batches);
            return Toy.Batch(random);
        });

        batches.Should().Be(2 * 10);
        resumed
            .Network.State.SelectMany(part => part)
            .SequenceEqual(whole.Network.State.SelectMany(part => part))
            .Should()
            .BeTrue();
        run.Finish();
        Directory.GetFiles(folder["a"]).Should().BeEmpty();
    }

    [Fact]
    public void A_checkpoint_of_another_network_is_refused()
    {
        folder.Add("toy.state", new byte[100]);
        var train = () =>
            new TrainingRun(folder.Path, "toy", 1, 0.01f).Train(new(Toy.Shape), (random, _) => Toy.Batch(random));
        train.Should().Throw<InvalidDataException>().WithMessage("*toy.state*another shape*");
    }

    [Fact]
    public void A_run_can_be_shortened_from_outside()
    {
        folder.Add("toy.steps", "3\n");
        var trainer = new SequenceTrainer(Toy.Shape);
        new TrainingRun(folder.Path, "toy", 1000, 0.01f).Train(trainer, (random, _) => Toy.Batch(random));
        trainer.Steps.Should().Be(3);
    }
}
