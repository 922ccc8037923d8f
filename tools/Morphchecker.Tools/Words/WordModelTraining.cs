using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Ranking;

namespace Morphchecker.Tools.Words;

/// <summary>Trains the channels and the ranker. The ranker sees each error through channels that were fitted without it.</summary>
internal static class WordModelTraining
{
    public const int Folds = 8;

    private const int Inflections = 2500;
    private const int Derivations = 2200;

    // How often a teacher puts the word that was meant into another form.
    private const float OtherFormCredit = 0.1f;

    public static void Run(Resources resources, DataFolder data)
    {
        var (errors, counted, registers) = Load(resources, data);
        var choices = Choices(resources, errors, Models(counted, new Registers(registers.GetValueOrDefault)));
        var ranker = RankerTraining.Train(choices);
        var letters = ChannelTraining.Letters(counted);
        new ResourceWriter()
            .Array(letters.Costs)
            .Array([letters.Swap])
            .Hashed(ChannelTraining.Rewrites(counted).Select(c => (c.Key, c.Value)), ChannelTraining.CountBits)
            .Hashed(registers.Select(r => (r.Key, r.Value)), 6)
            .Scorer(ranker.Scorer)
            .Array(ranker.PatternWeights)
            .Save(resources, "words");
    }

    /// <summary>A checker that corrects each training error with a model that was fitted without it.</summary>
    public static WordChecker HeldOut(Resources resources, DataFolder data)
    {
        var (errors, counted, registers) = Load(resources, data);
        var models = Models(counted, new Registers(registers.GetValueOrDefault));
        var choices = Choices(resources, errors, models);
        Ranker[] rankers =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(part => RankerTraining.Train([.. choices.Where((_, i) => errors[i].Fold % 4 != part)])),
        ];
        WordCorrector[] correctors =
        [
            .. models.Select(
                (model, fold) =>
                    new WordCorrector(
                        resources,
                        model with
                        {
                            Ranker = rankers[fold % 4],
                        },
                        new UserWords(resources, [])
                    )
            ),
        ];
        return new WordChecker(resources, new WordDetector(resources, new UserWords(resources, [])), key =>
            correctors[WordError.FoldOf(key)]
        );
    }

    private static (List<WordError> Ranked, List<WordError> Counted, Dictionary<ulong, int> Registers) Load(
        Resources resources,
        DataFolder data
    )
    {
        List<WordError> real = WordErrors.Real(resources, data),
            generated = Generate(resources, data);
        Log.Line($"{real.Count} real errors, {generated.Count} generated");
        return (
            [.. real, .. generated],
            [
                .. real.Concat(WordErrors.RealWords(resources, data))
                    .Where(e => EditDistance.DamerauLevenshtein(e.Typed, e.Right) <= 4),
            ],
            RegisterCounts.Compile(resources, data)
        );
    }

    // For each fold, the channels of all the others.
    private static WordModel[] Models(List<WordError> counted, Registers registers) =>
        [
            .. Enumerable
                .Range(0, Folds)
                .Select(fold => counted.FindAll(e => e.Fold != fold))
                .Select(others => new WordModel(
                    ChannelTraining.Letters(others),
                    new RewriteChannel(ChannelTraining.Rewrites(others).GetValueOrDefault),
                    registers,
                    null
                )),
        ];

    private static List<RankedChoice> Choices(Resources resources, List<WordError> errors, WordModel[] models)
    {
        WordCorrector[] correctors =
        [
            .. models.Select(model => new WordCorrector(resources, model, new UserWords(resources, []))),
        ];
        return errors.ConvertAll(error =>
        {
            var candidates = correctors[error.Fold].Gather(error.Typed, error.Capital);
            var choice = new Choice(
                [.. candidates.Select(c => c.Features)],
                candidates.FindIndex(c => c.Key == error.Right),
                error.Weight
            )
            {
                Credits =
                [
                    .. candidates.Select(c =>
                        c.Key == error.Right ? 1
                        : !error.IsGenerated
                        && c.Parses.Any(own =>
                            resources.Dictionary.Analyze(error.Right).Any(right => right.Lexeme == own.Lexeme)
                        )
                            ? OtherFormCredit
                        : 0
                    ),
                ],
            };
            return new RankedChoice(choice, [.. candidates.Select(c => c.Patterns)]);
        });
    }

    private static List<WordError> Generate(Resources resources, DataFolder data)
    {
        var letters = ChannelTraining.Letters(WordErrors.Real(resources, data));
        var random = new Random(1);
        var generator = new ErrorGenerator(resources, random, letters);
        var corpus = new NativeCorpus(data);
        string[] words =
        [
            .. NativeCorpus
                .Sources.Where(s => s.Weight >= 2)
                .SelectMany(s => corpus.Training(s).Take(6000))
                .SelectMany(Tokenizer.Words)
                .Where(w => w.Length > 3 && char.IsLower(w[0])),
        ];

        // Real errors of word formation mostly stay near the right word. Unthinned, generated ones would teach that distance does not matter.
        bool IsKept(string typed, string word) =>
            resources.Diagnoser.Find(typed, word).IsInflection
            || random.NextDouble() < 0.2 + Math.Exp(0.3 * (5 - letters.Cost(typed, word)));
        IEnumerable<WordError> Attempts(Func<Parse, string?> corrupt, float weight)
        {
            while (true)
            {
                string word = Letters.Key(words[random.Next(words.Length)]);
                if (
                    resources.Dictionary.Analyze(word) is [var form, ..]
                    && corrupt(form) is { } typed
                    && IsKept(typed, word)
                )
                {
                    yield return new WordError(typed, word, false, weight) { IsGenerated = true };
                }
            }
        }

        return
        [
            .. Attempts(generator.Misinflect, 0.35f).DistinctBy(e => e.Typed).Take(Inflections),
            .. Attempts(generator.Misderive, 0.15f).DistinctBy(e => e.Typed).Take(Derivations),
            .. Attempts(form => ErrorGenerator.Substandard(resources, form), 0.35f).Take(3000).DistinctBy(e => e.Typed),
            .. Attempts(generator.Mishear, 0.2f).DistinctBy(e => e.Typed).Take(600),
        ];
    }
}
