using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Morphemes;

/// <summary>Trains the segmenter on dictionary words, their forms, and forms with a wrong ending.</summary>
internal static class SegmenterTraining
{
    private const int Epochs = 7;
    private const int BatchWords = 60;
    private const float PeakRate = 0.004f;

    /// <summary>One word in this many is also shown in another form.</summary>
    private const int WordsPerVariant = 4;

    public static void Run(Resources resources, DataFolder data)
    {
        Morph[][] lemmas = [.. data.Rows("train/segments.tsv").Select(row => Read(row[1]))];
        var pieces = new PieceCounts(lemmas);
        var trainer = new SequenceTrainer(new NetworkShape(LetterFeatures.Count, 96, [96, 64], 96, Segmenter.Labels))
        {
            FeatureDropout = 0.15f,
            UnitDropout = 0.25f,
            Decay = 0.1f,
        };
        var random = new Random(1);
        int[] choices = [.. Enumerable.Range(0, Segmenter.Labels)];
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            var variants =
                from lemma in lemmas
                where random.Next(WordsPerVariant) == 0
                let form = Variant(resources, lemma, random)
                where form is not null
                select (form, lemma);
            (Morph[] Form, Morph[] Lemma)[] words = [.. lemmas.Select(lemma => (lemma, lemma)), .. variants];
            random.Shuffle(words);
            float loss = 0;
            foreach (var (step, chunk) in words.Chunk(BatchWords).Index())
            {
                var batch = new SequenceBatch();
                foreach (var (form, lemma) in chunk)
                {
                    resources.LetterFeatures.Describe(PieceCounts.Spelling(form), pieces.Without(lemma), batch);
                    batch.EndSequence();
                }

                int[] labels = [.. PieceCounts.Labels(chunk.SelectMany(word => word.Form))];
                double progress = (epoch + ((double)BatchWords * step / words.Length)) / Epochs;
                loss += trainer.Step(
                    batch,
                    (item, scores, errors) => SequenceTrainer.Softmax(scores, errors, choices, [labels[item]]),
                    SequenceTrainer.Rate(PeakRate, progress)
                );
            }

            Log.Line($"epoch {epoch + 1}: loss {loss / words.Length:F3} a word");
        }

        pieces.Write(trainer.Write(new ResourceWriter())).Save(resources, "segmenter");
    }

    // The source calls most prefixes in ъ roots (подъ-езд). Those in хъ are roots indeed (трёхъ-ярусный).
    private static Morph[] Read(string notation) =>
        [
            .. MorphNotation
                .Parse(notation)
                .Select(morph => morph.Text is [.., not 'х', 'ъ'] ? morph with { Type = MorphType.Prefix } : morph),
        ];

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
        int right = rows.Where((row, i) => found[i].SequenceEqual(Read(row[1]))).Count();
        Console.WriteLine($"segmenter: {100.0 * right / rows.Count:F2}% of words wholly right");
    }
}
