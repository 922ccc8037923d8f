using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// Trains the <see cref="ErrorModel"/> on native text, corrupted afresh each time a sentence is drawn.
/// </summary>
internal static class ErrorModelTraining
{
    private const int WordsInBatch = 1000;
    private const int EncoderSteps = 50_000;
    private const float EncoderRate = 0.003f;
    private const int Steps = 10_000;
    private const float Rate = 0.0015f;
    private const float FeatureDropout = 0.04f;

    /// <summary>No file gives more, so that news does not drown the rest.</summary>
    private const int MostWordsOfSource = 1_500_000;

    /// <summary>
    /// The language models' weights are raised by so much for the prose that is most like learners' own.
    /// </summary>
    private const double EverydayFactor = 1.6;

    private static readonly string[] Everyday = ["tatoeba", "graded-readers", "exam-texts", "culture-dictionary"];
    private static readonly NetworkShape EncoderShape = new(48_000, 128, [128, 64], 128, Remedy.Count);
    private static readonly NetworkShape Shape = EncoderShape with { Layers = [128, 96], Hidden = 192 };

    public static void Run(Resources resources, DataFolder data)
    {
        var workshop = new Workshop(resources, data);
        var run = new TrainingRun(workshop.Folder, "errors", Steps, Rate);
        var encoder = Encoder(workshop);
        var trainer = Trainer(Shape);
        trainer.Network.Inherit(encoder.Model, withOutputs: true);
        var pools = Native(workshop, resources.Parser);
        Train(workshop, run, trainer, encoder, pools, Path.Combine(resources.Folder!, "errors.bin"));
    }

    /// <summary>
    /// The word vectors and layers that the parser and the error model both start from: a smaller error model, which
    /// needs no trees. It is trained when the checkpoints hold none. Any errors.bin that is no larger will do for one.
    /// </summary>
    public static WordNetwork Encoder(Workshop workshop)
    {
        string path = workshop.PathOf("encoder");
        if (!File.Exists(path))
        {
            var pools = Native(workshop, parser: null);
            var start = WordNetwork.Create(workshop.PathOf("vocabulary"), EncoderShape, pools);
            var run = new TrainingRun(workshop.Folder, "encoder", EncoderSteps, EncoderRate);
            Train(workshop, run, Trainer(EncoderShape), start, pools, path);
        }

        return new WordNetwork(path);
    }

    private static SequenceTrainer Trainer(NetworkShape shape) =>
        new(shape, Workshop.Workers) { FeatureDropout = FeatureDropout };

    private static Pool[] Native(Workshop workshop, Parser? parser) =>
        [
            .. from source in NativeCorpus.WithEveryday
            let pool = new Pool(workshop.Trees.Native(source, parser, MostWordsOfSource), Share: 0)
            select pool with
            {
                Share = source.Weight * pool.Words * (Everyday.Contains(source.Name) ? EverydayFactor : 1),
            },
        ];

    private static void Train(
        Workshop workshop,
        TrainingRun run,
        SequenceTrainer trainer,
        WordNetwork start,
        Pool[] pools,
        string result
    )
    {
        TrainingBatch Draw(Random random, float progress) =>
            workshop.Batch(Mixture.Draw(pools, WordsInBatch, random), corruptedShare: 1, start, ErrorLoss.Of, random);
        workshop.Train(run, trainer, start, Draw, result);
    }
}
