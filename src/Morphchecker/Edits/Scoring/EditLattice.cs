namespace Morphchecker.Edits.Scoring;

/// <summary>
/// Every cheapest way to turn a source into a system's output, when a substitution costs 1 and when it costs 2.
/// A node is a pair of places, one in each sentence.
/// </summary>
internal sealed class EditLattice
{
    public const byte Insert = 1;
    public const byte Delete = 2;
    public const byte Diagonal = 4;

    private readonly byte[] moves;

    public EditLattice(string[] source, string[] output)
    {
        (Source, Output, Width) = (source, output, output.Length + 1);
        moves = new byte[(source.Length + 1) * Width];
        Mark(1);
        Mark(2);
    }

    public string[] Source { get; }

    public string[] Output { get; }

    public int Width { get; }

    public int Last => moves.Length - 1;

    public bool Has(int node, byte move) => (moves[node] & move) != 0;

    public ReadOnlySpan<string> SourceBetween(int from, int to) => Source.AsSpan((from / Width)..(to / Width));

    public ReadOnlySpan<string> OutputBetween(int from, int to) => Output.AsSpan((from % Width)..(to % Width));

    /// <summary>The arcs that leave a node, and whether each one keeps a token.</summary>
    public IEnumerable<(int To, bool Keeps)> Arcs(int node)
    {
        if (Has(node, Diagonal))
        {
            yield return (node + Width + 1, Source[node / Width] == Output[node % Width]);
        }

        if (Has(node, Delete))
        {
            yield return (node + Width, false);
        }

        if (Has(node, Insert))
        {
            yield return (node + 1, false);
        }
    }

    private void Mark(int substitution)
    {
        int[] costs = new int[moves.Length];
        int Across(int node) =>
            costs[node - Width - 1] + (Source[(node / Width) - 1] == Output[(node % Width) - 1] ? 0 : substitution);
        for (int node = 1; node <= Last; node++)
        {
            costs[node] =
                node < Width || node % Width == 0
                    ? (node / Width) + (node % Width)
                    : Math.Min(Across(node), Math.Min(costs[node - 1], costs[node - Width]) + 1);
        }

        bool[] reached = new bool[moves.Length];
        reached[Last] = true;
        void Link(bool cheapest, int from, byte move)
        {
            if (cheapest)
            {
                (reached[from], moves[from]) = (true, (byte)(moves[from] | move));
            }
        }

        for (int node = Last; node > 0; node--)
        {
            bool up = reached[node] && node >= Width,
                left = reached[node] && node % Width > 0;
            Link(up && left && Across(node) == costs[node], node - Width - 1, Diagonal);
            Link(up && costs[node - Width] + 1 == costs[node], node - Width, Delete);
            Link(left && costs[node - 1] + 1 == costs[node], node - 1, Insert);
        }
    }
}
