using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>In a date the month is genitive, and so is the day that answers "when?": пятого мая.</summary>
internal sealed class Dates() : WordRule(RuleId.Case, Gram.Noun, Topic.TimeExpressions, Topic.Numerals)
{
    private static readonly WordList Months = WordList.Named("month");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я родился 5 [май>мая].",
                "Он приехал [первое>первого] сентября.",
                "Мы уезжаем [в 10>10] июня.",
                "Сегодня третье [март>марта].",
                "Это было 9 мая 1945 [году>года].",
                "Экзамен будет [в пятом>пятого] июня.",
                "Я родился [в двадцатое>двадцатого] марта.",
            ],
            Allows:
            [
                "Сегодня первое сентября.",
                "Он приехал первого сентября.",
                "Экзамен перенесли на 5 мая.",
                "Это случилось в мае 1945 года.",
                "Я люблю Первое мая.",
            ]
        );

    public override IEnumerable<string> Triggers => Months.Words;

    protected override Proposal? Check(Word month)
    {
        if (!month.In(Months))
        {
            return null;
        }

        if (month.Right is { IsNumber: true, Form.Length: 4, Right: { Form: "году" or "год" or "годе" } year })
        {
            return Fix("date-year", month, [Replace(year, "года")]);
        }

        if (
            month.Before is not { } day
            || !(day.Is(Gram.Anum) && !day.IsName || Numbers.ValueOf(day) is >= 1 and <= 31)
        )
        {
            return null;
        }

        var start = day.Before is { } tens && tens.Is(Gram.Numr) ? tens : day;
        var own = month.CanBe(Gram.Gent, Gram.Sing) ? [] : Put(month, Gram.Gent | Gram.Sing);
        var preposition = start.Before is { } before && before.Is(Gram.Prep) ? before : null;
        var verb = month.Find(word => word.IsFinite);
        bool isNeedless =
            verb is not null
            && (
                preposition?.Plain == "в"
                || preposition?.Plain == "на" && (verb.Lemma == "родиться" || day.Is(Gram.Loct))
            );
        bool answersWhen =
            isNeedless
            || preposition is null
                && verb is not null
                && verb.Near(word =>
                    word != day
                    && word != month
                    && word.IsNominative
                    && word.Form != "это"
                    && (word.Lemma != "день" || !verb.IsBe)
                )
                && (verb.Is(Gram.Intr) || verb.Object is { } other && other != day);
        var ordinal =
            answersWhen && !day.IsNumber && !day.CanBe(Gram.Gent, Gram.Neut)
                ? Put(day, Gram.Gent | Gram.Neut | Gram.Sing)
                : [];
        return isNeedless
                ? Fix("date-when", month, All([Delete(preposition!)], ordinal, own))?.Under(RuleId.Preposition)
            : ordinal is not [] ? Fix("date-when", month, All(ordinal, own))
            : day.IsNumber || day.CanBe(Gram.Neut) ? Fix("date-month", day, own)
            : null;
    }
}
