using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words.Spellers;

/// <summary>The speller over the project's own lexicon.</summary>
internal sealed class BuiltInSpeller(Resources resources, LetterChannel channel) : ISpeller
{
    private const float Limit = 38;
    private const float Beam = 4.5f;
    private const float SecondEditBeam = 3;
    private const float Doubtful = 21;

    public bool Knows(string word) =>
        resources.Frequencies.Of(word).Packed != 0 || resources.Dictionary.ContainsWithout(word, Gram.Substandard);

    public IReadOnlyList<string> Suggest(string word) => Suggest(word, Limit);

    public IReadOnlyList<string> Suggest(string word, float bestCost)
    {
        var found = new List<(string Word, float Cost)>();
        var search = new FuzzySearch(
            resources,
            word,
            stackalloc char[MorphDictionary.MaxWordLength + 4],
            channel,
            Math.Min(Limit, bestCost + Beam),
            Beam,
            found
        );

        // Each round tightens the bound for the next, dearer one.
        search.InCommonWords(1);
        search.Tighten(Math.Min(search.Best, bestCost) + SecondEditBeam);
        search.InCommonWords(2);
        if (word.Length > 4 && Math.Min(search.Best, bestCost) > Doubtful)
        {
            new BeamSearch(resources, word, channel).Run(
                Math.Min(search.Best + Beam, 22 + (2.2f * word.Length)),
                found
            );
        }

        search.InRareWords(1);
        var words = new List<string>();
        var totals = new List<float>();
        foreach (var (candidate, cost) in found)
        {
            if (!words.Contains(candidate))
            {
                float total = cost + resources.Frequencies.Of(candidate).Cost;
                int place = totals.Count;
                while (place > 0 && totals[place - 1] > total)
                {
                    place--;
                }

                words.Insert(place, candidate);
                totals.Insert(place, total);
            }
        }

        return words.Count > 14 ? words.GetRange(0, 14) : words;
    }
}
