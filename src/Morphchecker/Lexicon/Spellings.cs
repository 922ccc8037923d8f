using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>
/// Spellings that the dictionary lacks and another source has: those with ё, and rare words and names.
/// </summary>
internal sealed class Spellings(ResourceFile file) : IResource<Spellings>
{
    public const int ValueBits = 2;
    public const int WithYo = 0;
    public const int RareWord = 1;
    public const int RareName = 2;

    private readonly HashedTable kinds = new(file);

    public static Spellings Load(Resources resources) => new(resources.Open("spellings"));

    /// <summary>Whether Hunspell's dictionary or native text writes a lower-case word with its ё just so.</summary>
    public bool HasWithYo(ReadOnlySpan<char> word) => kinds[Hashing.Of(word)] == WithYo;

    /// <summary>Whether native text has a folded word too seldom to count it, and it is no slip for another.</summary>
    public bool HasRare(ReadOnlySpan<char> key, bool capital) =>
        kinds[Hashing.Of(key)] is var kind && (kind == RareWord || (capital && kind == RareName));
}

internal static class SpellingsResource
{
    extension(Resources resources)
    {
        public Spellings Spellings => resources.Get<Spellings>();
    }
}
