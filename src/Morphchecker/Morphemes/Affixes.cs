using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>The lists of prefixes and word-forming suffixes.</summary>
internal static class Affixes
{
    public const int Longest = 7;

    public static readonly string[] Prefixes = Tables.Words("prefixes");
    public static readonly string[] Suffixes = Tables.Words("suffixes");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> PrefixSet = new HashSet<string>(
        Prefixes
    ).GetAlternateLookup<ReadOnlySpan<char>>();
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> SuffixSet = new HashSet<string>(
        Suffixes
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool IsPrefix(ReadOnlySpan<char> text) => PrefixSet.Contains(text);

    public static bool IsSuffix(ReadOnlySpan<char> text) => SuffixSet.Contains(text);

    /// <summary>
    /// For each place in the stem, the fewest prefixes that lead up to it, or null where none do.
    /// Of two cuts into as many prefixes, the one with the longer first prefix wins.
    /// </summary>
    public static string[]?[] PrefixRuns(string stem, int most)
    {
        var runs = new string[]?[stem.Length + 1];
        runs[0] = [];
        for (int start = 0; start < stem.Length; start++)
        {
            for (
                int end = start + 1;
                runs[start]?.Length < most && end <= Math.Min(stem.Length, start + Longest);
                end++
            )
            {
                if (IsPrefix(stem.AsSpan(start..end)) && !(runs[end]?.Length <= runs[start]!.Length))
                {
                    runs[end] = [.. runs[start]!, stem[start..end]];
                }
            }
        }

        return runs;
    }

    /// <summary>
    /// For each place in the stem, the fewest suffixes that lead from it to the end, or null where none do.
    /// </summary>
    public static string[]?[] SuffixRuns(string stem, int most)
    {
        var runs = new string[]?[stem.Length + 1];
        runs[^1] = [];
        for (int end = stem.Length; end > 0; end--)
        {
            for (int start = end - 1; runs[end]?.Length < most && start >= Math.Max(0, end - Longest); start--)
            {
                if (IsSuffix(stem.AsSpan(start..end)) && !(runs[start]?.Length <= runs[end]!.Length))
                {
                    runs[start] = [stem[start..end], .. runs[end]!];
                }
            }
        }

        return runs;
    }
}
