using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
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
    private const float MostSlipCost = 7.5f;
    private const float LeastGain = -1.5f;

    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        var (word, casing, _, doubtful) = sentence.Items[item];
        if (
            doubtful
            || word.Usage.Cost < 7
            || word.Key.Length < 2
            || !sentence.IsWord(item)
            || (casing != Casing.Lower && item > 0)
        )
        {
            return;
        }

        float own = float.NaN;
        foreach (var (other, cost) in word.Confusions ??= Find(word))
        {
            own = float.IsNaN(own) ? Evidence.WordCost(resources, sentence.Items, item, word) : own;
            if (
                resources.WordProfiles.Of(other) is var profile
                && own - Evidence.WordCost(resources, sentence.Items, item, profile) - cost > LeastGain
            )
            {
                sentence.Proposals.Add(
                    new ModelProposal(Repair.Confusion, item, item + 1, WordDetector.WithYo(resources, other))
                    {
                        Support = -cost,
                        To = profile.Parses is [var first, ..] ? first : null,
                    }
                );
            }
        }
    }

    private (string Word, float Cost)[] Find(WordProfile word)
    {
        var found = new List<(string Word, float Cost)>();
        new FuzzySearch(
            resources,
            word.Key,
            stackalloc char[MorphDictionary.MaxWordLength + 4],
            resources.WordModel.Letters,
            word.Usage.Cost + 5,
            6,
            found
        ).InCommonWords(1);

        // Other forms of the same word are the form check's business.
        found.RemoveAll(other =>
            other.Cost > MostSlipCost
            || resources.Frequencies.Of(other.Word) is not { IsAttested: true, IsName: false }
            || Decency.IsObscene(other.Word)
            || Array.Exists(resources.Dictionary.Analyze(other.Word), parse =>
                Array.Exists(word.Parses, own => own.Lexeme == parse.Lexeme)
            )
        );
        return found.Count == 0
            ? []
            :
            [
                .. found
                    .DistinctBy(other => other.Word)
                    .OrderBy(other => other.Cost + resources.Frequencies.Of(other.Word).Cost)
                    .Take(3),
            ];
    }
}
