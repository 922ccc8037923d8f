using Morphchecker.Storage;

namespace Morphchecker.Grammar.Models;

/// <summary>From the hash of a phrase to what it was rewritten as, and how often.</summary>
internal sealed class PhraseTable(ResourceFile file)
{
    public const int LongestPhrase = 3;

    private static readonly Lazy<PhraseTable> Shared = new(() => new PhraseTable(ResourceFile.Open("phrases")));

    private readonly HashedTable rows = new(file);

    // A row is its rewrites parted by |, each one a count as a character and then the words.
    private readonly JaggedArray<char> rewrites = file.ReadRows<char>();

    public static PhraseTable Instance => Shared.Value;

    public (string[] Words, int Count)[] Rewrites(ulong phrase) =>
        rows[phrase] is >= 0 and var row && row < rewrites.Count
            ? [.. rewrites[row].ToString().Split('|').Select(rewrite => (rewrite[1..].Split(' '), (int)rewrite[0]))]
            : [];
}
