using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>With любить, хотеть, должен and other personal predicates the doer is the subject.</summary>
internal sealed class DoerIsNominative() : WordRule(RuleId.Case, Gram.Npro, Topic.DativeExperiencer, Topic.Pronouns)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Мне>Я] люблю читать.",
                "[Ему>Он] должен работать.",
                "[Нам>Мы] хотим пойти в кино.",
                "[Меня>Я] живу в Москве.",
                "[Ей>Она] может прийти завтра.",
            ],
            Allows:
            [
                "Мне должен брат.",
                "Ему могут помочь.",
                "Тебя люблю я.",
                "Ей может понравиться фильм.",
                "Мне хочется спать.",
            ]
        );

    protected override Proposal? Check(Word pronoun)
    {
        if (
            !pronoun.IsPersonal
            || pronoun.CanBe(Gram.Nomn)
            || pronoun.Left is { IsAdverbial: false }
            || pronoun.NextContent is not { IsPredicative: true } predicate
            || predicate.Is(Gram.Impr | Gram.Pred)
            || predicate.Lemma == "нравиться"
            || !Agreement.HoldsWithSubject(predicate.Grams, pronoun.Grams)
            || pronoun.InSentence(word =>
                word.IsNominative && !word.Is(Relation.Object) && Clauses.Agree(predicate, word)
            )
        )
        {
            return null;
        }

        var action = predicate.FindRight(word => word.Is(Gram.Infn));
        bool isModal =
            predicate.Lemma is "любить" or "хотеть" or "должный" or "мочь" or "уметь"
            && pronoun.CanBe(Gram.Datv)
            && predicate.Is(Gram.Sing)
            && (
                action is null
                    ? predicate.Lemma == "любить"
                    : !action.IsBe
                        && action.Lemma
                            is not ("понравиться" or "показаться" or "повезти" or "помочь" or "понадобиться" or "стать")
                        && Frames.Of(action)?.Cases("").Has(Gram.Datv) != true
            );
        return predicate.IsFinite && predicate.Is(Gram.Per1 | Gram.Per2) || isModal
            ? Fix(
                "doer",
                predicate,
                Put(pronoun, Gram.Nomn),
                ("verb", predicate.Is(Gram.Adjs) ? predicate.Cited : predicate.Headword)
            )
            : null;
    }
}
