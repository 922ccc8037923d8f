using Morphchecker.Storage;

namespace Morphchecker.Grammar.Models;

/// <summary>From the hash of a phrase to what it was rewritten as, and how often.</summary>
internal sealed class PhraseTable(ResourceFile file) : IResource<PhraseTable>
{
    public const int LongestPhrase = 3;

    private readonly HashedTable rows = new(file);

    // A row is its rewrites parted by |, each one a count as a character and then the words.
    private readonly JaggedArray<char> rewrites = file.ReadRows<char>();

    // The table knows a phrase only by a few bits of its hash, so each row's whole hash is checked. Version 1 has none.
    private readonly ulong[] hashes =
        file.Version == ResourceFile.OldestVersion ? [] : file.ReadArray<ulong>().Span.ToArray();

    public static PhraseTable Load(Resources resources) => new(resources.Open("phrases"));

    public (string[] Words, int Count)[] Rewrites(ulong phrase) =>
        rows[phrase] is >= 0 and var row && row < rewrites.Count && (hashes.Length == 0 || hashes[row] == phrase)
            ? [.. rewrites[row].ToString().Split('|').Select(rewrite => (rewrite[1..].Split(' '), (int)rewrite[0]))]
            : [];
}

internal static class PhraseTableResource
{
    extension(Resources resources)
    {
        public PhraseTable PhraseTable => resources.Get<PhraseTable>();
    }
}
