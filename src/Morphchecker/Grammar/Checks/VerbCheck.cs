using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>A verb's partner in aspect, or the same verb with or without -ся.</summary>
internal sealed class VerbCheck(Resources resources) : ICheck
{
    private const float LeastOdds = -1.5f;
    private const int MostPartners = 2;

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        if (!VerbChoices.Applies(word.Profile) || !sentence.IsRealWord(word.Index))
        {
            return;
        }

        var verb = word.Readings[0];
        foreach (
            var other in odds.OtherAspect > LeastOdds ? resources.VerbChoices.OtherAspect(verb).Take(MostPartners) : []
        )
        {
            string key = other.Has(Gram.Perf) ? "sentence.unusual-imperfective" : "sentence.unusual-perfective";
            sentence.Add(Swap(word, other, RuleId.Aspect, Topic.Aspect, key), Repair.Aspect);
        }

        // A verb that loses -ся becomes transitive, which is no better unless it has an object.
        bool isReflexive = word.Form is [.., 'с', 'я' or 'ь'];
        if (odds.OtherVoice > LeastOdds && !(isReflexive && word.Next?.Is(Gram.Prep) == true))
        {
            foreach (var other in resources.VerbChoices.OtherVoice(verb))
            {
                string key = isReflexive ? "sentence.unusual-reflexive" : "sentence.unusual-active";
                sentence.Add(Swap(word, other, RuleId.Reflexive, Topic.Reflexive, key), Repair.Voice);
            }
        }
    }

    private static Proposal Swap(Word word, Parse other, RuleId id, string topic, string key) =>
        new(
            id,
            [topic],
            new Message(key, ("typed", word.Form), ("verb", other.Lemma)),
            [new Change(ChangeKind.Replace, word.Index, other.Word) { Form = other }]
        );
}
