using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Morphemes;

/// <summary>Trains the segmenter on dictionary words, their inflected forms, and forms with an ending that does not belong.</summary>
internal static class SegmenterTraining
{
    private const int Epochs = 10;

    public static void Run(Resources resources, DataFolder data)
    {
        Morph[][] lemmas = [.. data.Rows("train/segments.tsv").Select(row => MorphNotation.Parse(row[1]))];
        var trainer = new SequenceTrainer(new NetworkShape(LetterFeatures.Count, 96, [96, 64], 96, Segmenter.Labels))
        {
            FeatureDropout = 0.1f,
            UnitDropout = 0.25f,
            Decay = 0.1f,
        };
        var random = new Random(1);
        int[] choices = [.. Enumerable.Range(0, Segmenter.Labels)];
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            Morph[][] words =
            [
                .. lemmas,
                .. lemmas
                    .Select(lemma => random.Next(2) == 0 ? Variant(resources, lemma, random) : null)
                    .OfType<Morph[]>(),
            ];
            random.Shuffle(words);
            float loss = 0;
            foreach (var (step, chunk) in words.Chunk(60).Index())
            {
                var batch = new SequenceBatch();
                foreach (var morphs in chunk)
                {
                    resources.LetterFeatures.Describe(string.Concat(morphs.Select(m => m.Text)), batch);
                    batch.EndSequence();
                }

                int[] labels =
                [
                    .. chunk
                        .SelectMany(morphs => morphs)
                        .SelectMany(m => m.Text.Select((_, i) => Segmenter.Label(m.Type, i, m.Text.Length))),
                ];
                float rate = SequenceTrainer.Rate(0.004f, (epoch + (60.0 * step / words.Length)) / Epochs);
                loss += trainer.Step(
                    batch,
                    (item, scores, errors) => SequenceTrainer.Softmax(scores, errors, choices, [labels[item]]),
                    rate
                );
            }

            Log.Line($"epoch {epoch + 1}: loss {loss / words.Length:F3} a word");
        }

        trainer.Write(new ResourceWriter()).Save(resources, "segmenter");
    }

    private static Morph[]? Variant(Resources resources, Morph[] lemma, Random random)
    {
        string word = string.Concat(lemma.Select(m => m.Text));
        var readings = resources.Dictionary.Analyze(word) is { Length: > 0 } known
            ? known
            : resources.Guesser.ByTail(word);
        Parse[] forms =
        [
            .. readings
                .Where(p => p.Form == p.Lexeme.Lemma.Form && !p.Has(Gram.Proper | Gram.Fixd))
                .Take(1)
                .SelectMany(p => p.Lexeme.Forms)
                .Where(p => !p.Has(Gram.Substandard | Gram.Variant | Gram.Cmp2 | Gram.Supr | Gram.Prtf | Gram.Prts)),
        ];
        List<Morph>? morphs =
            forms.Length > 0 ? resources.Projection.ToForm(lemma, forms[random.Next(forms.Length)]) : null;
        if (morphs is null && lemma[^1].Type == MorphType.Ending && word.EndsWith('й'))
        {
            // Participles are headwords in the training data, but forms of verbs in the lexicon.
            return
            [
                .. lemma[..^1],
                new Morph(Endings.Adjective[random.Next(Endings.Adjective.Length - 8)], MorphType.Ending),
            ];
        }

        int ending = morphs?.FindLastIndex(m => m.Type == MorphType.Ending) ?? -1;
        if (morphs is not null && ending >= 0 && ending >= morphs.Count - 2 && random.Next(3) == 0)
        {
            string[] others =
                forms[0].Has(Gram.Verbal) ? Endings.Present
                : random.Next(3) == 0 == forms[0].Has(Gram.Noun) ? Endings.Adjective
                : Endings.Noun[..^2];
            morphs[ending] = morphs[ending] with { Text = others[random.Next(others.Length)] };
        }

        return morphs?.ToArray();
    }

    public static void Evaluate(Resources resources, DataFolder data)
    {
        var rows = data.Rows("dev/segments.tsv");
        var found = resources.Segmenter.Segment([.. rows.Select(row => row[0])]);
        Console.WriteLine(
            $"segmenter: {rows.Where((row, i) => MorphNotation.Format(found[i]) == row[1]).Count() * 100.0 / rows.Count:F2}% of words wholly right"
        );
    }
}
