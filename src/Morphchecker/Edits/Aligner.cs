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
    /// <summary>The most tokens on either side between the first difference and the last. Time and memory grow with the product of the two.</summary>
    public const int MaxTokens = 5000;

    private const int LongestReordering = 12;

    public static Aligner Load(Resources resources) => new(resources);

    /// <summary>Every step from the first difference to the last.</summary>
    public List<Step> Align(string[] original, string[] corrected, bool levenshtein)
    {
        // The shared end goes first, as a backtrace from the end would match it.
        int end = 0;
        while (end < original.Length && end < corrected.Length && original[^(end + 1)] == corrected[^(end + 1)])
        {
            end++;
        }

        var (start, rows, _, columns) = new EditSpan(0, original.Length - end, 0, corrected.Length - end).Trimmed(
            original,
            corrected
        );
        (rows, columns) = (rows - start, columns - start);
        if (Math.Max(rows, columns) > MaxTokens)
        {
            throw new MorphcheckerException(
                $"the two versions differ over {Math.Max(rows, columns):N0} tokens, and at most {MaxTokens:N0} can be aligned; put one sentence or paragraph on each line"
            );
        }

        byte[] moves = Moves(original[start..(start + rows)], corrected[start..(start + columns)], levenshtein);
        var steps = new List<Step>();
        for (int i = rows, j = columns; i > 0 || j > 0; )
        {
            int move =
                i == 0 ? (int)Operation.Insertion
                : j == 0 ? (int)Operation.Deletion
                : moves[(i * (columns + 1)) + j];
            var operation = (Operation)Math.Min(move, (int)Operation.Reordering);
            int length = operation == Operation.Reordering ? move - (int)Operation.Reordering + 2 : 1;
            var (up, left) = (
                operation == Operation.Insertion ? 0 : length,
                operation == Operation.Deletion ? 0 : length
            );
            steps.Add(new Step(operation, new EditSpan(start + i - up, start + i, start + j - left, start + j)));
            (i, j) = (i - up, j - left);
        }

        steps.Reverse();
        return steps;
    }

    // A move past Reordering is the reordering of that many more tokens than two.
    private byte[] Moves(string[] a, string[] b, bool levenshtein)
    {
        AlignedToken[] from = Array.ConvertAll(a, token => new AlignedToken(resources, token)),
            to = Array.ConvertAll(b, token => new AlignedToken(resources, token));
        int width = b.Length + 1;
        byte[] moves = new byte[(a.Length + 1) * width];

        // Costs are kept only as far back as a reordering reaches.
        const int Kept = LongestReordering + 2;
        float[] costs = new float[Kept * width];
        ref float Cost(int i, int j) => ref costs[(i % Kept * width) + j];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0 || a[i - 1] == b[j - 1])
                {
                    Cost(i, j) = i == 0 || j == 0 ? i + j : Cost(i - 1, j - 1);
                    continue;
                }

                // Ties go to reordering, then substitution, insertion, deletion.
                var (best, move) =
                    Cost(i, j - 1) <= Cost(i - 1, j)
                        ? (Cost(i, j - 1) + 1, (int)Operation.Insertion)
                        : (Cost(i - 1, j) + 1, (int)Operation.Deletion);
                if (
                    Cost(i - 1, j - 1) <= best
                    && Cost(i - 1, j - 1) + (levenshtein ? 1 : from[i - 1].CostOf(to[j - 1])) is var substituted
                    && substituted <= best
                )
                {
                    (best, move) = (substituted, (int)Operation.Substitution);
                }

                ulong difference = from[i - 1].Hash - to[j - 1].Hash;
                for (
                    int k = 1;
                    !levenshtein
                        && k < Math.Min(LongestReordering, Math.Min(i, j))
                        && Cost(i - k, j - k) != Cost(i - k - 1, j - k - 1);
                    k++
                )
                {
                    if ((difference += from[i - k - 1].Hash - to[j - k - 1].Hash) == 0)
                    {
                        (best, move) =
                            Cost(i - k - 1, j - k - 1) + k <= best
                                ? (Cost(i - k - 1, j - k - 1) + k, (int)Operation.Reordering + k - 1)
                                : (best, move);
                        break;
                    }
                }

                Cost(i, j) = best;
                moves[(i * width) + j] = (byte)move;
            }
        }

        return moves;
    }
}

internal static class AlignerResource
{
    extension(Resources resources)
    {
        public Aligner Aligner => resources.Get<Aligner>();
    }
}
