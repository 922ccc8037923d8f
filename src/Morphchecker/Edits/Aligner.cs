using Morphchecker.Storage;

namespace Morphchecker.Edits;

internal enum Operation : byte
{
    Match,
    Substitution,
    Insertion,
    Deletion,
    Reordering,
}

internal readonly record struct Step(Operation Operation, EditSpan Span);

/// <summary>Damerau-Levenshtein alignment of tokens with linguistic costs, as in ERRANT.</summary>
internal sealed class Aligner(Resources resources) : IResource<Aligner>
{
    /// <summary>
    /// The most tokens on either side between the first difference and the last. Time and memory grow with the product
    /// of the two.
    /// </summary>
    public const int MaxTokens = 5000;

    private const int LongestReordering = 12;

    public static Aligner Load(Resources resources) => new(resources);

    /// <summary>Every step from the first difference to the last.</summary>
    public List<Step> Align(
        string[] original,
        string[] corrected,
        AnnotatorOptions options,
        CancellationToken cancellation
    )
    {
        var span = Differing(original, corrected);
        int longer = Math.Max(span.Removed, span.Added);
        if (longer > MaxTokens)
        {
            throw new MorphcheckerException(new Message("edits.too-different", ("count", longer), ("most", MaxTokens)));
        }

        // ERRANT goes back from the end, and so puts the first of two like words down as the one that was added.
        bool asErrant = options.Levenshtein || options.Merge != MergeMode.Rules;
        int start = asErrant && longer > 0 ? Math.Max(0, span.Start - (MaxTokens - longer)) : span.Start;
        var table = new Table(resources, original[start..span.End], corrected[start..span.CorrectionEnd]);
        table.Fill(options.Levenshtein, cancellation);
        return table.Steps(start);
    }

    // The shared end goes first, as a backtrace from the end would match it.
    private static EditSpan Differing(string[] original, string[] corrected)
    {
        int end = 0;
        while (end < original.Length && end < corrected.Length && original[^(end + 1)] == corrected[^(end + 1)])
        {
            end++;
        }

        return new EditSpan(0, original.Length - end, 0, corrected.Length - end).Trimmed(original, corrected);
    }

    /// <summary>The cheapest move into each pair of places.</summary>
    private sealed class Table(Resources resources, string[] original, string[] corrected)
    {
        /// <summary>Costs are kept only as far back as a reordering reaches.</summary>
        private const int KeptRows = LongestReordering + 2;

        private readonly AlignedToken[] from = Array.ConvertAll(original, token => new AlignedToken(resources, token));
        private readonly AlignedToken[] to = Array.ConvertAll(corrected, token => new AlignedToken(resources, token));
        private readonly float[] costs = new float[KeptRows * (corrected.Length + 1)];

        // A move past Reordering is the reordering of that many more tokens than two.
        private readonly Operation[] moves = new Operation[(original.Length + 1) * (corrected.Length + 1)];

        private int Width => corrected.Length + 1;

        public void Fill(bool levenshtein, CancellationToken cancellation)
        {
            for (int i = 0; i <= original.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                for (int j = 0; j <= corrected.Length; j++)
                {
                    (Cost(i, j), moves[(i * Width) + j]) = Best(i, j, levenshtein);
                }
            }
        }

        public List<Step> Steps(int start)
        {
            var steps = new List<Step>();
            for (int i = original.Length, j = corrected.Length; i > 0 || j > 0; )
            {
                var move = moves[(i * Width) + j];
                int length = move >= Operation.Reordering ? move - Operation.Reordering + 2 : 1;
                int up = move == Operation.Insertion ? 0 : length;
                int left = move == Operation.Deletion ? 0 : length;
                var span = new EditSpan(start + i - up, start + i, start + j - left, start + j);
                steps.Add(new Step(length > 1 ? Operation.Reordering : move, span));
                (i, j) = (i - up, j - left);
            }

            steps.Reverse();
            return steps;
        }

        private ref float Cost(int i, int j) => ref costs[(i % KeptRows * Width) + j];

        // Ties go to reordering, then substitution, insertion, deletion.
        private (float Cost, Operation Move) Best(int i, int j, bool levenshtein)
        {
            if (i == 0 || j == 0)
            {
                return (i + j, i == 0 ? Operation.Insertion : Operation.Deletion);
            }

            float diagonal = Cost(i - 1, j - 1);
            if (original[i - 1] == corrected[j - 1])
            {
                return (diagonal, Operation.Match);
            }

            (float Cost, Operation Move) best =
                Cost(i, j - 1) <= Cost(i - 1, j)
                    ? (Cost(i, j - 1) + 1, Operation.Insertion)
                    : (Cost(i - 1, j) + 1, Operation.Deletion);
            if (diagonal <= best.Cost)
            {
                float substituted = diagonal + (levenshtein ? 1 : from[i - 1].CostOf(to[j - 1]));
                best = substituted <= best.Cost ? (substituted, Operation.Substitution) : best;
            }

            return !levenshtein && Reordering(i, j) is { } reordered && reordered.Cost <= best.Cost ? reordered : best;
        }

        // The shortest run that ends here and has the same tokens on both sides.
        private (float Cost, Operation Move)? Reordering(int i, int j)
        {
            ulong difference = from[i - 1].Hash - to[j - 1].Hash;
            int longest = Math.Min(LongestReordering, Math.Min(i, j));
            for (int k = 1; k < longest && Cost(i - k, j - k) != Cost(i - k - 1, j - k - 1); k++)
            {
                difference += from[i - k - 1].Hash - to[j - k - 1].Hash;
                if (difference == 0)
                {
                    return (Cost(i - k - 1, j - k - 1) + k, Operation.Reordering + (byte)(k - 1));
                }
            }

            return null;
        }
    }
}

internal static class AlignerResource
{
    extension(Resources resources)
    {
        public Aligner Aligner => resources.Get<Aligner>();
    }
}
