using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>The profiles of the words met lately.</summary>
internal sealed class WordProfiles(Resources resources) : IResource<WordProfiles>
{
    private const int Capacity = 1 << 16;

    private readonly BoundedCache<WordProfile> cache = new(Capacity);
    private Func<string, WordProfile>? create;

    public static WordProfiles Load(Resources resources) => new(resources);

    public WordProfile Of(ReadOnlySpan<char> token)
    {
        token = Hyphenation.IsBroken(token) ? BrokenWords.Whole(resources, token) : token;
        Span<char> key = stackalloc char[MorphDictionary.MaxWordLength + 2];
        key = key[..Letters.Normalize(token[..Math.Min(token.Length, key.Length)], key, [])];
        key.Replace('ё', 'е');
        return cache.Get(key, create ??= key => new WordProfile(resources, key));
    }
}

internal static class WordProfilesResource
{
    extension(Resources resources)
    {
        public WordProfiles WordProfiles => resources.Get<WordProfiles>();
    }
}
