using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Grammar;
using Morphchecker.Tools.Learning;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// What training the parser and the error model share: text, errors to put in it, and a folder to work in.
/// </summary>
internal sealed class Workshop
{
    /// <summary>Fixed, and not the number of cores, because the result depends on it.</summary>
    public const int Workers = 2;

    private readonly Corrupter corrupter;

    public Workshop(Resources resources, DataFolder data)
    {
        var corpus = new ItemCorpus(resources);
        Resources = resources;
        Trees = new TreeCorpus(corpus, data);
        corrupter = new Corrupter(resources, new Confusions(resources, data), corpus);
        Folder = Directory.CreateDirectory(Path.Combine(resources.Folder!, "checkpoints")).FullName;
    }

    public delegate float Loss(List<Draft> words, SequenceScores scores, SequenceErrors errors);

    public Resources Resources { get; }

    public TreeCorpus Trees { get; }

    public string Folder { get; }

    public string PathOf(string name) => Path.Combine(Folder, name + ".bin");

    /// <summary>Trains to the end. Each checkpoint also leaves a model that can be tried, NAME-latest.bin.</summary>
    /// <param name="run">The plan.</param>
    /// <param name="trainer">Ready to start.</param>
    /// <param name="start">Gives the vocabulary.</param>
    /// <param name="draw">Makes a batch.</param>
    /// <param name="result">The path of the model.</param>
    public void Train(
        TrainingRun run,
        SequenceTrainer trainer,
        WordNetwork start,
        Func<Random, float, TrainingBatch> draw,
        string result
    )
    {
        string latest = PathOf(run.Name + "-latest");
        (run with { Saved = () => start.With(trainer).SaveAs(latest) }).Train(trainer, draw);
        start.With(trainer).SaveAs(result);
        run.Finish();
        File.Delete(latest);
        Log.Line($"wrote {result}");
    }

    /// <summary>Corrupts some of the sentences afresh, and describes them all.</summary>
    public TrainingBatch Batch(
        IEnumerable<(TreeWord[] Sentence, Pool Pool)> sentences,
        double corruptedShare,
        WordNetwork network,
        Loss loss,
        Random random
    )
    {
        var batch = new SequenceBatch();
        var drafts = new List<List<Draft>>();
        foreach (var (sentence, pool) in sentences)
        {
            var words = random.Chance(corruptedShare) ? corrupter.Corrupt(sentence, random) : Draft.Of(sentence);
            WordFeatures.Describe([.. words.Select(word => word.Item)], network.Features, batch, pool.IsSilver);
            batch.EndSequence();
            drafts.Add(words);
        }

        return new TrainingBatch(batch, (sequence, scores, errors) => loss(drafts[sequence], scores, errors));
    }
}
