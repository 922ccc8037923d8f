using Morphchecker.Grammar.Models;
using Morphchecker.Storage;

namespace Morphchecker.Tools.Grammar;

/// <summary>
/// Estimates an interpolated Kneser-Ney trigram model of a fixed size. A kept n-gram passes its discount down to the
/// shorter one,
/// and a pruned n-gram its whole count, so the lower orders make up for what pruning removes.
/// </summary>
internal static class KneserNey
{
    private const int Bits = 21;
    private const ulong Mask = (1 << Bits) - 1;
    private const float Discount = 0.9f;

    /// <summary>The entries of an <see cref="NgramModel"/>.</summary>
    public static IEnumerable<(ulong Hash, int Value)> Estimate(
        IEnumerable<(IEnumerable<ulong> Symbols, float Weight)> sentences,
        int unigrams,
        int bigrams,
        int trigrams
    )
    {
        var numbers = new Dictionary<ulong, ulong> { [NgramModel.Boundary] = 0 };
        var occurrences = new List<(ulong Key, float Weight)>();
        foreach (var (symbols, weight) in sentences)
        {
            ulong key = 0;
            foreach (ulong symbol in symbols.Append(NgramModel.Boundary))
            {
                numbers.TryAdd(symbol, (ulong)numbers.Count);
                occurrences.Add((key = ((key << Bits) | numbers[symbol]) & ((1UL << (3 * Bits)) - 1), weight));
            }
        }

        var third = new Order(occurrences, trigrams, 2 * Bits, leastSeen: 2);
        var second = new Order(third.Passed, bigrams, Bits, leastSeen: 1);
        var first = new Order(second.Passed, unigrams, 0, leastSeen: 1);
        double Unigram(ulong key) => first.Probability(key & Mask, 1.0 / numbers.Count);
        double Bigram(ulong key) => second.Probability(key & ((1UL << (2 * Bits)) - 1), Unigram(key));
        ulong[] symbolOf = [.. numbers.Keys];
        ulong Pair(ulong key) => Hashing.Combine(symbolOf[(key >> Bits) & Mask], symbolOf[key & Mask]);
        return
        [
            .. third.Kept.Keys.Select(key =>
                (
                    Hashing.Combine(Pair(key >> Bits), symbolOf[key & Mask]),
                    Value(third.Probability(key, Bigram(key)), 1)
                )
            ),
            .. second
                .Kept.Keys.Union(third.Contexts.Keys)
                .Select(key => (Pair(key), Value(Bigram(key), third.BackOff(key)))),
            .. first
                .Kept.Keys.Union(second.Contexts.Keys)
                .Select(key => (Hashing.Finish(symbolOf[key]), Value(Unigram(key), second.BackOff(key)))),
        ];
    }

    private static int Value(double probability, double backOff)
    {
        static int Level(double share, int bits) =>
            Math.Min((1 << bits) - 1, (int)Math.Round(-Math.Log(share) / NgramModel.Step));
        return Level(probability, NgramModel.CostBits)
            | (Level(backOff, NgramModel.BackOffBits) << NgramModel.CostBits);
    }

    private sealed class Order
    {
        public Order(List<(ulong Key, float Weight)> occurrences, int size, int shorterBits, int leastSeen)
        {
            ulong[] keys = [.. occurrences.Select(o => o.Key)];
            float[] weights = [.. occurrences.Select(o => o.Weight)];
            occurrences.Clear();
            Array.Sort(keys, weights);
            var counts = new List<(ulong Key, double Count, int Seen)>();
            for (int i = 0; i < keys.Length; i++)
            {
                if (i == 0 || keys[i] != keys[i - 1])
                {
                    counts.Add((keys[i], 0, 0));
                }

                counts[^1] = (keys[i], counts[^1].Count + weights[i], counts[^1].Seen + 1);
            }

            // The odd part of the hash breaks ties, of which there are many.
            static double Worth((ulong Key, double Count, int Seen) c) =>
                Math.Round(Math.Sqrt(c.Count * c.Seen), 3) + (Hashing.Finish(c.Key) % 1000 / 1e7);
            double least = counts
                .Where(c => c.Seen >= leastSeen)
                .Select(Worth)
                .OrderDescending()
                .ElementAtOrDefault(size);
            var totals = new Dictionary<ulong, double>();
            foreach (var entry in counts)
            {
                double kept =
                    entry.Seen >= leastSeen && Worth(entry) > least
                        ? entry.Count * (1 - (Discount * Math.Min(1.4, 0.7 + (0.2 * entry.Seen)) / entry.Seen))
                        : 0;
                totals[entry.Key >> Bits] = totals.GetValueOrDefault(entry.Key >> Bits) + entry.Count;
                Passed.Add((entry.Key & ((1UL << shorterBits) - 1), (float)(entry.Count - kept)));
                if (kept > 0)
                {
                    Kept[entry.Key] = kept;
                    Contexts[entry.Key >> Bits] = (0, Contexts.GetValueOrDefault(entry.Key >> Bits).Kept + kept);
                }
            }

            Contexts = Contexts.ToDictionary(c => c.Key, c => (totals[c.Key], c.Value.Kept));
        }

        public Dictionary<ulong, double> Kept { get; } = [];

        public Dictionary<ulong, (double Total, double Kept)> Contexts { get; } = [];

        public List<(ulong Key, float Weight)> Passed { get; } = [];

        public double BackOff(ulong context) =>
            Contexts.TryGetValue(context, out var sums) ? 1 - (sums.Kept / sums.Total) : 1;

        public double Probability(ulong key, double shorter) =>
            (Kept.TryGetValue(key, out double kept) ? kept / Contexts[key >> Bits].Total : 0)
            + (BackOff(key >> Bits) * shorter);
    }
}
