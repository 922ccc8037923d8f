using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>An indirect yes-or-no question takes ли; если is only for conditions.</summary>
internal sealed class WhetherIsLi() : WordRule(RuleId.Conjunction, AnyWord, Topic.Conjunctions)
{
    private static readonly WordList Asking = WordList.Named("question-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я не знаю, [если он придёт>придёт ли он].",
                "Она спросила, [если я говорю>говорю ли я] по-русски.",
                "Мы не знаем, [если у него есть>есть ли у него] время.",
                "Он спросил меня, [если можно>можно ли] войти.",
                "Интересно, [если она дома>дома ли она].",
                "Он спросил, [если я знаю>знаю ли я] его.",
                "Я не уверен, [если это правда>правда ли это].",
            ],
            Allows:
            [
                "Спроси, если не понимаешь.",
                "Я узнаю, если он придёт.",
                "Если он придёт, я спрошу.",
                "Я не знаю, придёт ли он.",
            ]
        );

    public override IEnumerable<string> Triggers => ["если"];

    protected override Proposal? Check(Word condition)
    {
        if (
            condition.Form != "если"
            || condition.Previous is not { } previous
            || condition.After is not { Form: not "бы" } start
        )
        {
            return null;
        }

        var main = previous.In(Asking) ? previous : previous.FindLeft(word => word.In(Asking) || word.Is(Gram.Verbal));
        var end = start.StretchEnd;
        if (
            main is null
            || !main.In(Asking)
            || main.Is(Gram.Impr | Gram.Futr) && !main.HasNe && (main.Lemma != "спросить" || main.Is(Gram.Impr))
            || main.Is(Gram.Verbal) && main.Object is { IsLiving: false }
            || main.Lemma is "знать" or "помнить" or "уверенный" or "решить"
                && !main.Near(word => word.Form == "не" || word.Lemma is "хотеть" or "хотеться")
                && !condition.Tree.IsQuestion
            || end.Next is { IsMark: false } after && after.Form != "или"
            || main.Near(word => word.Form is "бы" or "будет") && main.Lemma == "интересно"
        )
        {
            return null;
        }

        var focus = start.IsPredicative ? start : start.FindRight(word => word.IsPredicative) ?? end;
        if (focus.HasNe || focus.Is(Gram.Noun) && focus.Before?.Is(Gram.Prep | Gram.Modifier) == true)
        {
            return null;
        }

        return Fix(
            "li",
            main,
            focus == start
                ? [Delete(condition), Append("ли", focus)]
                : [Replace(condition, focus.Cited + " ли"), Delete(focus)]
        );
    }
}
