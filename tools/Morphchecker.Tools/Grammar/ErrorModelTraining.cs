using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Grammar;

/// <summary>Trains the <see cref="ErrorModel"/> on native text, corrupted afresh each time a sentence is drawn.</summary>
internal static class ErrorModelTraining
{
    private const int Features = 48_000;
    private const long Items = 100_000_000;
    private const int Reports = 20;

    private static readonly int[] Replacing = [.. Enumerable.Range(ErrorModel.KeepPreposition, 17)];
    private static readonly int[] Inserting =
    [
        ErrorModel.KeepPreposition,
        .. Enumerable.Range(ErrorModel.Preposition, 15),
    ];

    public static void Run(Resources resources, DataFolder data)
    {
        var corpus = new ItemCorpus(resources);
        var random = new Random(1);
        var corrupter = new Corrupter(resources, new Confusions(resources, data), corpus, random);
        var native = corpus
            .Native(data)
            .FindAll(s =>
                s.Items.Length is > 2 and <= 70 && s.Items.Count(item => item.Word.IsKnown) > s.Items.Length / 2
            );
        var vocabulary = ItemCorpus.Vocabulary(native.Select(s => (s.Items, s.Source.Weight)), Features);
        var trainer = new SequenceTrainer(new NetworkShape(Features, 128, [128, 64], 128, ErrorModel.Outputs))
        {
            FeatureDropout = 0.04f,
        };
        int[] Numbers(WordProfile word) =>
            word.ErrorFeatures ??= WordFeatures.Numbers(word, hash => vocabulary.GetValueOrDefault(hash, -1));

        double loss = 0;
        for (long seen = 0, report = 1; seen < Items; )
        {
            var batch = new SequenceBatch();
            var items = new List<Corrupted>();
            while (batch.Items < 1000 || batch.Sequences % 6 != 0)
            {
                if (
                    native[random.Next(native.Count)] is var (sentence, source)
                    && random.NextSingle() * 3 < source.Weight
                )
                {
                    var corrupted = corrupter.Corrupt(sentence);
                    WordFeatures.Describe([.. corrupted.Select(c => c.Item)], Numbers, batch);
                    batch.EndSequence();
                    items.AddRange(corrupted);
                }
            }

            loss += trainer.Step(
                batch,
                (i, scores, errors) => Loss(resources, items[i], scores, errors),
                SequenceTrainer.Rate(0.003f, (double)seen / Items)
            );
            if ((seen += batch.Items) >= report * Items / Reports)
            {
                Log.Line($"{report++ * 100 / Reports}%: loss {loss * Reports / Items:F4} an item");
                trainer
                    .Write(new ResourceWriter().Hashed(vocabulary.Select(f => (f.Key, f.Value)), 16))
                    .Save(resources, "errors");
                loss = 0;
            }
        }
    }

    private static float Loss(Resources resources, Corrupted item, ReadOnlySpan<float> scores, Span<float> errors)
    {
        var word = item.Item.Word;
        float loss = SequenceTrainer.Softmax(
            scores,
            errors,
            [ErrorModel.Mark, ErrorModel.Mark + 1, ErrorModel.Mark + 2],
            [ErrorModel.Mark + (int)item.Gap],
            0.7f
        );
        loss += SequenceTrainer.Softmax(
            scores,
            errors,
            Prepositions.Number(word.Key) >= 0 ? Replacing : Inserting,
            [item.Preposition],
            word.IsRussian ? 0.7f : 0
        );
        if (VerbChoices.Applies(word))
        {
            loss += SequenceTrainer.Softmax(
                scores,
                errors,
                [ErrorModel.KeepVerb, ErrorModel.OtherAspect, ErrorModel.OtherVoice],
                [item.Verb],
                0.5f
            );
        }

        int[] right =
            word == item.Form
                ? [ErrorModel.KeepForm]
                :
                [
                    .. resources
                        .FormChoices.Of(word)
                        .Where(c => Letters.Fold(c.To.Word) == item.Form.Key)
                        .Select(c => c.To.Cell),
                ];
        if (word.OtherCells.Length > 0 && right.Length > 0)
        {
            loss += SequenceTrainer.Softmax(scores, errors, [ErrorModel.KeepForm, .. word.OtherCells], right);
        }

        return loss;
    }
}
