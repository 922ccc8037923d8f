using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>With no verb, what someone is stands in the nominative: мой брат — врач.</summary>
internal sealed class PresentPredicateIsNominative() : WordRule(RuleId.Case, Gram.Noun, Topic.InstrumentalPredicate)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мой брат — [врачом>врач].",
                "Она [студенткой>студентка].",
                "Сейчас он [хорошим инженером>хороший инженер].",
                "Мы [друзьями>друзья].",
                "Я [учителем>учитель].",
            ],
            Allows: ["Он был врачом.", "Я работаю врачом, а брат — учителем.", "Она с подругой."]
        );

    protected override Proposal? Check(Word noun)
    {
        if (
            !noun.Is(Gram.Anim)
            || !noun.Is(Gram.Ablt)
            || NounPhrase.Of(noun) is not { IsBare: true, LooseCase: Gram.Ablt } phrase
            || noun.InSentence(word =>
                word.Is(Gram.Verbal | Gram.Adjs | Gram.Prep) && (!word.Is(Gram.Prep) || word.Index < noun.Index)
            )
        )
        {
            return null;
        }

        return phrase.Start.FindEarlier(word => word.IsLiving && word.IsNominative) is { } subject
            ? Fix("present-predicate", subject, phrase.In(Gram.Nomn))
            : null;
    }
}
