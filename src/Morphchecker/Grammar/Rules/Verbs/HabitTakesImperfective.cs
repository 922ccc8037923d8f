using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>What is done again and again is told by the imperfective.</summary>
internal sealed class HabitTakesImperfective() : WordRule(RuleId.Aspect, Verbs, Topic.Aspect)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Каждый день я [встану>встаю] в семь часов.",
                "Он часто [позвонил>звонил] маме.",
                "Обычно мы [купим>покупаем] хлеб здесь.",
                "По вечерам она [прочитала>читала] книги.",
                "Раньше я всегда [опоздал>опаздывал].",
                "Надо каждый день [повторить>повторять] слова.",
                "Она всегда [помогла>помогала] мне.",
                "Иногда я [забуду>забываю] слова.",
                "Она редко [получит>получает] письма.",
                "Каждое утро он [выпьет>пьёт] кофе.",
                "Мы обычно [поужинаем>ужинаем] в семь часов.",
                "Он каждый год [поехал>ездил] на море.",
            ],
            Allows:
            [
                "Он всегда может помочь.",
                "Всегда можно найти выход.",
                "Я запомнил каждый день поездки.",
                "Он поступил как обычно.",
                "Она решила часто гулять.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        if (
            !verb.Is(Gram.Perf)
            || (verb.Habit ?? Never(verb)) is not { } habit
            || !Aspects.IsOnly(verb, Gram.Perf)
            || habit.Before?.Form is "как" or "на" or "с" or "за" or "не"
            || BelongsToAnother(habit, verb)
        )
        {
            return null;
        }

        bool isEach = habit.Lemma == "каждый";
        bool isObject =
            isEach && verb.Is(Gram.Tran) && habit.Index > verb.Index && habit.After!.After?.IsBareIn(Gram.Gent) == true;
        // «Он всегда поможет» is right: the perfective future tells of what one can count on.
        bool isReady =
            habit.Form == "всегда"
            && verb.Is(Gram.Futr)
            && verb.Lemma
                is "помочь"
                    or "найти"
                    or "найтись"
                    or "смочь"
                    or "понять"
                    or "поддержать"
                    or "выслушать"
                    or "успеть";
        if (
            isObject
            || isReady
            || isEach && !habit.CanBe(Gram.Accs)
            || verb.Is(Gram.Infn) && !isEach && habit.Form is not ("регулярно" or "ежедневно" or "постоянно")
            || verb.IsFinite && verb.Right?.Is(Gram.Infn) == true && habit.Index > verb.Index
        )
        {
            return null;
        }

        string said = Clauses.HabitSaid(habit);
        var proposal = Fix(
            habit.Form == "никогда" ? "never" : "habit",
            habit,
            Swap(verb, Aspects.Imperfective(Resources, verb)),
            ("habit", said)
        );
        return Places.Moves(verb) ? proposal?.About(Topic.Aspect, Topic.MotionVerbs) : proposal;
    }

    // Я никогда не читал этой книги. The perfective stays with a mood: никогда не подумал бы.
    private static Word? Never(Word verb) =>
        verb.Is(Gram.Past) && Aspects.IsTaught(verb) ? verb.FindLeft(word => word.Form == "никогда") : null;

    // Решила часто гулять; всегда можно найти.
    private static bool BelongsToAnother(Word habit, Word verb) =>
        verb.Near(word =>
            word.Is(Gram.Verbal)
                && (
                    verb.IsFinite
                        ? word.Index < verb.Index || habit.Index > verb.Index
                        : word.Is(Gram.Impf) && (word.Is(Gram.Infn) || habit.Index < word.Index)
                )
            || word.Is(Gram.Prts | Gram.Adjs) && verb.IsFinite
            || word.Form == "бы"
        );
}
