using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Forms;
using Morphchecker.Words.Sources;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Tools.Words;

/// <summary>Makes wrong words by the misrules, at their learned rates, since real errors are too few.</summary>
internal sealed class ErrorGenerator(
    Resources resources,
    Random random,
    LetterChannel letters,
    MisruleRates? learned = null
)
{
    private const int Inflections = 9000;
    private const int Derivations = 2400;
    private const int Mishearings = 600;
    private const int FormsToDerive = 12_000;
    private const int ShortestToDerive = 6;
    private const double TypoShare = 0.06;

    // How much one counts beside a real error.
    private const float InflectionWeight = 0.35f;
    private const float DerivationWeight = 0.25f;
    private const float MishearingWeight = 0.2f;

    /// <summary>A misrule's share is its rate to this power, so that the ranker meets the rare ones too.</summary>
    private const double InflectionTempering = 0.3;
    private const double DerivationTempering = 0.6;

    private readonly MisruleRates rates = learned ?? resources.MisruleRates;

    /// <summary>A non-word that a learner might build for this form, or null when no misrule gives one.</summary>
    public string? Misinflect(Parse form) => Draw(Misbuilt(new LearnerForm(form, 1)), 1).FirstOrDefault()?.Typed;

    /// <summary>The word as it may be heard: two or three vowels are those that they sound like unstressed.</summary>
    public string? Mishear(Parse form)
    {
        string word = Letters.Fold(form.Word);
        var clusters = Array.FindAll(SoundSource.Clusters, cluster =>
            cluster.Written.Length > 1 && word.Contains(cluster.Written, StringComparison.Ordinal)
        );
        string heard =
            random.Next(3) == 0 && clusters.Length > 0 && clusters[random.Next(clusters.Length)] is var (sound, written)
                ? word.Replace(written, sound, StringComparison.Ordinal)
            : word.Count(IsReduced) > 2 ? Reduce(word, 2 + random.Next(2), word.Length)
            : word;
        return IsNonWord(heard) ? heard : null;
    }

    /// <summary>The generated part of the ranker's training set.</summary>
    public List<WordError> Generate(List<LearnerForm> forms)
    {
        var inflected = ByMisrule(forms.SelectMany(Misbuilt), Inflections, InflectionTempering)
            .Select(chance => ErrorOf(random.NextDouble() < TypoShare ? WithTypo(chance) : chance, InflectionWeight));
        var sample = forms.OrderByDescending(form => Priority(form.Share)).Take(FormsToDerive).ToList();
        var derived = ByMisrule(sample.SelectMany(Misderived), Derivations, DerivationTempering)
            .Select(chance => ErrorOf(chance, DerivationWeight));
        var misheard = sample
            .Select(form => Mishear(form.Form) is { } typed ? new Chance(typed, form.Form, null, 1) : null)
            .OfType<Chance>()
            .Take(Mishearings)
            .Select(chance => ErrorOf(chance, MishearingWeight));
        return
        [
            .. inflected
                .Concat(derived)
                .Concat(misheard)
                .Where(error => IsNonWord(error.Typed))
                .DistinctBy(error => error.Typed),
        ];
    }

    private static bool IsReduced(char vowel) => vowel is 'о' or 'а' or 'е' or 'и' or 'я';

    private static WordError ErrorOf(Chance chance, float weight) =>
        new(chance.Typed, Letters.Fold(chance.Form.Word), false, weight) { IsGenerated = true };

    private IEnumerable<Chance> Misbuilt(LearnerForm aim) =>
        resources
            .MisruleSet.Build(new Target(resources, aim.Form), inPairs: false)
            .Select(way => new Chance(
                way.Built.Word,
                aim.Form,
                way.First.Misrule,
                aim.Share * Math.Exp(-rates.CostOf(way))
            ))
            .Where(chance => IsNonWord(chance.Typed));

    private IEnumerable<Chance> Misderived(LearnerForm aim)
    {
        string right = Letters.Fold(aim.Form.Word);
        var word = new Formation(resources, aim.Form);
        foreach (
            var misrule in right.Length < ShortestToDerive || word.Root < 0 ? [] : resources.MisruleSet.Derivations
        )
        {
            // Real errors of word formation mostly stay near the right word.
            foreach (string typed in misrule.Build(word).Select(Letters.Fold).Where(IsNonWord))
            {
                double nearness = Math.Exp(-0.1 * letters.Cost(typed, right));
                yield return new Chance(typed, aim.Form, misrule, nearness * Math.Exp(-rates.CostOf(misrule)));
            }
        }
    }

    private List<Chance> ByMisrule(IEnumerable<Chance> chances, int count, double tempering)
    {
        var groups = chances.GroupBy(chance => chance.Misrule).Select(group => group.ToList()).ToList();
        var shares = groups.ConvertAll(group => Math.Pow(group.Sum(chance => chance.Weight), tempering));
        return [.. groups.SelectMany((group, i) => Draw(group, (int)(count * shares[i] / shares.Sum())))];
    }

    private IEnumerable<Chance> Draw(IEnumerable<Chance> chances, int count) =>
        chances.OrderByDescending(chance => Priority(chance.Weight)).Take(count);

    // The highest priorities are a weighted sample without replacement (Efraimidis and Spirakis).
    private double Priority(double weight) => Math.Log(1 - random.NextDouble()) / weight;

    private Chance WithTypo(Chance chance) => chance with { Typed = Reduce(chance.Typed, 1, chance.Typed.Length - 3) };

    private string Reduce(string word, int vowels, int before)
    {
        char[] heard = [.. word];
        int[] places = [.. Enumerable.Range(0, Math.Max(0, before)).Where(place => IsReduced(heard[place]))];
        random.Shuffle(places);
        foreach (int place in places.Take(vowels))
        {
            heard[place] = heard[place] switch
            {
                'о' => 'а',
                'а' => 'о',
                'и' => 'е',
                _ => 'и',
            };
        }

        return new string(heard);
    }

    private bool IsNonWord(string word) => word.Length > 2 && resources.Frequencies.Of(word).Packed == 0;

    private sealed record Chance(string Typed, Parse Form, Misrule? Misrule, double Weight);
}
