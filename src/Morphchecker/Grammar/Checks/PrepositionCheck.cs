using Morphchecker.Grammar.Models;
using Morphchecker.Learning;

namespace Morphchecker.Grammar.Checks;

/// <summary>A preposition that is wrong, needless or missing.</summary>
internal sealed class PrepositionCheck : ICheck
{
    private const float LeastOdds = -2.5f;

    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        int own = Prepositions.Number(sentence.Items[item].Word.Key);
        if (!sentence.IsWord(item) || (own >= 0 ? !sentence.AreSpaced(item) || sentence.NonWords[item] is not null : item == 0))
        {
            return;
        }

        var row = scores[item];
        for (int output = own >= 0 && item > 0 ? ErrorModel.DropPreposition : ErrorModel.Preposition; output < ErrorModel.KeepVerb; output++)
        {
            int other = output - ErrorModel.Preposition;
            if (row[output] - row[ErrorModel.KeepPreposition] is > LeastOdds and var odds && (other != own || other < 0))
            {
                string[] words = other < 0 ? [] : [Prepositions.Before(Prepositions.Confused[other], sentence.Items[own >= 0 ? item + 1 : item].Word.Key)];
                var change = own < 0 ? Change.AddPreposition : other < 0 ? Change.DropPreposition : Change.Preposition;
                sentence.Proposals.Add(new Proposal(change, item, own < 0 ? item : item + 1, words) { Odds = odds });
            }
        }
    }
}
