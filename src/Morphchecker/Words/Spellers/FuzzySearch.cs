using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words.Spellers;

/// <summary>
/// Damerau-Levenshtein search on an automaton, by branch and bound. A path's cost is that of its edits plus the rarity
/// of the commonest word it can still reach, and no path is followed that is much dearer than the best word found.
/// </summary>
internal ref struct FuzzySearch
{
    private const int MostSteps = 2_500;
    private const int EarlyEditCost = 7 * 8;
    private const int EditCostPerLetter = 11;
    private const int MostEditCost = 19 * 8;
    private const int RarityStep = (int)(Usage.CostStep * LetterChannel.Scale);
    private const int Unseen = (int)(Usage.UnseenCost * LetterChannel.Scale);
    private const int Omitted = LetterChannel.Nothing * LetterChannel.Symbols;

    private readonly Resources resources;

    private readonly ReadOnlySpan<char> typed;
    private readonly Span<char> path;
    private readonly ReadOnlySpan<byte> costs;
    private readonly int swap;
    private readonly int beam;
    private readonly int floor;
    private readonly List<(string Word, float Cost)>? results;
    private readonly int dearest = int.MaxValue;
    private Automaton words;
    private bool weighted;
    private int limit;
    private int steps;
    private int best = int.MaxValue;

    /// <param name="resources">The models.</param>
    /// <param name="typed">The folded word.</param>
    /// <param name="path">Room for a word, with space for the letters that edits add.</param>
    /// <param name="channel">The costs of edits.</param>
    /// <param name="limit">Words that cost this much are never found.</param>
    /// <param name="beam">Nor are those that cost this much more than the best.</param>
    /// <param name="results">Gets each word found with the cost of its edits, some of them more than once.</param>
    public FuzzySearch(
        Resources resources,
        ReadOnlySpan<char> typed,
        Span<char> path,
        LetterChannel channel,
        float limit,
        float beam,
        List<(string Word, float Cost)>? results
    )
    {
        this.resources = resources;
        this.typed = typed;
        this.path = path;
        this.results = results;
        costs = channel.Costs;
        swap = channel.Swap;
        floor = Math.Min(typed.Length + 1, 10) * 8;
        this.limit = (int)(limit * LetterChannel.Scale);
        this.beam = (int)(beam * LetterChannel.Scale);
    }

    /// <summary>The most that the first edit may cost.</summary>
    public float Dearest
    {
        init => dearest = (int)(value * LetterChannel.Scale);
    }

    public readonly bool HasFound => best < int.MaxValue;

    /// <summary>The cost of the best word found, with its rarity.</summary>
    public readonly float Best => best / LetterChannel.Scale;

    /// <summary>Searches the words that native text has or makes likely.</summary>
    public void InCommonWords(int edits)
    {
        (words, weighted) = (resources.Frequencies.Forms, true);
        Visit(words.Root, 0, 0, 0, edits);
    }

    /// <summary>From now on, finds no word that costs this much.</summary>
    public void Tighten(float most) => limit = (int)Math.Min(limit, most * LetterChannel.Scale);

    public void InRareWords(int edits)
    {
        (words, weighted, steps) = (resources.Dictionary.Words, false, 0);
        Visit(words.Root, 0, 0, 0, edits);
    }

    // The letters whose cost in a row of the channel is below a bound, as a set of labels.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Below(ReadOnlySpan<byte> row, int bound)
    {
        var most = Vector128.Create((byte)Math.Min(bound, byte.MaxValue));
        return Vector128.LessThan(Vector128.Create(row), most).ExtractMostSignificantBits()
            | (Vector128.LessThan(Vector128.Create(row[16..]), most).ExtractMostSignificantBits() << 16)
            | (row[32] < bound ? 1UL << 32 : 0);
    }

    // Short words are the commonest below any state, but cannot be what a long one was meant for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Least(int state) => weighted ? Math.Max(floor, words.LeastBelow(state) * RarityStep) : Unseen;

    private void Visit(int state, int at, int depth, int cost, int edits)
    {
        for (; edits == 0 && at < typed.Length; at++)
        {
            path[depth++] = typed[at];
            state = cost + Least(state) < limit ? words.Step(state, Automaton.Label(typed[at])) : Automaton.None;
            if (state == Automaton.None)
            {
                return;
            }
        }

        int least = Least(state);
        if (cost + least >= limit || ++steps > MostSteps)
        {
            return;
        }

        if (at == typed.Length)
        {
            Report(state, depth, cost);
        }
        else if (words.Step(state, Automaton.Label(path[depth] = typed[at])) is var same and not Automaton.None)
        {
            Visit(same, at + 1, depth + 1, cost, edits);
        }

        // Near the root every edit leads somewhere, so a second one is allowed there only when both are likely.
        int room =
            Math.Min(
                limit - least,
                cost == 0 ? dearest : Math.Min(MostEditCost, EarlyEditCost + (at * EditCostPerLetter))
            ) - cost;
        if (edits > 0 && room > 0 && depth + typed.Length - at < path.Length)
        {
            Edit(state, at, depth, cost, edits - 1, room);
        }
    }

    private void Edit(int state, int at, int depth, int cost, int edits, int room)
    {
        bool inside = at < typed.Length;
        int context = LetterChannel.Context(typed, at),
            own = inside ? LetterChannel.Symbol(typed[at]) : LetterChannel.Nothing;
        var omitted = costs.Slice(context + Omitted, LetterChannel.Symbols);
        var written = costs.Slice(context + (own * LetterChannel.Symbols), LetterChannel.Symbols);
        if (inside && written[LetterChannel.Nothing] < room)
        {
            Visit(state, at + 1, depth, cost + written[LetterChannel.Nothing], edits);
        }

        ulong labels = words.Labels(state);
        for (ulong left = inside ? labels & Below(written, room) & ~(1UL << own) : 0; left != 0; left &= left - 1)
        {
            int label = BitOperations.TrailingZeroCount(left);
            path[depth] = Automaton.Alphabet[label];
            Visit(words.Step(state, label), at + 1, depth + 1, cost + written[label], edits);
        }

        for (ulong left = labels & Below(omitted, room); left != 0; left &= left - 1)
        {
            int label = BitOperations.TrailingZeroCount(left);
            path[depth] = Automaton.Alphabet[label];
            Visit(words.Step(state, label), at, depth + 1, cost + omitted[label], edits);
        }

        // Neighbours change places, and so do consonants across a vowel (сводобный).
        for (
            int reach = 1;
            reach <= 2
                && at + reach < typed.Length
                && swap + (LetterChannel.FarSwap * (reach - 1)) is var price
                && price < room;
            reach++
        )
        {
            (path[depth + 1], path[depth], path[depth + reach]) = (typed[at + 1], typed[at + reach], typed[at]);
            if (
                typed[at] != typed[at + reach]
                && words.Walk(state, path.Slice(depth, reach + 1)) is var swapped and not Automaton.None
            )
            {
                Visit(swapped, at + reach + 1, depth + reach + 1, cost + price, edits);
            }
        }
    }

    private void Report(int state, int depth, int cost)
    {
        int value = words.Value(state),
            total = cost + (weighted ? (value & 255) * RarityStep : Unseen);
        if (value != 0 && total < limit && depth > 0 && !typed.SequenceEqual(path[..depth]))
        {
            best = Math.Min(best, total);
            limit = Math.Min(limit, best + beam);
            results?.Add((new string(path[..depth]), cost / LetterChannel.Scale));
        }
    }
}
