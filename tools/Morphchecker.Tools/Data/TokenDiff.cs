using Morphchecker.Text;

namespace Morphchecker.Tools.Data;

/// <summary>The source tokens from a start up to an end become a text.</summary>
internal readonly record struct TokenChange(int Start, int End, string Text)
{
    /// <summary>Whether the two change a token in common, or one inserts at the edge of the other.</summary>
    public bool Meets(TokenChange other) =>
        Start == End || other.Start == other.End
            ? Start <= other.End && other.Start <= End
            : Start < other.End && other.Start < End;
}

/// <summary>A plain diff of two sentences. Ё equals е, and blocks of equal length count word by word.</summary>
internal static class TokenDiff
{
    public static List<TokenChange> Of(string[] source, string[] target)
    {
        string[] a = [.. source.Select(Fold)],
            b = [.. target.Select(Fold)];
        int[,] common = Common(a, b);
        var changes = new List<TokenChange>();
        for (int i = 0, j = 0; i < a.Length || j < b.Length; i++, j++)
        {
            var (start, from) = (i, j);
            while ((i < a.Length || j < b.Length) && !(i < a.Length && j < b.Length && a[i] == b[j]))
            {
                _ = j == b.Length || (i < a.Length && common[i + 1, j] >= common[i, j + 1]) ? i++ : j++;
            }

            changes.AddRange(
                i - start == j - from
                    ? Enumerable.Range(0, i - start).Select(k => new TokenChange(start + k, start + k + 1, b[from + k]))
                    : [new TokenChange(start, i, string.Join(' ', b[from..j]))]
            );
        }

        return changes;
    }

    /// <summary>The number of tokens to delete and insert.</summary>
    public static int Distance(string[] a, string[] b) => a.Length + b.Length - (2 * Common(a, b)[0, 0]);

    public static string Fold(string token) => Letters.Fold(token).Replace('Ё', 'Е');

    private static int[,] Common(string[] a, string[] b)
    {
        int[,] common = new int[a.Length + 1, b.Length + 1];
        for (int i = a.Length - 1; i >= 0; i--)
        {
            for (int j = b.Length - 1; j >= 0; j--)
            {
                common[i, j] = a[i] == b[j] ? common[i + 1, j + 1] + 1 : Math.Max(common[i + 1, j], common[i, j + 1]);
            }
        }

        return common;
    }
}
