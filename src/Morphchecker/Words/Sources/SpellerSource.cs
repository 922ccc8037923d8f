using Morphchecker.Words.Spellers;

namespace Morphchecker.Words.Sources;

/// <summary>The speller's own suggestions.</summary>
internal sealed class SpellerSource(ISpeller speller) : ICandidateSource
{
    public Origin Origin => Origin.Speller;

    public void Propose(Misspelling word)
    {
        var suggestions = speller.Suggest(word.Key, word.BestPrior);
        word.Trace?.Add("speller", suggestions);
        foreach (string suggestion in suggestions)
        {
            word.Propose(suggestion, Origin);
        }
    }
}
