using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>One trip, under way or planned, takes the verb of one direction: сейчас я иду домой.</summary>
internal sealed class OneWayMotion() : WordRule(RuleId.MotionVerb, Verbs, Topic.MotionVerbs, Topic.Aspect)
{
    private static readonly VerbPairs Directions = new("direction");
    private static readonly VerbPairs SettingOut = new("setting-out");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Сейчас я [хожу>иду] в магазин.",
                "Куда ты сейчас [ездишь>едешь]?",
                "Завтра мы [летаем>летим] в Париж.",
                "Смотри, он [бегает>бежит] к нам!",
                "Когда я [ходил>шёл] домой, я встретил друга.",
                "Сегодня вечером мы [ходим>идём] в театр.",
                "Завтра я хочу [ходить>пойти] в музей.",
                "Сейчас я [езжу>еду] на работу.",
                "Куда ты [ходишь>идёшь] сейчас?",
                "Смотри, вон [ходит>идёт] наш учитель.",
                "Сегодня я [хожу>иду] к врачу.",
            ],
            Allows:
            [
                "Сейчас я часто хожу в театр.",
                "Сегодня я ходил в магазин.",
                "Сейчас дети бегают в парке.",
                "Когда я ходил в школу, я любил математику.",
                "Сейчас сын уже ходит в школу.",
            ]
        );

    public override IEnumerable<string> Triggers => Directions.Seconds;

    protected override Proposal? Check(Word verb)
    {
        if (
            Directions.FirstOf(verb.Lemma) is not { } one
            || !HasDirection(verb)
            || verb.Habit is not null
            || verb.HasNe
            || verb.Near(word => word.Form is "уже" or "еще" or "теперь" or "много" or "все" or "раз" or "раза")
        )
        {
            return null;
        }

        if (verb.Is(Gram.Infn))
        {
            return
                verb.Find(word => word.Form is "завтра" or "сегодня" or "послезавтра") is { } day
                && verb.Controller is { IsBe: false, HasNe: false }
                && SettingOut.FirstOf(verb.Lemma) is { } start
                ? Fix("motion-once", day, Swap(verb, start), ("one", start), ("many", verb.Headword))
                : null;
        }

        var sign =
            verb.Is(Gram.Pres)
                ? verb.Find(IsNow)
                    ?? verb.FindEarlier(word => word.Form is "смотри" or "посмотри" or "смотрите" or "вон" or "привет")
            : verb.Is(Gram.Past) ? Interruption(verb)
            : null;
        return sign is null
            ? null
            : Fix(
                verb.Is(Gram.Past) ? "motion-underway" : "motion-once",
                sign,
                Swap(verb, one),
                ("one", one),
                ("many", verb.Headword)
            );
    }

    private static bool IsNow(Word word) => word.Form is "сейчас" or "завтра" or "сегодня" or "послезавтра" or "момент";

    // Something happened on the way: когда я шёл домой, я встретил друга.
    private static Word? Interruption(Word verb) =>
        verb.StretchStart.Before?.Form == "когда" ? verb.FindLater(HappensOnTheWay) ?? verb.FindEarlier(HappensOnTheWay)
        : verb.StretchEnd.After is { Form: "и" } && verb.FindLater(word => word.Form == "вдруг") is not null
            ? verb.FindLater(HappensOnTheWay)
        : null;

    private static bool HappensOnTheWay(Word word) =>
        word.IsFinite
        && word.Lemma
            is "встретить"
                or "увидеть"
                or "начаться"
                or "пойти"
                or "заметить"
                or "упасть"
                or "сломаться"
                or "потерять";

    private static bool HasDirection(Word verb) =>
        verb.Near(word =>
            Places.IsGoal(word)
            || word.Form == "вон"
            || word.Form == "по"
                && word.After is { Lemma: "улица" or "дорога" } road
                && road.Is(Gram.Sing)
                && verb.Is(Gram.Past)
        );
}
