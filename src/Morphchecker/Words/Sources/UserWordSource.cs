using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words.Sources;

/// <summary>Forms of the user's own words, which count as fairly common ones.</summary>
internal sealed class UserWordSource(Resources resources, UserWords words) : ICandidateSource
{
    private const float WordCost = 13;

    public Origin Origin => Origin.User;

    public void Propose(Misspelling word)
    {
        if (!words.IsEmpty)
        {
            foreach (string form in words.Near(word.Key).Take(20))
            {
                word.Propose(
                    form,
                    Origin.User | Origin.Speller,
                    wordCost: Math.Min(WordCost, resources.Frequencies.Of(form).Cost)
                );
            }
        }
    }
}
