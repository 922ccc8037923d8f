using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Ranking;

/// <summary>
/// The particular letters, endings and lemmas of a correction, hashed. They tell which of two like candidates learners
/// mean. Models know a pattern by its place in the list, so new ones go at the end.
/// </summary>
internal static class RankerPatterns
{
    public const int Buckets = 1 << 18;

    public static int[] Of(string typed, Candidate candidate)
    {
        string key = candidate.Key;
        var (start, end) = EditDistance.Shared(typed, key);
        var grams = candidate.Parses is [var first, ..] ? first.Grams : Gram.None;
        ulong wordClass = (ulong)(grams & (Gram.PartOfSpeech | (grams.Has(Gram.Noun) ? Gram.Gender : 0))),
            cell = (ulong)grams.Cell();
        ulong Both(int left, int right) =>
            Hashing.Combine(
                Hashing.Of(
                    typed.AsSpan(Math.Max(0, start - left)..^Math.Max(0, end - right)),
                    (uint)((4 * left) + right)
                ),
                Hashing.Of(key.AsSpan(start..^end), (uint)Math.Min(end, right + 1))
            );
        ulong Last(string word, int letters) => Hashing.Of(word.AsSpan(Math.Max(0, word.Length - letters)));
        var misrule = candidate.Fault.Misbuilding is { } way ? MisruleRates.KeysOf(way.Form, way.First) : default;
        bool sameEnd = end > 2;
        ReadOnlySpan<ulong> patterns =
        [
            Both(0, 0),
            Both(1, 0),
            Both(0, 1),
            Both(1, 1),
            Both(2, 2),
            Hashing.Combine(Both(0, 0), wordClass),
            cell,
            Hashing.Of(key),
            candidate.Parses.Length > 0
                ? Hashing.Of(candidate.Parses[0].Lexeme.Stem, (uint)candidate.Parses[0].Lexeme.Paradigm)
                : 0,
            Hashing.Of(key.AsSpan(0, Math.Min(5, key.Length))),
            sameEnd ? 0 : Hashing.Combine(Last(typed, 1), Last(key, 1)),
            sameEnd ? 0 : Hashing.Combine(Last(typed, 2), Last(key, 2)),
            sameEnd ? 0 : Hashing.Combine(Last(typed, 3), Last(key, 3)),
            sameEnd ? 0 : Hashing.Combine(Last(typed, 2), cell),
            sameEnd ? 0 : Hashing.Combine(Last(typed, 1), cell),
            sameEnd ? 0 : Hashing.Combine(Hashing.Combine(Last(typed, 2), Last(key, 1)), wordClass),
            Hashing.Combine((ulong)candidate.Fault.Kind, Hashing.Of(candidate.Fault.Typed)),
            Hashing.Combine((ulong)candidate.Fault.Kind, Hashing.Of(candidate.Fault.Right)),
            Hashing.Combine((ulong)candidate.Fault.Kind, cell),
            misrule.Kind,
            misrule.Change,
            Hashing.Combine(
                (ulong)candidate.Fault.Kind,
                Hashing.Combine(Hashing.Of(candidate.Fault.Typed), Hashing.Of(candidate.Fault.Right))
            ),
        ];
        int[] buckets = new int[patterns.Length];
        for (int i = 0; i < buckets.Length; i++)
        {
            buckets[i] = Hashing.Bucket(Hashing.Combine((ulong)i, patterns[i]), Buckets);
        }

        return buckets;
    }
}
