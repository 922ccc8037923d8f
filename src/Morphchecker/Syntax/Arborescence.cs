namespace Morphchecker.Syntax;

/// <summary>
/// Turns the probabilities of heads into a tree with one root. Arcs may cross, as they do in Russian.
/// </summary>
internal static class Arborescence
{
    /// <summary>Each word takes its likeliest head; a cycle is then broken where that loses least.</summary>
    /// <param name="arcs">
    /// A row for each word with the probability of each head, and of being the root in its own place.
    /// </param>
    /// <param name="heads">Gets each word's head.</param>
    public static void Find(ReadOnlySpan<float> arcs, Span<int> heads)
    {
        int count = heads.Length;
        int root = 0;
        for (int word = 0; word < count; word++)
        {
            root = arcs[(word * count) + word] > arcs[(root * count) + root] ? word : root;
        }

        for (int word = 0; word < count; word++)
        {
            var row = arcs.Slice(word * count, count);
            heads[word] = root;
            for (int head = 0; head < count; head++)
            {
                heads[word] = head != word && row[head] > row[heads[word]] ? head : heads[word];
            }
        }

        heads[root] = Decision.NoHead;
        while (FindCycle(heads) is >= 0 and var member)
        {
            Break(member, arcs, heads);
        }
    }

    /// <summary>Where following heads from a word ends: at <see cref="Decision.NoHead"/>, or inside a cycle.</summary>
    private static int Climb(int word, ReadOnlySpan<int> heads)
    {
        for (int step = 0; step < heads.Length && word >= 0; step++)
        {
            word = heads[word];
        }

        return word;
    }

    private static int FindCycle(ReadOnlySpan<int> heads)
    {
        for (int word = 0; word < heads.Length; word++)
        {
            if (Climb(word, heads) is >= 0 and var member)
            {
                return member;
            }
        }

        return -1;
    }

    // The new head may be any word that does not lead into this cycle, so each break leaves one cycle fewer.
    private static void Break(int member, ReadOnlySpan<float> arcs, Span<int> heads)
    {
        int count = heads.Length;
        var cycle = new List<int> { member };
        while (heads[cycle[^1]] != member)
        {
            cycle.Add(heads[cycle[^1]]);
        }

        (int Word, int Head, float Kept) best = (member, Decision.NoHead, -1);
        for (int head = 0; head < count; head++)
        {
            if (cycle.Contains(Climb(head, heads)))
            {
                continue;
            }

            foreach (int word in cycle)
            {
                float kept = arcs[(word * count) + head] / arcs[(word * count) + heads[word]];
                best = kept > best.Kept ? (word, head, kept) : best;
            }
        }

        heads[best.Word] = best.Head;
    }
}
