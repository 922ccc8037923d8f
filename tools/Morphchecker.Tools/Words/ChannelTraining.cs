using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Ranking;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Tools.Words;

/// <summary>Estimates the two noisy channels by counting over aligned pairs of words.</summary>
internal static class ChannelTraining
{
    public const int CountBits = 14;

    private const int N = LetterChannel.Symbols;
    private const int Nothing = LetterChannel.Nothing;

    public static LetterChannel Letters(IEnumerable<WordError> errors)
    {
        double[] counts = new double[LetterChannel.Size];
        double swaps = 1,
            places = 0;
        foreach (var (typed, right, _, weight) in errors)
        {
            void Count(int at, int written, int meant) =>
                counts[LetterChannel.Context(typed, at) + (written * N) + meant] += weight;
            int done = 0;
            foreach (
                var d in LetterAlignment
                    .Differences(typed, right)
                    .Append(new Difference(typed.Length, typed.Length, 0, 0))
            )
            {
                for (; done < d.TypedStart; done++)
                {
                    Count(done, LetterChannel.Symbol(typed[done]), LetterChannel.Symbol(typed[done]));
                }

                string a = typed[d.TypedStart..d.TypedEnd],
                    b = right[d.RightStart..d.RightEnd];
                bool swapped = a.Length == 2 && b.Length == 2 && a[0] == b[1] && a[1] == b[0];
                swaps += swapped ? weight : 0;
                for (int i = 0; i < Math.Max(a.Length, b.Length) && !swapped; i++)
                {
                    Count(
                        done + Math.Min(i, a.Length),
                        i < a.Length ? LetterChannel.Symbol(a[i]) : Nothing,
                        i < b.Length ? LetterChannel.Symbol(b[i]) : Nothing
                    );
                }

                done = d.TypedEnd;
            }

            // The chances to add a letter, taken or not.
            for (int at = 0; at <= typed.Length; at++, places += weight)
            {
                Count(at, Nothing, Nothing);
            }
        }

        return new LetterChannel(Smooth(counts), Cost(swaps / places));
    }

    public static Dictionary<ulong, int> Rewrites(IEnumerable<WordError> errors)
    {
        Dictionary<ulong, int> counts = [],
            substrings = [];
        foreach (var error in errors)
        {
            string typed = $"^{error.Typed}$",
                right = $"^{error.Right}$";
            foreach (
                var at in LetterAlignment
                    .Differences(typed, right)
                    .Where(d => d.RightEnd - d.RightStart <= RewriteChannel.LongestRewrite)
            )
            {
                foreach (
                    ulong key in RewriteChannel
                        .Windows.Select(window => RewriteChannel.Keys(typed, right, at, window).Rewrite)
                        .Distinct()
                )
                {
                    counts[key] = counts.GetValueOrDefault(key) + 1;
                }
            }

            for (int start = 0; start < right.Length; start++)
            {
                for (
                    int end = start + 1;
                    end <= Math.Min(right.Length, start + RewriteChannel.LongestRewrite + 3);
                    end++
                )
                {
                    ulong key = Hashing.Of(right.AsSpan(start..end));
                    substrings[key] = substrings.GetValueOrDefault(key) + 1;
                }
            }
        }

        return counts.Concat(substrings).ToDictionary(c => c.Key, c => Math.Min(c.Value, (1 << CountBits) - 1));
    }

    private static byte Cost(double probability) =>
        (byte)Math.Clamp(Math.Round(-Math.Log(probability) * LetterChannel.Scale), 8, 254);

    // Each estimate backs off to one with less context: the letter before and the word's end, one of them, then the
    // letters alone.
    private static byte[] Smooth(double[] counts)
    {
        var costs = new byte[counts.Length];
        int[] all = [.. Enumerable.Range(0, 2 * N)];
        for (int meant = 0; meant < N; meant++)
        {
            double[] Estimate(IEnumerable<int> contexts, double[] prior, double weight)
            {
                double[] row =
                [
                    .. Enumerable
                        .Range(0, N)
                        .Select(written => contexts.Sum(context => counts[(((context * N) + written) * N) + meant])),
                ];
                double total = row.Sum();
                return [.. row.Select((count, written) => (count + (weight * prior[written])) / (total + weight))];
            }

            double[] plain = Estimate(
                all,
                [
                    .. Enumerable
                        .Range(0, N)
                        .Select(written =>
                            meant == Nothing ? 0.0004
                            : written == Nothing ? 0.02
                            : 0.001
                        ),
                ],
                400
            );
            double[][] byEnd = [Estimate(all[..N], plain, 200), Estimate(all[N..], plain, 200)];
            foreach (int context in all)
            {
                // Doubling a letter, or failing to, is the same slip whatever the letter.
                double[] prior = [.. byEnd[context / N]];
                int before = context % N;
                prior[Nothing] += meant == before && meant != Nothing ? 0.15 : 0;
                prior[before] += meant == Nothing && before != Nothing ? 0.002 : 0;
                double weight = meant == Nothing ? 1500 : 80;
                foreach (
                    var (written, probability) in Estimate(
                            [context],
                            Estimate([before, before + N], prior, 2 * weight),
                            weight
                        )
                        .Index()
                )
                {
                    // Hyphens and spaces are seen only where they went wrong, which would make their loss look free.
                    costs[(((context * N) + written) * N) + meant] = Cost(
                        meant == Nothing - 1 ? Math.Min(probability, 0.03) : probability
                    );
                }
            }
        }

        return costs;
    }
}
