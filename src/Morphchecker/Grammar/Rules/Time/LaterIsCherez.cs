using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>"In two days" is через; после is for what follows an event.</summary>
internal sealed class LaterIsCherez()
    : WordRule(RuleId.Preposition, Gram.Noun, Topic.TimeExpressions, Topic.PrepositionChoice)
{
    private static readonly WordList Events = WordList.Named("daily-event");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я вернусь [после двух недель>через две недели].",
                "Поезд придёт [в пять минут>через пять минут].",
                "Он приедет [после недели>через неделю].",
                "Мы пойдём гулять [через урок>после урока].",
                "[Потом>После] обеда я отдыхаю.",
                "Я прочитал эту книгу [в>за] два дня.",
                "Мы встретимся [после>через] час.",
            ],
            Allows:
            [
                "После двух недель отпуска он вернулся.",
                "Я приду после пяти часов.",
                "Урок начнётся в пять минут шестого.",
                "Я вернусь через час.",
                "Потом уроки кончились.",
            ]
        );

    public override IEnumerable<string> Triggers => ["после", "через", "потом", "минута", "неделя", "день", "месяц"];

    protected override Proposal? Check(Word noun)
    {
        if (
            !noun.IsTime && !noun.In(Events)
            || NounPhrase.Of(noun) is not { } phrase
            || noun.HasGenitive
            || noun.Right is { Plain: not ("в" or "на") } next && next.Is(Gram.Anum | Gram.Prep)
            || phrase.Numeral is not null && phrase.Start.Is(Gram.Modifier)
        )
        {
            return null;
        }

        bool isEvent = noun.In(Events);
        if (
            isEvent
            && phrase.Start.Before is { Form: "потом" } then
            && phrase.CanBe(Gram.Gent)
            && (!phrase.CanBe(Gram.Nomn) || noun.Right?.IsPersonal == true)
            && !noun.Near(word => word.Form is "не" or "нет")
        )
        {
            return Fix("after-event", noun, [Replace(then, "после")]);
        }

        if (
            isEvent
            && phrase is { Plain: "через", Numeral: null, IsModified: false }
            && noun.Lemma is not ("работа" or "школа")
            && noun.Right is null or { IsPersonal: true }
        )
        {
            return Fix("after-event", noun, phrase.With("после", Gram.Gent));
        }

        bool isUnit =
            (
                noun.Lemma is "минута" or "день" or "неделя" or "месяц" or "мес" or "год"
                || noun.Form == "час" && phrase.Numeral is null
            )
            && (!phrase.IsModified || phrase.First.Lemma == "один")
            && phrase.Numeral is not { IsNumber: true, Form.Length: > 2 };
        bool isFuture = noun.Near(word => word.IsFinite && (word.Is(Gram.Futr) || word.Form is "поедем" or "пойдем"));
        bool isLater =
            phrase.Plain == "после" && (isFuture || Places.Moves(noun.Verb ?? noun))
            || phrase is { Plain: "в", Numeral: not null }
                && isFuture
                && phrase.Opening.Before?.Lemma is not ("раз" or "час")
                && !Times.IsGoverned(phrase)
                && noun.Verb?.Lemma is not ("уложиться" or "обойтись");
        if (
            isUnit
            && noun.Lemma != "год"
            && phrase is { Plain: "в", Numeral: not null }
            && noun.FindLeft(word => word.IsFinite) is { } done
            && done.Is(Gram.Perf)
            && done.Is(Gram.Past)
            && done.Object is { IsLiving: false }
            && Aspects.IsTaught(done)
            && noun.Right is null
        )
        {
            return Fix("within", done, Numbers.Direct(phrase, "за"));
        }

        return isUnit && isLater ? Fix("later", noun, Numbers.Direct(phrase, "через")) : null;
    }
}
