using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A habit, a skill or a liking takes the verb of many directions: ходить, ездить, плавать.</summary>
internal sealed class HabitualMotion() : WordRule(RuleId.MotionVerb, Verbs, Topic.MotionVerbs, Topic.Aspect)
{
    private static readonly VerbPairs Directions = new("direction");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Каждый день я [иду>хожу] в бассейн.",
                "Он любит [ехать>ездить] на велосипеде.",
                "Мы часто [едем>ездим] на дачу.",
                "Ребёнок уже умеет [идти>ходить].",
                "По утрам она [бежит>бегает] в парке.",
                "Я не умею [плыть>плавать].",
                "Он всегда [несёт>носит] с собой зонт.",
                "Каждое лето мы [едем>ездим] на море.",
                "Он каждый день [идёт>ходит] в школу пешком.",
                "Птицы умеют [лететь>летать].",
                "Я люблю [плыть>плавать] в море.",
                "Обычно я [еду>езжу] в университет на метро.",
                "Мой отец хорошо [ведёт>водит] машину.",
                "Каждую субботу мы [идём>ходим] в театр.",
                "Мой брат часто [летит>летает] в Лондон.",
            ],
            Allows:
            [
                "Здесь часто идёт дождь.",
                "Каждое утро я встаю и иду на работу.",
                "Он всегда ведёт себя хорошо.",
                "Ей всегда везёт.",
                "Я хочу ехать домой.",
            ]
        );

    public override IEnumerable<string> Triggers => Directions.Firsts;

    protected override Proposal? Check(Word verb)
    {
        if (Directions.SecondOf(verb.Lemma) is not { } many || !Motion.IsLiteral(verb) || verb.Is(Gram.Impr))
        {
            return null;
        }

        if (
            verb.Is(Gram.Infn)
            && verb.Controller
                is { Lemma: "любить" or "уметь" or "нравиться" or "научиться" or "учиться" or "обожать" } liking
        )
        {
            return Fix("motion-general", liking, Swap(verb, many), ("one", verb.Headword), ("many", many));
        }

        if (
            verb.Is(Gram.Pres)
            && (
                verb.Lemma is "вести" or "плыть" or "бежать"
                || verb.Right is null && verb.Near(word => word.Form is "уже" or "еще")
            )
            && verb.Left is { Form: "хорошо" or "плохо" or "отлично" } how
            && !verb.Near(word => word.Form == "сейчас" || Places.IsGoal(word))
        )
        {
            return Fix("motion-general", how, Swap(verb, many), ("one", verb.Headword), ("many", many));
        }

        // One leg of a routine is one way: встаю, завтракаю и иду на работу.
        bool isStep =
            verb.FindEarlier(word => word.Is(Verbs) && word != verb.Controller || word.Form is "когда" or "потом")
                is not null
            || verb.Has(Relation.Conjunct) && verb.Dependent(Relation.Conjunct)!.Dependent(Relation.Subject) is null;
        var habit = verb.Habit ?? verb.Find(word => word.Lemma == "раз" && word.After?.Form == "в");
        return
            habit is not null
            && !isStep
            && !verb.Near(word =>
                word.Lemma is "минута" or "час" && word.IsCounted && !word.Has(Relation.Preposition)
                || word.Form is "мимо" or "через"
            )
            ? Fix(
                "motion-habit",
                habit,
                Swap(verb, many),
                ("habit", Clauses.HabitSaid(habit)),
                ("one", verb.Headword),
                ("many", many)
            )
            : null;
    }
}
