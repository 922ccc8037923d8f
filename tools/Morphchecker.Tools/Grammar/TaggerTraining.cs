using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Grammar;

/// <summary>Trains the <see cref="Tagger"/>. A word teaches only when the lexicon has a reading that the treebank's tag admits.</summary>
internal static class TaggerTraining
{
    private const int Features = 16_000;
    private const int Epochs = 6;

    public static void Run(Resources resources, DataFolder data)
    {
        var corpus = new ItemCorpus(resources);
        string[] ud = ["ru_taiga-ud-train", "ru_taiga-ud-dev", "ru_gsd-ud-dev", "ru_poetry-ud-dev"];
        var tested = TestParts.SelectMany(name => Treebank.Read(data, name)).Select(Text).ToHashSet();
        var sentences = ud.Concat(ud)
            .Append("MorphoRuEval2017-OpenCorpora-train")
            .SelectMany(name => Treebank.Read(data, name))
            .Where(tokens => !tested.Contains(Text(tokens)))
            .Select(tokens =>
                Item.Fold(tokens.Length, i => Item.GapOf(tokens[i].Form))
                    .Select(item =>
                        (
                            Item: new Item(
                                corpus.Profile(tokens[item.Token].Form),
                                Capitals.Of(tokens[item.Token].Form),
                                item.Gap
                            ),
                            Gold: tokens[item.Token]
                        )
                    )
                    .ToArray()
            )
            .ToArray();
        var vocabulary = ItemCorpus.Vocabulary(sentences.Select(s => (s.Select(x => x.Item).ToArray(), 1f)), Features);
        var trainer = new SequenceTrainer(new NetworkShape(Features, 64, [64, 64], 64, Tagger.Outputs))
        {
            FeatureDropout = 0.15f,
            UnitDropout = 0.15f,
            Decay = 0.1f,
        };
        var random = new Random(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(sentences);
            foreach (var (step, chunk) in sentences.Chunk(30).Index())
            {
                var batch = new SequenceBatch();
                foreach (var sentence in chunk)
                {
                    WordFeatures.Describe(
                        [.. sentence.Select(x => x.Item)],
                        word =>
                            word.TaggerFeatures ??= WordFeatures.Numbers(word, hash =>
                                vocabulary.GetValueOrDefault(hash, -1)
                            ),
                        batch
                    );
                    batch.EndSequence();
                }

                var words = chunk.SelectMany(sentence => sentence).ToArray();
                trainer.Step(
                    batch,
                    (i, scores, errors) => Loss(words[i].Item.Word.Parses, words[i].Gold, scores, errors),
                    SequenceTrainer.Rate(0.005f, (epoch + (30.0 * step / sentences.Length)) / Epochs)
                );
            }
        }

        trainer
            .Write(new ResourceWriter().Hashed(vocabulary.Select(f => (f.Key, f.Value)), 16))
            .Save(resources, "tagger");
    }

    public static void Evaluate(Resources resources, DataFolder data)
    {
        foreach (string name in TestParts)
        {
            var sentences = Treebank.Read(data, name).ToList();
            var words = sentences
                .Zip(resources.Tagger.TagTokens([.. sentences.Select(s => s.Select(t => t.Form).ToArray())]))
                .SelectMany(s => s.First.Zip(s.Second))
                .Where(w => w.First.Classes != Gram.None && resources.WordProfiles.Of(w.First.Form).IsRussian)
                .ToList();
            string Share(Func<TreebankToken, Parse?, bool> right) =>
                $"{100.0 * words.Count(w => right(w.First, w.Second)) / words.Count:F1}%";
            Console.WriteLine(
                $"{name}, {words.Count} Russian words: tagger {Share((gold, tag) => tag is { } parse && gold.Admits(parse))}, "
                    + $"likeliest reading {Share((gold, _) => resources.WordProfiles.Of(gold.Form).Parses.Take(1).Any(gold.Admits))}, any reading {Share((gold, _) => resources.WordProfiles.Of(gold.Form).Parses.Any(gold.Admits))}"
            );
        }
    }

    private static string[] TestParts => ["ru_gsd-ud-test", "ru_taiga-ud-test", "ru_poetry-ud-test"];

    private static string Text(TreebankToken[] tokens) => string.Join(' ', tokens.Select(t => t.Form));

    private static float Loss(Parse[] parses, TreebankToken gold, ReadOnlySpan<float> scores, Span<float> errors)
    {
        int[] cells = [.. parses.Select(p => p.Cell).Distinct()],
            right = [.. parses.Where(gold.Admits).Select(p => p.Cell)];

        // Rare cells would otherwise never be pushed down against those they do not meet in training.
        return right.Length == 0
            ? 0
            : SequenceTrainer.Softmax(scores, errors, cells, right)
                + SequenceTrainer.Softmax(scores, errors, [.. Enumerable.Range(0, Tagger.Outputs)], right, 0.15f);
    }
}
