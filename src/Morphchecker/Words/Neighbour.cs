using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>A known word that a typed one may be a slip for.</summary>
/// <param name="Key">The known word.</param>
/// <param name="Cost">Minus the logarithm of the probability that it was meant and came out so.</param>
/// <param name="IsName">Whether it takes a capital.</param>
internal readonly record struct Neighbour(string Key, float Cost, bool IsName)
{
    /// <summary>The likeliest one that costs less than the limit, if any.</summary>
    /// <param name="resources">The models.</param>
    /// <param name="key">The folded word.</param>
    /// <param name="limit">The most that the slip and the word's rarity may cost together.</param>
    /// <param name="edits">The most letters that may be wrong.</param>
    /// <param name="dearest">The most that the first edit may cost.</param>
    public static Neighbour? Of(Resources resources, string key, float limit, int edits, float dearest)
    {
        const int RoomForEdits = 4;
        var found = new List<(string Word, float Cost)>();
        Span<char> path = stackalloc char[MorphDictionary.MaxWordLength + RoomForEdits];
        var search = new FuzzySearch(resources, key, path, resources.WordModel.Letters, limit, 0, found)
        {
            Dearest = dearest,
        };
        search.InCommonWords(edits);
        return found is [.., var (word, _)]
            ? new Neighbour(word, search.Best, resources.Frequencies.Of(word).IsName)
            : null;
    }
}
