using System.Buffers;
using System.Numerics;
using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words.Spellers;

/// <summary>
/// The search for a badly distorted word. It allows any number of edits, and at each typed letter keeps only the few
/// cheapest paths through the common words, so it may miss what <see cref="FuzzySearch"/> would find.
/// </summary>
internal sealed class BeamSearch(Resources resources, string typed, LetterChannel channel)
{
    private const int Width = 40;
    private const int Spread = 12 * 8;
    private const int RarityStep = (int)(Usage.CostStep * LetterChannel.Scale);

    private readonly Automaton words = resources.Frequencies.Forms;
    private readonly Path[] beams = ArrayPool<Path>.Shared.Rent((typed.Length + 1) * Width);
    private readonly int[] counts = new int[typed.Length + 1];
    private readonly int[] bounds = new int[typed.Length + 1];
    private readonly List<(int Before, char Letter)> letters = [];

    /// <summary>Adds each word found below the limit, with the cost of its edits. It is run once.</summary>
    public void Run(float limit, List<(string Word, float Cost)> results)
    {
        int most = (int)(limit * LetterChannel.Scale);
        bounds.AsSpan().Fill(most);
        Span<Path> omitting = stackalloc Path[Width];
        Keep(0, words.Root, 0, -1, default);
        for (int at = 0; at <= typed.Length; at++)
        {
            var costs = channel.Costs.AsSpan(LetterChannel.Context(typed, at));

            // Up to two letters in a row were left out. The second round takes only the paths that the first one made.
            for (int round = 0, newer = -1; round < 2; round++)
            {
                var before = omitting[..counts[at]];
                Beam(at).CopyTo(before);
                int next = letters.Count;
                foreach (var path in before)
                {
                    if (path.Last >= newer)
                    {
                        Branch(path, at, costs[(LetterChannel.Nothing * LetterChannel.Symbols)..], -1);
                    }
                }

                newer = next;
            }

            for (int i = 0; i < counts[at] && at < typed.Length; i++)
            {
                Advance(Beam(at)[i], at, costs[(LetterChannel.Symbol(typed[at]) * LetterChannel.Symbols)..]);
            }
        }

        foreach (var path in Beam(typed.Length))
        {
            if (
                words.Value(path.State) is not 0 and var value
                && path.Cost + ((value & 255) * RarityStep) < most
                && Spell(path.Last) is var word
                && word != typed
            )
            {
                results.Add((word, path.Cost / LetterChannel.Scale));
            }
        }

        ArrayPool<Path>.Shared.Return(beams);
    }

    private Span<Path> Beam(int at) => beams.AsSpan(at * Width, counts[at]);

    private void Advance(Path path, int at, ReadOnlySpan<byte> written)
    {
        int own = Automaton.Label(typed[at]);
        Keep(at + 1, words.Step(path.State, own), path.Cost, path.Last, typed[at]);
        Keep(at + 1, path.State, path.Cost + written[LetterChannel.Nothing], path.Last, default);
        Branch(path, at + 1, written, own);
        if (
            at + 1 < typed.Length
            && words.Walk(path.State, [typed[at + 1], typed[at]]) is var swapped and not Automaton.None
        )
        {
            letters.Add((path.Last, typed[at + 1]));
            Keep(at + 2, swapped, path.Cost + channel.Swap, letters.Count - 1, typed[at]);
        }
    }

    private void Branch(Path path, int to, ReadOnlySpan<byte> costs, int except)
    {
        for (ulong labels = words.Labels(path.State) & uint.MaxValue; labels != 0; labels &= labels - 1)
        {
            if (
                BitOperations.TrailingZeroCount(labels) is var label
                && label != except
                && path.Estimate + costs[label] < bounds[to]
            )
            {
                Keep(to, words.Step(path.State, label), path.Cost + costs[label], path.Last, Automaton.Alphabet[label]);
            }
        }
    }

    // Paths that meet in a state have the same future, so only the cheaper is kept.
    private void Keep(int at, int state, int cost, int last, char letter)
    {
        int estimate = state == Automaton.None ? int.MaxValue : cost + (words.LeastBelow(state) * RarityStep);
        if (estimate >= bounds[at])
        {
            return;
        }

        var beam = Beam(at);
        int place = 0,
            same = -1;
        for (int i = 0; i < beam.Length && same < 0; i++)
        {
            (place, same) = (beam[i].Estimate > beam[place].Estimate ? i : place, beam[i].State == state ? i : -1);
        }

        place =
            same >= 0 ? same
            : beam.Length < Width ? beam.Length
            : place;
        if (place < beam.Length && beam[place].Estimate <= estimate)
        {
            bounds[at] = same < 0 ? beam[place].Estimate : bounds[at];
            return;
        }

        if (letter != default)
        {
            letters.Add((last, letter));
        }

        beams[(at * Width) + place] = new Path(state, cost, estimate, letter == default ? last : letters.Count - 1);
        counts[at] = Math.Max(counts[at], place + 1);
        bounds[at] = Math.Min(bounds[at], estimate + Spread);
    }

    private string Spell(int last) => last < 0 ? "" : Spell(letters[last].Before) + letters[last].Letter;

    /// <summary>The estimate adds the rarity of the commonest word that the path can still reach.</summary>
    private readonly record struct Path(int State, int Cost, int Estimate, int Last);
}
