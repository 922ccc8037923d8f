using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>A verb's partner in aspect, or the same verb with or without -ся.</summary>
internal sealed class VerbCheck(Resources resources) : ICheck
{
    private const float LeastOdds = -2.5f;

    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        var word = sentence.Items[item].Word;
        for (
            int output = ErrorModel.OtherAspect;
            output <= ErrorModel.OtherVoice && sentence.NonWords[item] is null && VerbChoices.Applies(word);
            output++
        )
        {
            bool aspect = output == ErrorModel.OtherAspect,
                certain = aspect && NeedsImperfective(sentence, item);
            if (
                scores[item][output] - scores[item][ErrorModel.KeepVerb] is var odds
                && (odds > LeastOdds || certain)
                && (aspect || !LacksObject(sentence, item))
            )
            {
                foreach (
                    var other in (
                        aspect
                            ? resources.VerbChoices.OtherAspect(word.Parses[0])
                            : resources.VerbChoices.OtherVoice(word.Parses[0])
                    ).Take(2)
                )
                {
                    sentence.Proposals.Add(
                        new ModelProposal(aspect ? Repair.Aspect : Repair.Voice, item, item + 1, other.Word)
                        {
                            From = word.Parses[0],
                            To = other,
                            Odds = odds,
                            Floor = certain ? ModelProposal.Certain : 0,
                        }
                    );
                    certain = false;
                }
            }
        }
    }

    // A verb that loses -ся becomes transitive, which is no better if a preposition follows it, not an object.
    private static bool LacksObject(Sentence sentence, int item) =>
        sentence.Items[item].Word.Key is [.., 'с', 'я' or 'ь']
        && sentence.Items[(item + 1)..] is [{ Gap: Gap.None } next, ..]
        && next.Word.Mostly(Gram.Prep);

    // Only an imperfective infinitive follows буду and the verbs of beginning and ending, unless буду belongs to должен.
    private static bool NeedsImperfective(Sentence sentence, int item) =>
        item > 0
        && sentence.AreSpaced(item - 1)
        && Array.TrueForAll(sentence.Items[item].Word.Parses, parse => parse.Has(Gram.Infn) && parse.Has(Gram.Perf))
        && sentence.Items[item - 1].Word is { IsKnown: true } before
        && (
            before.Key is "буду" or "будешь" or "будем" or "будете" or "будут"
                ? !Array.Exists(sentence.Items[..item], other => other.Word.Mostly(Gram.Adjs | Gram.Prts))
                : before.Mostly(Gram.Verb | Gram.Infn)
                    && before.Parses[0].Lemma
                        is "начать"
                            or "начинать"
                            or "продолжать"
                            or "продолжить"
                            or "перестать"
                            or "переставать"
        );
}
