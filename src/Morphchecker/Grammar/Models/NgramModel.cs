using Morphchecker.Storage;

namespace Morphchecker.Grammar.Models;

/// <summary>
/// A pruned and quantised Kneser-Ney trigram model over hashed symbols. An entry is an n-gram's cost and its cost of
/// backing off.
/// </summary>
internal sealed class NgramModel(ResourceFile file)
{
    public const int CostBits = 7;
    public const int BackOffBits = 5;
    public const float Step = 0.15f;
    public const ulong Boundary = 1;

    private readonly HashedTable table = new(file);

    public bool Has(ulong last, ulong next) => table[Hashing.Combine(last, next)] >= 0;

    /// <summary>Minus the log probability of a symbol after two others, and the length of the n-gram used.</summary>
    /// <param name="older">The symbol two places back.</param>
    /// <param name="last">The symbol before.</param>
    /// <param name="next">The symbol to predict.</param>
    /// <param name="unseen">Its cost alone, in case the model lacks it.</param>
    public (float Cost, int Order) Cost(ulong older, ulong last, ulong next, float unseen)
    {
        const int Mask = (1 << CostBits) - 1;
        ulong history = Hashing.Combine(older, last);
        int context = table[history],
            entry;
        if (context >= 0 && (entry = table[Hashing.Combine(history, next)]) >= 0)
        {
            return ((entry & Mask) * Step, 3);
        }

        int backOff = Math.Max(context, 0) >> CostBits;
        if ((entry = table[Hashing.Combine(last, next)]) >= 0)
        {
            return ((backOff + (entry & Mask)) * Step, 2);
        }

        backOff += Math.Max(table[Hashing.Finish(last)], 0) >> CostBits;
        return (entry = table[Hashing.Finish(next)]) >= 0
            ? ((backOff + (entry & Mask)) * Step, 1)
            : ((backOff * Step) + unseen, 0);
    }
}
