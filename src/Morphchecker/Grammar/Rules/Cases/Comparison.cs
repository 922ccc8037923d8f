using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>"Than" is the bare genitive or чем: старше меня, старше, чем я.</summary>
internal sealed class Comparison() : WordRule(RuleId.Case, Gram.Comp, Topic.Comparative, Topic.Conjunctions)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Брат старше [я>меня].",
                "Москва больше [наш город>нашего города].",
                "Она выше, [как>чем] я.",
                "Поезд быстрее, [что>чем] автобус.",
                "Он моложе [от меня>меня].",
                "Сестра младше [мне>меня] на два года.",
                "Она старше, [как>чем] я.",
            ],
            Allows:
            [
                "Брат старше меня.",
                "Раньше я жил здесь.",
                "Это ближе от дома.",
                "Так лучше мне.",
                "Чем дальше, тем лучше работа.",
            ]
        );

    protected override Proposal? Check(Word comparative)
    {
        if (
            comparative.Form == "уже"
            || comparative.FindLeft(word => word.IsNominative) is null
            || comparative.Next is not { } next
            || comparative.Near(word => word.Form is "тем" or "еще")
        )
        {
            return null;
        }

        if (
            next.Form is "как" or "что"
            && NounPhrase.From(next.After) is { } other
            && other.Noun.Next is null or { IsMark: true }
            && other.CanBe(Gram.Nomn)
        )
        {
            return Fix("than", comparative, [Replace(next, "чем"), Mark(Gap.Comma, next)])
                ?.Under(RuleId.Conjunction)
                .About(Topic.Conjunctions, Topic.Comparative);
        }

        if (
            comparative.Near(word => word.IsPredicative && !word.IsBe)
            || NounPhrase.From(comparative.After) is not { IsPlain: true } phrase
            || phrase.Numeral is not null && phrase.Numeral != comparative
            || comparative.FindLeft(word => word.IsNominative)!.Form == "это"
        )
        {
            return null;
        }

        bool isAge = comparative.Form is "старше" or "младше" or "моложе" or "выше" or "умнее";
        bool isBare =
            (phrase.IsBare || phrase.Noun.Preposition == comparative)
            && !phrase.CanBe(Gram.Gent)
            && (phrase.CanBe(Gram.Nomn) || isAge)
            && !phrase.Noun.IsTime;
        return isBare || isAge && phrase.Plain == "от" && phrase.Noun.IsLiving
            ? Fix("than-genitive", comparative, phrase.With("", Gram.Gent))
                ?.About(Topic.Comparative, Topic.GenitivePossession)
            : null;
    }
}
