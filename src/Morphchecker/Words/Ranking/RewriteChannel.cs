using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words.Ranking;

/// <summary>
/// The cost of rewriting substrings, after Brill and Moore. Each difference between two words is looked up with more
/// and more letters around it, and each estimate is smoothed by the one before. Words have ^ and $ at their ends.
/// </summary>
/// <param name="count">How often training saw a substring, or a rewrite of it.</param>
internal sealed class RewriteChannel(Func<ulong, int> count)
{
    public const int LongestRewrite = 4;

    /// <summary>Letters of context on the left and on the right.</summary>
    public static readonly (int Left, int Right)[] Windows = [(0, 0), (0, 1), (1, 0), (1, 1), (1, 2), (2, 1)];

    /// <summary>
    /// Under it is counted how often a folded word, or any form of a lemma, was the one that was meant.
    /// </summary>
    public static ulong KeyOfMeant(string text, bool isLemma) => Hashing.Of(text, isLemma ? 101u : 100u);

    public static (ulong Substring, ulong Rewrite) Keys(
        string typed,
        string right,
        Difference at,
        (int Left, int Right) window
    )
    {
        int left = Math.Min(window.Left, at.RightStart),
            after = Math.Min(window.Right, right.Length - at.RightEnd);
        ulong substring = Hashing.Of(right.AsSpan((at.RightStart - left)..(at.RightEnd + after)));
        return (
            substring,
            Hashing.Combine(
                substring,
                Hashing.Of(typed.AsSpan(at.TypedStart..at.TypedEnd), (uint)(1 + (4 * left) + after))
            )
        );
    }

    public int TimesMeant(string text, bool isLemma) => count(KeyOfMeant(text, isLemma));

    public (float Cost, int Differences, int LeastSeen) Measure(string typed, string right, LetterChannel letters)
    {
        var differences = LetterAlignment.Differences(typed, right);
        float cost = 0;
        int leastSeen = int.MaxValue;
        foreach (var at in differences)
        {
            string mended = string.Concat(
                typed.AsSpan(1..at.TypedStart),
                right.AsSpan(at.RightStart..at.RightEnd),
                typed.AsSpan(at.TypedEnd..^1)
            );
            float plain = MathF.Exp(-letters.Cost(typed.AsSpan(1..^1), mended));
            float Smoothed(int window, float lower)
            {
                var (substring, rewrite) = Keys(typed, right, at, Windows[window]);
                int all = count(substring);
                return all == 0 ? lower : (Math.Max(0, count(rewrite) - 0.4f) + (25 * lower)) / (all + 25);
            }

            float bare = at.RightEnd > at.RightStart ? (plain + Smoothed(0, plain)) / 2 : plain;
            float both = Smoothed(3, (Smoothed(1, bare) + Smoothed(2, bare)) / 2);
            cost -= MathF.Log((0.85f * (Smoothed(4, both) + Smoothed(5, both)) / 2) + (0.15f * plain) + 1e-20f);
            leastSeen = Math.Min(leastSeen, count(Keys(typed, right, at, Windows[0]).Rewrite));
        }

        return (cost, differences.Count, differences.Count == 0 ? 0 : leastSeen);
    }
}
