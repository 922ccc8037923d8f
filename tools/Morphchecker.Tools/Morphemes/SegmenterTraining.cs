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
    private const int WordsPerVariant = 8;

    /// <summary>The second network often has to do without the memory, and so learns more from the letters.</summary>
    private static readonly (NetworkShape Shape, float Forgetting)[] Networks =
    [
        (new(LetterFeatures.Count, 64, [96, 64], 96, SegmenterNetwork.Labels), 0),
        (new(LetterFeatures.Count, 64, [128], 128, SegmenterNetwork.Labels), 0.3f),
    ];

    public static void Run(Resources resources, DataFolder data)
    {
        Morph[][] lemmas = [.. data.Rows("train/segments.tsv").Select(row => Read(row[1]))];
        var pieces = new PieceCounts(lemmas);
        var trainers = new SequenceTrainer[Networks.Length];
        Parallel.For(0, trainers.Length, network => trainers[network] = Train(resources, lemmas, pieces, network));
        var writer = new ResourceWriter().Array([trainers.Length]);
        Array.ForEach(trainers, trainer => trainer.Write(writer));
        pieces.Write(writer).Save(resources, "segmenter");
    }

    private static SequenceTrainer Train(Resources resources, Morph[][] lemmas, PieceCounts pieces, int network)
    {
        var (shape, forgetting) = Networks[network];
        var trainer = new SequenceTrainer(shape)
        {
            FeatureDropout = 0.15f,
            UnitDropout = 0.25f,
            Decay = 0.1f,
        };
        var random = new Random(1 + network);
        int[] choices = [.. Enumerable.Range(0, SegmenterNetwork.Labels)];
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
                    var memory = random.NextSingle() < forgetting ? null : pieces.Without(lemma);
                    resources.LetterFeatures.Describe(PieceCounts.Spelling(form), memory, batch);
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

            Log.Line($"network {network + 1}, epoch {epoch + 1}: loss {loss / words.Length:F3} a word");
        }

        return trainer;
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
