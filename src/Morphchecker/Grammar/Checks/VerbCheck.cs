using Morphchecker.Grammar.Models;
using Morphchecker.Learning;

namespace Morphchecker.Grammar.Checks;

/// <summary>A verb's partner in aspect, or the same verb with or without -ся.</summary>
internal sealed class VerbCheck : ICheck
{
    private const float LeastOdds = -2.5f;

    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        var word = sentence.Items[item].Word;
        for (int output = ErrorModel.OtherAspect; output <= ErrorModel.OtherVoice && sentence.NonWords[item] is null && VerbChoices.Applies(word); output++)
        {
            if (scores[item][output] - scores[item][ErrorModel.KeepVerb] is > LeastOdds and var odds)
            {
                bool aspect = output == ErrorModel.OtherAspect;
                foreach (var other in (aspect ? VerbChoices.OtherAspect(word.Parses[0]) : VerbChoices.OtherVoice(word.Parses[0])).Take(2))
                {
                    sentence.Proposals.Add(new Proposal(aspect ? Change.Aspect : Change.Voice, item, item + 1, other.Word) { From = word.Parses[0], To = other, Odds = odds });
                }
            }
        }
    }
}
