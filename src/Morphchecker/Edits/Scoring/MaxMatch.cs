namespace Morphchecker.Edits.Scoring;

/// <summary>
/// The NUS M2 scorer (Dahlmeier and Ng): of all ways to read an output as edits, the one that matches the most gold
/// edits. The original adds an arc for every run of operations, which is cubic; here a run is a state of the search,
/// which is linear in the lattice.
/// </summary>
internal sealed class MaxMatch(double beta = 0.5, int mostUnchanged = 2, bool ignoreSpacesAndCase = false)
{
    // A match outweighs any length of path, and a step any number of edits.
    private const long MatchReward = -(1L << 40);
    private const long StepCost = 1 << 16;

    /// <summary>Arcs this much longer than any gold insertion still take their turn.</summary>
    private const int SpareInsertions = 20;

    public Counts Total { get; private set; }

    /// <summary>A sentence's counts against each annotator. Sentences may be counted in parallel.</summary>
    public List<Counts> Count(M2Sentence gold, string[] output)
    {
        if (Math.Max(gold.Tokens.Length, output.Length) > Aligner.MaxTokens)
        {
            throw new MorphcheckerException(
                new Message("edits.long-sentence", ("place", gold.Place), ("most", Aligner.MaxTokens))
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
        var best = annotators.MaxBy(own => Merit(Total + own));
        Total += best;
        return best;
    }

    // By F, then by the hits, then by the fewest edits.
    private (double F, int Hits, double Lightness) Merit(Counts counts)
    {
        var (hits, alarms, misses) = counts;
        double weight = hits + alarms + (beta * beta * (hits + misses));
        return weight == 0 ? (1, 0, 0) : ((1 + (beta * beta)) * hits / weight, hits, -weight);
    }

    private static bool ChangesOnlySpacesOrCase(EditLattice lattice, int from, int to) =>
        string.Concat(lattice.SourceBetween(from, to))
            .Equals(string.Concat(lattice.OutputBetween(from, to)), StringComparison.OrdinalIgnoreCase);

    private static bool Fits(M2Edit gold, EditLattice lattice, int from, int to) =>
        gold.Start == from / lattice.Width
        && gold.End == to / lattice.Width
        && gold.Alternatives.Any(words => lattice.OutputBetween(from, to).SequenceEqual(words));

    // Each gold insertion rewards one arc only. As in the original, arcs are tried from either end in turn.
    private static IEnumerable<(int From, int To)> InsertionArcs(EditLattice lattice, List<M2Edit> golds)
    {
        int longest = golds.Max(gold => M2.Tokens(gold.Correction).Length + gold.Correction.Count('|'));
        var arcs = new List<(int From, int To)>();
        for (int from = golds[0].Start * lattice.Width, end = from + lattice.Width; from < end; from++)
        {
            for (
                int to = from + 1;
                lattice.Has(to - 1, EditLattice.Insert) && to - from <= longest + SpareInsertions;
                to++
            )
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
        var reachable = gold.Where(edit => edit.End <= lattice.Source.Length).ToLookup(edit => edit.Start == edit.End);
        var insertions = reachable[true]
            .GroupBy(edit => edit.Start)
            .SelectMany(row => InsertionArcs(lattice, [.. row]));
        var replacements = reachable[false].SelectMany(edit => ReplacementArcs(lattice, edit));
        var edits = BestEdits(lattice, insertions.Concat(replacements).ToLookup(arc => arc.From, arc => arc.To));
        edits.RemoveAll(edit => ignoreSpacesAndCase && ChangesOnlySpacesOrCase(lattice, edit.From, edit.To));
        int correct = 0;
        int next = 0;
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
        foreach (int length in gold.Alternatives.Select(words => words.Length).Distinct())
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
            foreach (var (next, keeps) in lattice.Arcs(node))
            {
                int total = count + (keeps ? 1 : 0);
                if (next <= to && next % lattice.Width <= to % lattice.Width && total <= mostUnchanged)
                {
                    kept[next] = Math.Min(kept.GetValueOrDefault(next, int.MaxValue), total);
                }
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
            bool onPath = lattice.Has(node, byte.MaxValue) || node == lattice.Last;
            for (int state = mostUnchanged + 1; onPath && state >= 0; state--)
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
                    bool opensEdit = state == 0 && !keeps;
                    int next = opensEdit || (state > 0 && keeps) ? state + 1 : state;
                    long cost = path.Cost + StepCost + (opensEdit ? 1 : 0);
                    Offer(to, next, new Path(cost, state == 0 ? node : path.Start, path.Edits));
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
