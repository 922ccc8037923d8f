using System.Runtime.CompilerServices;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Spellers;

/// <summary>
/// The cost of writing one letter for another, of leaving one out and of adding one, given the letter typed before
/// and whether the word is about to end. Costs are minus log probabilities in eighths.
/// </summary>
internal sealed class LetterChannel(byte[] costs, int swap)
{
    /// <summary>The 32 letters, any other sign, and <see cref="Nothing"/>.</summary>
    public const int Symbols = 34;
    public const int Nothing = 33;
    public const int Size = 2 * Symbols * Symbols * Symbols;
    public const float Scale = 8;

    /// <summary>What a swap costs more when a letter stands between the two.</summary>
    public const int FarSwap = 12;

    public byte[] Costs => costs;

    public int Swap => swap;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Symbol(char c) => Math.Min(Automaton.Label(c), 32);

    /// <summary>
    /// Where the costs for a place in the typed word start. They are laid out by typed symbol, then by intended symbol.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Context(ReadOnlySpan<char> typed, int at) =>
        ((at >= typed.Length - 2 ? Symbols : 0) + (at == 0 ? Nothing : Symbol(typed[at - 1]))) * Symbols * Symbols;

    /// <summary>The cost of the cheapest way from the right word to the typed one.</summary>
    public float Cost(ReadOnlySpan<char> typed, ReadOnlySpan<char> right)
    {
        var (start, end) = EditDistance.Shared(typed, right);
        var b = right[start..^end];
        int width = b.Length + 1,
            length = typed.Length - start - end;
        bool farSwap =
            length == 3
            && b.Length == 3
            && typed[start] == b[2]
            && typed[start + 1] == b[1]
            && typed[start + 2] == b[0];
        Span<int> rows = stackalloc int[3 * width];
        for (int i = 0; i <= length; i++)
        {
            Span<int> row = rows.Slice(i % 3 * width, width),
                above = rows.Slice((i + 2) % 3 * width, width);
            int omitted = Context(typed, start + i) + (Nothing * Symbols),
                written = i == 0 ? 0 : Context(typed, start + i - 1) + (Symbol(typed[start + i - 1]) * Symbols);
            row[0] = i == 0 ? 0 : above[0] + costs[written + Nothing];
            for (int j = 1; j < width; j++)
            {
                int meant = Symbol(b[j - 1]),
                    best = row[j - 1] + costs[omitted + meant];
                if (i > 0)
                {
                    best = Math.Min(
                        best,
                        Math.Min(
                            above[j] + costs[written + Nothing],
                            above[j - 1] + (typed[start + i - 1] == b[j - 1] ? 0 : costs[written + meant])
                        )
                    );
                }

                bool swapped = i > 1 && j > 1 && typed[start + i - 1] == b[j - 2] && typed[start + i - 2] == b[j - 1];
                row[j] = swapped ? Math.Min(best, rows[((i + 1) % 3 * width) + j - 2] + swap) : best;
            }
        }

        return Math.Min(rows[(length % 3 * width) + b.Length], farSwap ? swap + FarSwap : int.MaxValue) / Scale;
    }
}
