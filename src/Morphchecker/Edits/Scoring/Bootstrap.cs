using Morphchecker.Storage;

namespace Morphchecker.Edits.Scoring;

/// <summary>Resamples sentences with replacement. The draws are fixed, so a result can be repeated.</summary>
internal static class Bootstrap
{
    private const double TailShare = 0.025;

    /// <summary>The 95% percentile interval of F.</summary>
    public static (double Low, double High) Interval(List<Counts> sentences, double beta, int samples) =>
        Percentiles([.. Resample(sentences, samples).Select(counts => counts.F(beta))]);

    /// <summary>
    /// The 95% interval of the first system's lead in F, and the two-sided p-value of there being none. Both systems
    /// get the same draws.
    /// </summary>
    public static (double Low, double High, double P) Test(
        List<Counts> first,
        List<Counts> second,
        double beta,
        int samples
    )
    {
        double[] leads = [.. Resample(first, samples).Zip(Resample(second, samples), (a, b) => a.F(beta) - b.F(beta))];
        var (low, high) = Percentiles(leads);
        int fewerSide = Math.Min(leads.Count(lead => lead <= 0), leads.Count(lead => lead >= 0));
        return (low, high, Math.Min(1, 2.0 * (1 + fewerSide) / (samples + 1)));
    }

    private static (double Low, double High) Percentiles(double[] values)
    {
        Array.Sort(values);
        int tail = (int)(TailShare * values.Length);
        return (values[tail], values[^(tail + 1)]);
    }

    private static IEnumerable<Counts> Resample(List<Counts> sentences, int samples)
    {
        ulong draw = 0;
        for (int sample = 0; sample < samples; sample++)
        {
            Counts total = default;
            for (int i = 0; i < sentences.Count; i++)
            {
                total += sentences[Hashing.Bucket(Hashing.Combine(++draw, 0), sentences.Count)];
            }

            yield return total;
        }
    }
}
