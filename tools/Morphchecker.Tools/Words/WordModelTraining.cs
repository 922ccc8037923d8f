using System.IO.Hashing;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Ranking;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Tools.Words;

/// <summary>
/// Trains the channels, the misrules' rates and the ranker. The ranker sees each error through channels and rates that
/// were fitted without it.
/// </summary>
internal sealed class WordModelTraining
{
    public const int Folds = 8;

    /// <summary>Each held-out ranker leaves out this share of the folds: one in so many.</summary>
    private const int RankerFolds = 4;
    private const int Members = 4;
    private const int FarthestCounted = 4;

    /// <summary>How often a teacher puts the word that was meant into another form.</summary>
    private const float OtherFormCredit = 0.1f;

    private readonly Resources resources;
    private readonly List<WordError> counted;
    private readonly List<WordError> errors;
    private readonly RateTraining rates;
    private readonly List<(WordError Error, Fault Fault)> aligned;
    private readonly Channels[] folds;
    private readonly List<RankedChoice> choices;
    private readonly string[] features;

    private WordModelTraining(Resources resources, DataFolder data)
    {
        this.resources = resources;
        var real = WordErrors.Real(resources, data);
        counted = [.. real.Concat(WordErrors.RealWords(resources, data)).Where(IsNear)];
        var forms = LearnerForms.Of(resources, data);
        rates = new RateTraining(resources, LearnerForms.BehindErrors(resources, real, forms));
        aligned = rates.Align(real);
        var whole = Fit(_ => true);
        var generated = new ErrorGenerator(
            resources,
            new Random(1),
            whole.Letters,
            RateTraining.Rates(whole.Rates)
        ).Generate(LearnerForms.Recombined(forms, new Random(2)));
        errors = [.. real, .. generated];
        Log.Line($"{real.Count} real errors, {generated.Count} generated");
        var uses = aligned.Where(pair => pair.Fault.Misrule is not null).CountBy(pair => pair.Fault.Misrule!.Name);
        Log.Line(string.Join(", ", uses.OrderByDescending(use => use.Value).Select(use => $"{use.Key} {use.Value}")));

        folds = [.. Enumerable.Range(0, Folds).Select(fold => Fit(error => error.Fold != fold))];
        var correctors = Array.ConvertAll(folds, fold => CorrectorOf(resources, fold.Model(resources)));
        features = correctors[0].Features.Names;
        choices = errors.ConvertAll(error =>
            ChoiceOf(error, correctors[error.Fold].Gather(error.Typed, error.Capital))
        );
        Log.Line($"{choices.Sum(choice => choice.Patterns.Length)} candidates");
    }

    public static void Run(Resources resources, DataFolder data)
    {
        var training = new WordModelTraining(resources, data);
        var whole = training.Fit(_ => true);
        whole.RatesFile().Save(resources, "rates");
        whole.WordsFile(RankerTraining.Train(training.features, training.choices, Members)).Save(resources, "words");
        training.SaveFolds(CacheOf(resources));
        WordEvaluation.CrossValidate(resources, data);
    }

    /// <summary>A checker that corrects each training error with a model that was fitted without it.</summary>
    public static WordChecker HeldOut(Resources resources, DataFolder data)
    {
        string cache = CacheOf(resources);
        if (!Enumerable.Range(0, Folds).All(fold => File.Exists(Path.Combine(cache, $"words-{fold}.bin"))))
        {
            new WordModelTraining(resources, data).SaveFolds(cache);
        }

        WordCorrector Load(int fold)
        {
            var levels = new HashedTable(ResourceFile.Open(Path.Combine(cache, $"rates-{fold}.bin")));
            var file = ResourceFile.Open(Path.Combine(cache, $"words-{fold}.bin"));
            return CorrectorOf(resources, WordModel.Read(resources, file, new MisruleRates(key => levels[key])));
        }

        WordCorrector[] correctors = [.. Enumerable.Range(0, Folds).Select(Load)];
        return new WordChecker(resources, resources.WordDetector, key => correctors[WordError.FoldOf(key)]);
    }

    // The held-out models are a by-product of words.bin, and are kept under its checksum.
    private static string CacheOf(Resources resources)
    {
        ulong checksum = XxHash3.HashToUInt64(File.ReadAllBytes(resources.PathOf("words")));
        return Directory
            .CreateDirectory(Path.Combine(Path.GetTempPath(), "morphchecker-folds", $"{checksum:x}"))
            .FullName;
    }

    private static WordCorrector CorrectorOf(Resources resources, WordModel model) =>
        new(resources, model, new UserWords(resources, []));

    private static bool IsNear(WordError error) =>
        EditDistance.DamerauLevenshtein(error.Typed, error.Right) <= FarthestCounted;

    private Channels Fit(Predicate<WordError> isUsed)
    {
        var used = counted.FindAll(isUsed);
        var counts = ChannelTraining.Rewrites(used);
        foreach (var (error, fault) in aligned.Where(pair => isUsed(pair.Error)))
        {
            string lemma = Letters.Fold(fault.Reading?.Lemma ?? error.Right);
            foreach (
                ulong key in new[]
                {
                    RewriteChannel.KeyOfMeant(error.Right, false),
                    RewriteChannel.KeyOfMeant(lemma, true),
                }
            )
            {
                counts[key] = counts.GetValueOrDefault(key) + 1;
            }
        }

        return new Channels(
            ChannelTraining.Letters(used),
            counts,
            rates.Levels(aligned.FindAll(pair => isUsed(pair.Error)))
        );
    }

    private void SaveFolds(string cache)
    {
        for (int part = 0; part < RankerFolds; part++)
        {
            var ranker = RankerTraining.Train(
                features,
                [.. choices.Where((_, i) => errors[i].Fold % RankerFolds != part)],
                members: 1
            );
            for (int fold = part; fold < Folds; fold += RankerFolds)
            {
                folds[fold].RatesFile().SaveAs(Path.Combine(cache, $"rates-{fold}.bin"));
                folds[fold].WordsFile(ranker).SaveAs(Path.Combine(cache, $"words-{fold}.bin"));
            }
        }
    }

    private RankedChoice ChoiceOf(WordError error, List<Candidate> candidates)
    {
        var readings = error.IsGenerated ? [] : resources.Dictionary.Analyze(error.Right);
        float CreditOf(Candidate candidate) =>
            candidate.Key == error.Right ? 1
            : candidate.Parses.Any(own => readings.Any(right => right.Lexeme == own.Lexeme)) ? OtherFormCredit
            : 0;
        var choice = new Choice(
            [.. candidates.Select(candidate => candidate.Features)],
            candidates.FindIndex(candidate => candidate.Key == error.Right),
            error.Weight
        )
        {
            Credits = [.. candidates.Select(CreditOf)],
        };
        return new RankedChoice(choice, [.. candidates.Select(candidate => candidate.Patterns)]);
    }

    /// <summary>All that is counted, and not trained by descent.</summary>
    private sealed record Channels(LetterChannel Letters, Dictionary<ulong, int> Rewrites, Dictionary<ulong, int> Rates)
    {
        public WordModel Model(Resources resources) =>
            new(
                Letters,
                new RewriteChannel(Rewrites.GetValueOrDefault),
                resources.Get<Registers>(),
                RateTraining.Rates(Rates)
            );

        public ResourceWriter RatesFile() =>
            new ResourceWriter().Hashed(Rates.Select(rate => (rate.Key, rate.Value)), MisruleRates.LevelBits);

        public ResourceWriter WordsFile(Ranker ranker) =>
            new ResourceWriter()
                .Array(Letters.Costs)
                .Array([Letters.Swap])
                .Hashed(Rewrites.Select(count => (count.Key, count.Value)), ChannelTraining.CountBits)
                .Scorer(ranker.Scorer)
                .Array(ranker.PatternWeights);
    }
}
