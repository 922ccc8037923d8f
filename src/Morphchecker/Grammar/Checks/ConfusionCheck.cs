using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Ranking;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Grammar.Checks;

/// <summary>A misspelling that happens to be another word: кампания for компания, стаю for стою.</summary>
internal sealed class ConfusionCheck(Resources resources) : ICheck
{
    /// <summary>The commonest words are seldom slips.</summary>
    private const float LeastWordCost = 7;

    /// <summary>How much rarer than the typed word the other may be, its slip included.</summary>
    private const float Leeway = 5;
    private const float MostSlipCost = 7.5f;
    private const float LeastGain = -1.5f;
    private const int Searched = 6;
    private const int Kept = 3;

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        var (profile, at) = (word.Profile, word.Index);
        bool isPlain = sentence.IsRealWord(at) && (word.Casing == Casing.Lower || at == 0);
        if (!isPlain || profile.Usage.Cost < LeastWordCost || profile.Key.Length < 2)
        {
            return;
        }

        var models = resources.LanguageModels;
        // The search is costly, so it is made only for a word that native text never has beside these neighbours.
        if (models.IsKnownBesideNeighbour(sentence.Items, at))
        {
            return;
        }

        foreach (var (other, cost) in profile.Confusions ??= Find(profile))
        {
            float gain =
                models.CostAt(sentence.Items, at, profile)
                - models.CostAt(sentence.Items, at, resources.WordProfiles.Of(other));
            if (gain - cost > LeastGain)
            {
                string right = WordDetector.WithYo(resources, other);
                var message = new Message("sentence.confused", ("typed", word.Form), ("right", right));
                var proposal = new Proposal(
                    RuleId.ConfusedWord,
                    [Topic.Spelling],
                    message,
                    [new(ChangeKind.Replace, at, right)]
                );
                sentence.Evidence.Add(new Evidence(sentence, proposal, Repair.Confusion) { SlipCost = cost });
            }
        }
    }

    private (string Word, float Cost)[] Find(WordProfile word)
    {
        var found = new List<(string Word, float Cost)>();
        Span<char> buffer = stackalloc char[MorphDictionary.MaxWordLength + 4];
        var letters = resources.WordModel.Letters;
        new FuzzySearch(resources, word.Key, buffer, letters, word.Usage.Cost + Leeway, Searched, found).InCommonWords(
            1
        );
        found.RemoveAll(other => other.Cost > MostSlipCost || !IsAnotherCommonWord(other.Word, word));
        var likeliest = found.OrderBy(other => other.Cost + resources.Frequencies.Of(other.Word).Cost);
        return found.Count == 0 ? [] : [.. likeliest.DistinctBy(other => other.Word).Take(Kept)];
    }

    // Other forms of the same word are the form check's business.
    private bool IsAnotherCommonWord(string other, WordProfile typed) =>
        resources.Frequencies.Of(other) is { IsAttested: true, IsName: false }
        && !Decency.IsObscene(other)
        && !Array.Exists(resources.Dictionary.Analyze(other), parse =>
            Array.Exists(typed.Parses, own => own.Lexeme == parse.Lexeme)
        );
}
