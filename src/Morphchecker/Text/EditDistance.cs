namespace Morphchecker.Text;

/// <summary>Distances between spellings.</summary>
internal static class EditDistance
{
    /// <summary>Insertions, deletions, substitutions and swaps of neighbours.</summary>
    public static int DamerauLevenshtein(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        Trim(ref a, ref b);
        int width = b.Length + 1;
        Span<int> rows = width <= 64 ? stackalloc int[3 * width] : new int[3 * width];
        Span<int> older = rows[..width],
            above = rows.Slice(width, width),
            row = rows[(2 * width)..];
        for (int j = 0; j < width; j++)
        {
            above[j] = j;
        }

        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j < width; j++)
            {
                row[j] = Math.Min(Math.Min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            var free = older;
            older = above;
            above = row;
            row = free;
        }

        return above[b.Length];
    }

    /// <summary>The share of letters that must be inserted or deleted, from 0 to 1.</summary>
    public static double Indel(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        int total = a.Length + b.Length;
        Trim(ref a, ref b);
        Span<int> common = b.Length < 64 ? stackalloc int[b.Length + 1] : new int[b.Length + 1];
        foreach (char c in a)
        {
            for (int j = 1, diagonal = 0; j <= b.Length; j++)
            {
                (diagonal, common[j]) = (common[j], c == b[j - 1] ? diagonal + 1 : Math.Max(common[j], common[j - 1]));
            }
        }

        return total == 0 ? 0 : (double)(a.Length + b.Length - (2 * common[b.Length])) / total;
    }

    /// <summary>The lengths of the shared start and of the shared end that does not overlap it.</summary>
    public static (int Start, int End) Shared(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        int start = a.CommonPrefixLength(b),
            end = 0;
        while (start + end < a.Length && start + end < b.Length && a[^(end + 1)] == b[^(end + 1)])
        {
            end++;
        }

        return (start, end);
    }

    private static void Trim(ref ReadOnlySpan<char> a, ref ReadOnlySpan<char> b)
    {
        var (start, end) = Shared(a, b);
        a = a[start..^end];
        b = b[start..^end];
    }
}
