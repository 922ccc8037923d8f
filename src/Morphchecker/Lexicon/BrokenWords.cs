using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Lexicon;

/// <summary>Tells a hyphen that only breaks a word (универ-⏎ситет) from one that belongs to it (кто-⏎то).</summary>
internal static class BrokenWords
{
    /// <summary>Shorter halves are words by chance: пери-⏎од.</summary>
    private const int ShortestHalf = 4;

    /// <summary>The word as it would be written on one line.</summary>
    public static string Whole(Resources resources, ReadOnlySpan<char> typed)
    {
        string solid = Hyphenation.Join(typed);
        string hyphenated = Hyphenation.Join(typed, "-");
        float solidCost = resources.Frequencies.Of(Letters.Key(solid)).Cost;
        float hyphenatedCost = resources.Frequencies.Of(Letters.Key(hyphenated)).Cost;
        if (solidCost != hyphenatedCost)
        {
            return solidCost < hyphenatedCost ? solid : hyphenated;
        }

        bool IsWord(string part) => resources.Dictionary.Contains(Letters.Key(part));
        bool ownHyphen =
            Capitals.Of(solid) == Casing.Mixed
            || IsWord(hyphenated)
            || hyphenated.Split('-').All(part => part.Length >= ShortestHalf && IsWord(part));
        return ownHyphen && !IsWord(solid) ? hyphenated : solid;
    }
}
