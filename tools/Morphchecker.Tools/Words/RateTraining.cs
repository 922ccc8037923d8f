using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Tools.Words;

/// <summary>
/// Learns the <see cref="MisruleRates"/>. A rate is the number of real errors that a misrule explains, over the number
/// of chances that it had. Each estimate is smoothed by that of a wider kind of word.
/// </summary>
internal sealed class RateTraining
{
    /// <summary>How many errors the wider estimate counts for.</summary>
    private const double PriorErrors = 1;

    /// <summary>
    /// The estimate for a misrule of which nothing is known, and for the variants of its plain draft.
    /// </summary>
    private const double PriorRate = 0.1;
    private const double VariantPriorRate = 0.01;

    /// <summary>Minus the log probability that a teacher puts the word that was meant into another form.</summary>
    private const float OtherFormCost = 2.3f;

    private readonly Resources resources;

    // Chances for each word written, and the wider key. A wider key is listed before its narrower ones.
    private readonly OrderedDictionary<ulong, (double Chances, ulong? Wider)> keys = [];
    private readonly HashSet<ulong> variants = [];
    private readonly Dictionary<ulong, double> cells = [];

    public RateTraining(Resources resources, List<LearnerForm> forms)
    {
        this.resources = resources;
        var classes = forms
            .AggregateBy(aim => aim.Form.Grams.WordClass(), 0.0, (sum, aim) => sum + aim.Share)
            .ToDictionary();
        foreach (var (form, share) in forms)
        {
            ulong cell = MisruleRates.KeyOf(form.Grams);
            cells[cell] = cells.GetValueOrDefault(cell) + (share / classes[form.Grams.WordClass()]);
            foreach (var way in resources.MisruleSet.Build(new Target(resources, form), inPairs: false))
            {
                var (misrule, kind, change) = MisruleRates.KeysOf(way.Form, way.First);
                if (!way.First.IsPlain)
                {
                    variants.Add(misrule);
                }

                AddChance(misrule, null, share);
                AddChance(kind, misrule, share);
                AddChance(change, kind, share);
            }
        }

        foreach (var misrule in resources.MisruleSet.Derivations)
        {
            AddChance(MisruleRates.KeyOf(misrule), null, 1);
        }
    }

    public static MisruleRates Rates(Dictionary<ulong, int> levels) => new(key => levels.GetValueOrDefault(key, -1));

    /// <summary>
    /// Finds the misrule behind each error: first by rates that no error has shaped, then by those learned.
    /// </summary>
    public List<(WordError Error, Fault Fault)> Align(List<WordError> errors)
    {
        List<(WordError, Fault)> By(Dictionary<ulong, int> levels)
        {
            var rates = Rates(levels);
            var diagnoser = new Diagnoser(resources, rates);
            return errors.ConvertAll(error => (error, AsMeant(diagnoser, rates, error)));
        }

        return By(Levels(By(Levels([]))));
    }

    public Dictionary<ulong, int> Levels(List<(WordError Error, Fault Fault)> aligned)
    {
        var counts = aligned
            .SelectMany(pair => KeysOf(pair.Fault).Select(key => (Key: key, pair.Error.Weight)))
            .AggregateBy(use => use.Key, 0.0, (sum, use) => sum + use.Weight)
            .ToDictionary();
        double words = aligned.Sum(pair => pair.Error.Weight);
        var rates = new Dictionary<ulong, double>(cells);
        foreach (var (key, (chances, wider)) in keys)
        {
            double prior =
                wider is { } known ? rates[known]
                : variants.Contains(key) ? VariantPriorRate
                : PriorRate;
            rates[key] = (counts.GetValueOrDefault(key) + PriorErrors) / ((chances * words) + (PriorErrors / prior));
        }

        const int MostLevel = (1 << MisruleRates.LevelBits) - 1;
        return rates.ToDictionary(
            rate => rate.Key,
            rate => (int)Math.Clamp(Math.Round(-Math.Log(rate.Value) / MisruleRates.CostStep), 0, MostLevel)
        );
    }

    // A correction's form says what the sentence needed, which need not be what the learner was building.
    private static Fault AsMeant(Diagnoser diagnoser, MisruleRates rates, WordError error)
    {
        var fault = diagnoser.Find(error.Typed, error.Right);
        if (fault.Misbuilding is not { } own)
        {
            return fault;
        }

        float CostOf(Misbuilding way) =>
            way.Cost + (way.Form.Right.Word == error.Right ? 0 : OtherFormCost + rates.CostOf(way.Form.Parse.Grams));
        var ways = diagnoser.Inflections.All(error.Typed).Select(found => found.Way);
        return fault with
        {
            Misbuilding = ways.Where(way => way.Form.Parse.Lexeme == own.Form.Parse.Lexeme).Prepend(own).MinBy(CostOf),
        };
    }

    private static ulong[] KeysOf(Fault fault) =>
        fault switch
        {
            { Misbuilding: { Second: { } second } way } =>
            [
                .. KeysOf(way.Form, way.First),
                .. KeysOf(way.Form, second),
            ],
            { Misbuilding: { } way } => KeysOf(way.Form, way.First),
            { Derivation: { } misrule } => [MisruleRates.KeyOf(misrule)],
            _ => [],
        };

    private static ulong[] KeysOf(Target form, Step step)
    {
        var (misrule, kind, change) = MisruleRates.KeysOf(form, step);
        return [misrule, kind, change];
    }

    private void AddChance(ulong key, ulong? wider, double share) =>
        keys[key] = ((keys.TryGetValue(key, out var known) ? known.Chances : 0) + share, wider);
}
