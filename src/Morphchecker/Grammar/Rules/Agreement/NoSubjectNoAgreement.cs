using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>With no subject, a verb is neuter or of the third person singular: пришлось уйти, можно было.</summary>
internal sealed class NoSubjectNoAgreement()
    : WordRule(RuleId.SubjectAgreement, Gram.Verb, Topic.SubjectVerb, Topic.DativeExperiencer)
{
    private static readonly WordList Impersonal = WordList.Named("impersonal-verb");
    private static readonly WordList Needs = WordList.Named("need-word");
    private static readonly WordList States = WordList.Named("state-word");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Нам [пришлись>пришлось] ждать час.",
                "Ей [удалась>удалось] сдать экзамен.",
                "Мне нужно [был>было] работать.",
                "Нам [были>было] очень весело.",
                "Вчера ей [была>было] холодно.",
            ],
            Allows:
            [
                "Подарок пришёлся кстати.",
                "Ей удалась эта роль.",
                "Она была хорошо одета.",
                "Мы были там, и нам было весело.",
                "Мне нужно было работать.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        bool isImpersonalForm = verb.Is(Gram.Neut) || (!verb.Is(Gram.Past | Gram.Plur | Gram.Per1 | Gram.Per2));
        if (isImpersonalForm || verb.Is(Gram.Impr) || verb.Form == "есть" || Sign(verb) is not { } sign)
        {
            return null;
        }

        bool hasSubject =
            verb.Near(word => word.IsNominative && !word.Is(Relation.Object)) || verb.Is(Relation.Conjunct);
        return hasSubject ? null : Fix("impersonal", sign, Put(verb, Gram.Sing | Gram.Neut | Gram.Per3));
    }

    // The word that shows the clause to have no subject.
    private static Word? Sign(Word verb)
    {
        if (!verb.IsBe)
        {
            return verb.In(Impersonal) ? verb.FindRight(word => word.Is(Gram.Infn)) : null;
        }

        if (verb.Near(word => word.Is(Gram.Prts | Gram.Adjf | Gram.Prtf) && !word.Is(Relation.Agreeing)))
        {
            return null;
        }

        bool hasPerson = verb.Near(word => word.IsPersonal && word.Is(Gram.Datv));
        return verb.Find(word => Needs.Has(word.Form) && (word.Next == verb || word.Previous == verb))
            ?? (hasPerson ? verb.Find(word => States.Has(word.Form) && (!word.IsManner || word.Head == verb)) : null);
    }
}
