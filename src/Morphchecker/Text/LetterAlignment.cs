namespace Morphchecker.Text;

/// <summary>A stretch where two spellings differ, with equal letters on both sides of it.</summary>
internal readonly record struct Difference(int TypedStart, int TypedEnd, int RightStart, int RightEnd);

/// <summary>Aligns a misspelled word with the right one.</summary>
internal static class LetterAlignment
{
    public static List<Difference> Differences(ReadOnlySpan<char> typed, ReadOnlySpan<char> right)
    {
        var (start, end) = EditDistance.Shared(typed, right);
        ReadOnlySpan<char> a = typed[start..^end],
            b = right[start..^end];
        if (a.Length < 3 || b.Length < 3 ? a.IsEmpty || b.IsEmpty || a.Length == b.Length : a.Length * b.Length > 4096)
        {
            return a.IsEmpty && b.IsEmpty ? [] : [new Difference(start, start + a.Length, start, start + b.Length)];
        }

        int width = b.Length + 1;
        Span<int> costs =
            (a.Length + 1) * width <= 512 ? stackalloc int[(a.Length + 1) * width] : new int[(a.Length + 1) * width];
        for (int i = a.Length; i >= 0; i--)
        {
            for (int j = b.Length; j >= 0; j--)
            {
                int at = (i * width) + j;
                costs[at] =
                    i == a.Length || j == b.Length
                        ? 4 * (a.Length - i + b.Length - j)
                        : Math.Min(
                            costs[at + width + 1] + Substitution(a[i], b[j]),
                            4 + Math.Min(costs[at + width], costs[at + 1])
                        );
            }
        }

        var differences = new List<Difference>();
        for (int i = 0, j = 0; i < a.Length || j < b.Length; )
        {
            int at = (i * width) + j;
            var step = new Difference(start + i, 0, start + j, 0);
            if (i < a.Length && j < b.Length && costs[at] == costs[at + width + 1] + Substitution(a[i], b[j]))
            {
                if (a[i++] == b[j++])
                {
                    continue;
                }
            }
            else
            {
                _ = i < a.Length && costs[at] == costs[at + width] + 4 ? i++ : j++;
            }

            if (differences is [.., var last] && last.TypedEnd == step.TypedStart && last.RightEnd == step.RightStart)
            {
                step = last;
                differences.RemoveAt(differences.Count - 1);
            }

            differences.Add(step with { TypedEnd = start + i, RightEnd = start + j });
        }

        return differences;
    }

    private static int Substitution(char a, char b) =>
        a == b ? 0
        : Letters.IsVowel(a) == Letters.IsVowel(b) ? 3
        : 5;
}
