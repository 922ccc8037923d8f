using Morphchecker.Storage;

namespace Morphchecker.Grammar.Models;

/// <summary>From the hash of a phrase to what it was rewritten as, and how often.</summary>
internal sealed class PhraseTable(ResourceFile file) : IResource<PhraseTable>
{
    public const int LongestPhrase = 3;

    private readonly HashedTable rows = new(file);

    // A row is its rewrites parted by |, each one a count as a character and then the words.
    private readonly JaggedArray<char> rewrites = file.ReadRows<char>();

    public static PhraseTable Load(Resources resources) => new(resources.Open("phrases"));

    public (string[] Words, int Count)[] Rewrites(ulong phrase) =>
        rows[phrase] is >= 0 and var row && row < rewrites.Count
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
