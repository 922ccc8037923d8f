using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A single action that reached its result is told by the perfective: наконец решил, написал за час.</summary>
internal sealed class ResultTakesPerfective() : WordRule(RuleId.Aspect, Gram.Verb, Topic.Aspect)
{
    private static readonly WordList Sudden = WordList.Named("sudden");
    private static readonly WordList Units = WordList.Named("time-unit");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Наконец я [решал>решил] эту задачу.",
                "Он [писал>написал] сочинение за два часа.",
                "Вдруг кто-то [открывал>открыл] дверь.",
                "Она [читала>прочитала] книгу за неделю.",
                "Я уже [делал>сделал] всё до конца.",
                "Наконец он [сдавал>сдал] экзамен.",
            ],
            Allows:
            [
                "Он всегда писал письмо за час.",
                "Я не читал книг за последний год.",
                "Наконец я дома.",
                "Мы платили за два месяца.",
                "Он наконец спал.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        if (
            !verb.Is(Gram.Impf)
            || !verb.Is(Gram.Past)
            || verb.HasNe
            || verb.Find(IsResult) is not { } sign
            || !Aspects.IsTaught(verb)
            || MayRepeat(verb)
            || !(verb.Is(Gram.Tran) ? verb.Object is not null : Places.Moves(verb) && sign.In(Sudden))
        )
        {
            return null;
        }

        return Fix(
            sign.In(Sudden) ? "result-sudden" : "result-span",
            sign,
            Swap(verb, Aspects.Perfective(Resources, verb))
        );
    }

    private static bool IsResult(Word word) =>
        word.In(Sudden)
        || word.Form == "конца" && word.Before is { Form: "до", Before.Form: not "начала" } && word.Right is null
        || word.In(Units)
            && NounPhrase.Of(word) is { Plain: "за" } phrase
            && (!phrase.IsModified || phrase.First.Lemma == "один")
            && word.Right?.Form != "до";

    private static bool MayRepeat(Word verb) =>
        verb.Habit is not null
        || verb.Lemma is "платить" or "говорить" or "становиться"
        || verb.InSentence(word =>
            word.Form is "иногда" or "когда" or "раньше" or "раз" or "раза" or "бывало" or "если"
        );
}
