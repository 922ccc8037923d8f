using Morphchecker.Storage;

namespace Morphchecker.Words;

/// <summary>
/// The spellings that native text attests, by hash, also where the dictionary lacks them or frowns on them.
/// An automaton takes a trip to memory for each letter, and this takes one for the word.
/// </summary>
internal sealed class AttestedWords(ResourceFile file) : IResource<AttestedWords>
{
    public const int Common = 0;
    public const int Name = 1;

    public static AttestedWords Load(Resources resources) => new(resources.Open("attested"));

    /// <summary>
    /// From <see cref="Hashing.Of"/> a lower-case spelling to <see cref="Common"/> or <see cref="Name"/>.
    /// </summary>
    public HashedTable Kinds { get; } = new(file);

    /// <summary>Whether a normalised word is attested, and not only as a name.</summary>
    public bool HasCommon(ReadOnlySpan<char> word) => Kinds[Hashing.Of(word)] == Common;
}

internal static class AttestedWordsResource
{
    extension(Resources resources)
    {
        public AttestedWords AttestedWords => resources.Get<AttestedWords>();
    }
}
