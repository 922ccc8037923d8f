namespace Morphchecker.Words.Spellers;

/// <summary>An ordinary spell checker, which the morphological pipeline builds on. It is given folded words.</summary>
internal interface ISpeller
{
    bool Knows(string word);

    /// <summary>Folded words that look like this one, the likeliest first.</summary>
    IReadOnlyList<string> Suggest(string word);

    /// <summary>The same, when some other reading of the word is known to cost only this much.</summary>
    IReadOnlyList<string> Suggest(string word, float bestCost) => Suggest(word);
}
