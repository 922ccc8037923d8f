using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// Trains the <see cref="Parser"/> in two runs. The first learns from the treebanks. They hold little everyday prose,
/// so its parser then parses some, and the second run also learns to find those trees when the prose is corrupted.
/// </summary>
internal static class ParserTraining
{
    private const int WordsInBatch = 700;
    private const int FirstSteps = 8_000;
    private const float FirstRate = 0.003f;
    private const int SecondSteps = 3_500;
    private const float SecondRate = 0.0015f;
    private const double CorruptedShare = 0.65;

    // The shares of the words that are drawn. The gold trees' grows through a run, as the rate falls.
    private const double GoldAtStart = 0.2;
    private const double GoldAtEnd = 0.6;
    private const double Silver = 0.55;
    private const double TaggedOnly = 0.07;
    private const double SilverInSecondRun = 0.25;

    private const int MostWordsOfSource = 500_000;

    private static readonly NetworkShape Shape = new(48_000, 128, [128, 96], 192, ParserOutputs.Count);

    private static readonly string[] GoldTreebanks =
    [
        "ru_gsd-ud-train",
        "ru_gsd-ud-dev",
        "ru_taiga-ud-train",
        "ru_taiga-ud-dev",
        "ru_poetry-ud-dev",
        "ru_hse-parallel",
    ];

    private static readonly Dictionary<string, double> ProseShares = new()
    {
        ["tatoeba"] = 0.16,
        ["short-sentences"] = 0.04,
        ["graded-readers"] = 0.02,
        ["exam-texts"] = 0.01,
        ["simplified"] = 0.02,
        ["mixed-prose"] = 0.02,
        ["culture-dictionary"] = 0.03,
        ["wikipedia-leipzig"] = 0.03,
        ["classics-novels"] = 0.05,
    };

    public static void Run(Resources resources, DataFolder data)
    {
        var workshop = new Workshop(resources, data);
        var gold = new Pool(workshop.Trees.Treebanks(GoldTreebanks), GoldAtStart);
        var silver = new Pool(workshop.Trees.Treebanks("silver-kremlin"), Silver) { IsSilver = true };
        var tagged = new Pool(workshop.Trees.Treebanks("MorphoRuEval2017-OpenCorpora-train"), TaggedOnly);
        string first = workshop.PathOf("parser-first");
        if (!File.Exists(first))
        {
            var run = new TrainingRun(workshop.Folder, "parser-first", FirstSteps, FirstRate);
            Train(workshop, run, ErrorModelTraining.Encoder(workshop), gold, [silver, tagged], first);
        }

        var teacher = new Parser(resources, ResourceFile.Open(first));
        var prose =
            from source in NativeCorpus.WithEveryday
            where ProseShares.ContainsKey(source.Name)
            select new Pool(workshop.Trees.Native(source, teacher, MostWordsOfSource), ProseShares[source.Name]);
        Pool[] others = [silver with { Share = SilverInSecondRun }, tagged, .. prose];
        var second = new TrainingRun(workshop.Folder, "parser", SecondSteps, SecondRate);
        Train(workshop, second, new WordNetwork(first), gold, others, Path.Combine(resources.Folder!, "parser.bin"));
        File.Delete(first);
    }

    private static void Train(
        Workshop workshop,
        TrainingRun run,
        WordNetwork start,
        Pool gold,
        Pool[] others,
        string result
    )
    {
        var trainer = new SequenceTrainer(Shape, Workshop.Workers)
        {
            FeatureDropout = 0.1f,
            UnitDropout = 0.15f,
            Decay = 0.05f,
        };
        trainer.Network.Inherit(start.Model, withOutputs: start.Model.Output.Width == trainer.Network.Output.Outputs);

        TrainingBatch Draw(Random random, float progress)
        {
            Pool[] pools = [gold with { Share = double.Lerp(GoldAtStart, GoldAtEnd, progress) }, .. others];
            var sentences = Mixture.Draw(pools, WordsInBatch, random);
            return workshop.Batch(sentences, CorruptedShare, start, ParserLoss.Of, random);
        }

        workshop.Train(run, trainer, start, Draw, result);
    }
}
