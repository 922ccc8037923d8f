namespace Morphchecker.Edits.Scoring;

/// <summary>
/// The NUS M2 scorer (Dahlmeier and Ng): of all ways to read an output as edits, the one that matches the most gold edits.
/// The original adds an arc for every run of operations, which is cubic; here a run is a state of the search, which is linear in the lattice.
/// </summary>
internal sealed class MaxMatch(double beta = 0.5, int mostUnchanged = 2, bool ignoreSpacesAndCase = false)
{
    // A match outweighs any length of path, and a step any number of edits.
    private const long MatchReward = -(1L << 40);
    private const long StepCost = 1 << 16;

    public Counts Total { get; private set; }

    /// <summary>A sentence's counts against each annotator. It does not change the totals, so sentences may be done in parallel.</summary>
    public List<Counts> Count(M2Sentence gold, string[] output)
    {
        if (Math.Max(gold.Tokens.Length, output.Length) > Aligner.MaxTokens)
        {
            throw new MorphcheckerException(
                $"{gold.Place}: this sentence or its output has more than {Aligner.MaxTokens:N0} tokens; put one sentence on each line"
            );
        }

        var lattice = new EditLattice(gold.Tokens, output);
        return
        [
            .. gold
                .Edits.DefaultIfEmpty(M2Edit.Noop(0))
                .GroupBy(edit => edit.Annotator)
                .OrderBy(edits => edits.Key)
                .Select(edits => Count(lattice, [.. edits.Where(edit => !edit.IsNoop)])),
        ];
    }

    /// <summary>Adds the annotator that gives the best total so far, and returns their counts.</summary>
    public Counts Add(List<Counts> annotators)
    {
        double Weight(Counts c) =>
            c.TruePositives + c.FalsePositives + (beta * beta * (c.TruePositives + c.FalseNegatives));
        var best = annotators.MaxBy(own =>
            Total + own is var c && Weight(c) is var weight && weight == 0
                ? (1, 0, 0)
                : ((1 + (beta * beta)) * c.TruePositives / weight, c.TruePositives, -weight)
        );
        Total += best;
        return best;
    }

    private static bool Fits(M2Edit gold, EditLattice lattice, int from, int to) =>
        gold.Start == from / lattice.Width
        && gold.End == to / lattice.Width
        && gold.Correction.Split("||")
            .Any(correction =>
                lattice
                    .Output.AsSpan((from % lattice.Width)..(to % lattice.Width))
                    .SequenceEqual((gold with { Correction = correction }).Words)
            );

    // Each gold insertion rewards one arc only. As in the original, arcs are tried from the left and from the right in turn.
    private static IEnumerable<(int From, int To)> InsertionArcs(EditLattice lattice, List<M2Edit> golds)
    {
        int longest = golds.Max(gold => M2.Tokens(gold.Correction).Length + gold.Correction.Count('|'));
        var arcs = new List<(int From, int To)>();
        for (int from = golds[0].Start * lattice.Width, end = from + lattice.Width; from < end; from++)
        {
            for (int to = from + 1; lattice.Has(to - 1, EditLattice.Insert) && to - from <= longest + 20; to++)
            {
                arcs.Add((from, to));
            }
        }

        bool fromLeft = true;
        for (int left = 0, right = arcs.Count - 1; left <= right && golds.Count > 0; )
        {
            fromLeft |= left == right;
            var (from, to) = arcs[fromLeft ? left++ : right--];
            int match = fromLeft
                ? golds.FindIndex(gold => Fits(gold, lattice, from, to))
                : golds.FindLastIndex(gold => Fits(gold, lattice, from, to));
            if (match < 0)
            {
                fromLeft = !fromLeft;
                continue;
            }

            yield return (from, to);
            golds = fromLeft ? golds[(match + 1)..] : golds[..match];
            while (left <= right && (fromLeft ? arcs[left].From != to : arcs[right].To != from))
            {
                _ = fromLeft ? left++ : right--;
            }
        }
    }

    private Counts Count(EditLattice lattice, List<M2Edit> gold)
    {
        var rewarded = gold.Where(edit => edit.Start == edit.End)
            .GroupBy(edit => edit.Start)
            .SelectMany(row => InsertionArcs(lattice, [.. row]))
            .Concat(gold.Where(edit => edit.Start < edit.End).SelectMany(edit => ReplacementArcs(lattice, edit)))
            .ToLookup(arc => arc.From, arc => arc.To);
        var edits = BestEdits(lattice, rewarded)
            .FindAll(edit =>
                !ignoreSpacesAndCase
                || !string.Concat(lattice.Source[(edit.From / lattice.Width)..(edit.To / lattice.Width)])
                    .Equals(
                        string.Concat(lattice.Output[(edit.From % lattice.Width)..(edit.To % lattice.Width)]),
                        StringComparison.OrdinalIgnoreCase
                    )
            );
        int correct = 0,
            next = 0;
        foreach (var (from, to) in edits)
        {
            if (gold.FindIndex(next, edit => Fits(edit, lattice, from, to)) is >= 0 and var match)
            {
                (correct, next) = (correct + 1, match + 1);
            }
        }

        return new Counts(correct, edits.Count - correct, gold.Count - correct);
    }

    private IEnumerable<(int From, int To)> ReplacementArcs(EditLattice lattice, M2Edit gold)
    {
        foreach (
            int length in gold
                .Correction.Split("||")
                .Select(correction => (gold with { Correction = correction }).Words.Length)
                .Distinct()
        )
        {
            for (int column = 0; column + length < lattice.Width; column++)
            {
                int from = (gold.Start * lattice.Width) + column,
                    to = (gold.End * lattice.Width) + column + length;
                if (
                    lattice.Has(from, byte.MaxValue)
                    && Fits(gold, lattice, from, to)
                    && !lattice.Source.AsSpan(gold.Start..gold.End).SequenceEqual(lattice.Output.AsSpan(column, length))
                    && IsRun(lattice, from, to)
                )
                {
                    yield return (from, to);
                }
            }
        }
    }

    // Whether a path joins two nodes that keeps no more tokens than one edit may.
    private bool IsRun(EditLattice lattice, int from, int to)
    {
        var kept = new SortedDictionary<int, int> { [from] = 0 };
        while (kept.Count > 0 && kept.First() is var (node, count) && node != to)
        {
            kept.Remove(node);
            foreach (
                var (next, keeps) in lattice
                    .Arcs(node)
                    .Where(arc =>
                        arc.To <= to
                        && arc.To % lattice.Width <= to % lattice.Width
                        && count + (arc.Keeps ? 1 : 0) <= mostUnchanged
                    )
            )
            {
                kept[next] = Math.Min(kept.GetValueOrDefault(next, int.MaxValue), count + (keeps ? 1 : 0));
            }
        }

        return kept.Count > 0;
    }

    // State 0 of a node is "between edits"; state 1 + k is "inside an edit that has kept k tokens".
    private List<(int From, int To)> BestEdits(EditLattice lattice, ILookup<int, int> rewarded)
    {
        var best = new Dictionary<(int Node, int State), Path> { [(0, 0)] = new(0, 0, null) };
        void Offer(int node, int state, Path path) =>
            best[(node, state)] =
                best.TryGetValue((node, state), out var known) && known.Cost <= path.Cost ? known : path;
        for (int node = 0; node <= lattice.Last; node++)
        {
            for (
                int state = lattice.Has(node, byte.MaxValue) || node == lattice.Last ? mostUnchanged + 1 : -1;
                state >= 0;
                state--
            )
            {
                if (!best.Remove((node, state), out var path))
                {
                    continue;
                }

                if (state > 0)
                {
                    Offer(node, 0, new Path(path.Cost, node, new Edits(path.Start, node, path.Edits)));
                }
                else if (node == lattice.Last)
                {
                    return [.. Edits.All(path.Edits).Reverse()];
                }

                foreach (int to in state == 0 ? rewarded[node] : [])
                {
                    Offer(to, 0, new Path(path.Cost + MatchReward, to, new Edits(node, to, path.Edits)));
                }

                foreach (var (to, keeps) in lattice.Arcs(node).Where(arc => !arc.Keeps || state <= mostUnchanged))
                {
                    Offer(
                        to,
                        state == 0
                            ? keeps
                                ? 0
                                : 1
                            : state + (keeps ? 1 : 0),
                        new Path(
                            path.Cost + StepCost + (state == 0 && !keeps ? 1 : 0),
                            state == 0 ? node : path.Start,
                            path.Edits
                        )
                    );
                }
            }
        }

        throw new InvalidOperationException("The lattice has no path to its last node.");
    }

    private readonly record struct Path(long Cost, int Start, Edits? Edits);

    private sealed record Edits(int From, int To, Edits? Before)
    {
        public static IEnumerable<(int From, int To)> All(Edits? last)
        {
            for (; last is not null; last = last.Before)
            {
                yield return (last.From, last.To);
            }
        }
    }
}
