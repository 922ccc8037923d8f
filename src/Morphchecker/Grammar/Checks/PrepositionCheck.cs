using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>A preposition that is wrong, needless or missing.</summary>
internal sealed class PrepositionCheck(Resources resources) : ICheck
{
    private const float LeastOdds = -2.5f;
    private const float Probable = 0.7f;

    /// <summary>Native text has the other preposition about twenty times as often.</summary>
    private const float ClearChoice = 3;

    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        int own = Prepositions.Number(sentence.Items[item].Word.Key);
        if (
            !sentence.IsWord(item)
            || (own >= 0 ? !sentence.AreSpaced(item) || sentence.NonWords[item] is not null : item == 0)
        )
        {
            return;
        }

        var row = scores[item];
        for (
            int output = own >= 0 && item > 0 ? ErrorModel.DropPreposition : ErrorModel.Preposition;
            output < ErrorModel.KeepVerb;
            output++
        )
        {
            int other = output - ErrorModel.Preposition;
            if (
                row[output] - row[ErrorModel.KeepPreposition] is > LeastOdds and var odds
                && (other != own || other < 0)
            )
            {
                string[] words =
                    other < 0
                        ? []
                        :
                        [
                            Prepositions.Before(
                                Prepositions.Confused[other],
                                sentence.Items[own >= 0 ? item + 1 : item].Word.Key
                            ),
                        ];
                var change =
                    own < 0 ? Repair.AddPreposition
                    : other < 0 ? Repair.DropPreposition
                    : Repair.Preposition;
                sentence.Proposals.Add(
                    new ModelProposal(change, item, own < 0 ? item : item + 1, words)
                    {
                        Odds = odds,
                        Floor =
                            change == Repair.Preposition && odds > 0 && IsNounsChoice(sentence.Items, item, words[0])
                                ? Probable
                                : 0,
                    }
                );
            }
        }
    }

    // Which of в and на goes with a place is learned with the noun: на рынке, but в магазине.
    private bool IsNounsChoice(Item[] items, int at, string other)
    {
        var (typed, noun) = (items[at].Word, items[at + 1].Word);
        float Cost(WordProfile preposition) =>
            preposition.Usage.Cost + resources.LanguageModels.WordCost(noun, preposition, noun);
        return (typed.Key, other) is ("в", "на") or ("на", "в")
            && at > 0
            && items[at - 1].Word.Mostly(Gram.Verbal)
            && noun.Mostly(Gram.Noun)
            && noun.Has(Gram.Loct)
            && !noun.Has(Gram.Accs)
            && !items[at + 1].IsDoubtful
            && Cost(typed) - Cost(resources.WordProfiles.Of(other)) > ClearChoice
            && !items.Skip(at + 2).Take(1).Any(next => next.Gap == Gap.None && next.Word.Has(Gram.Gent));
    }
}
