using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Adverbs tell "where?" from "where to?" too: дома and домой, там and туда, где and куда.</summary>
internal sealed class AdverbOfPlace() : WordRule(RuleId.WordChoice, AnyWord, Topic.PlaceDirection, Topic.MotionVerbs)
{
    private static readonly VerbPairs Pairs = new("where");
    private static readonly WordList Travelling = WordList.Named("travel-verb", "putting-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "После работы я иду [дома>домой].",
                "Вчера мы были [домой>дома].",
                "[Где>Куда] ты идёшь?",
                "[Куда>Где] ты живёшь?",
                "Летом мы поедем [там>туда].",
                "Иди [здесь>сюда]!",
                "Она пришла [в домой>домой] рано.",
            ],
            Allows:
            [
                "Там идёт дождь.",
                "Дома я хожу в тапочках.",
                "Здесь мы пойдём в музей.",
                "Он пошёл туда работать.",
                "Он вышел из дома.",
            ]
        );

    public override IEnumerable<string> Triggers => Pairs.Firsts.Concat(Pairs.Seconds);

    protected override Proposal? Check(Word adverb)
    {
        string? goal = Pairs.SecondOf(adverb.Form);
        string? place = Pairs.FirstOf(adverb.Form);
        if ((goal ?? place) is null || adverb.Find(word => word.Is(Verbs)) is not { } verb)
        {
            return null;
        }

        var preposition = adverb.Before is { } before && before.Is(Gram.Prep) ? before : null;
        bool isNeedless =
            preposition?.Plain is "в" or "на" or "к"
            && adverb.Form is "домой" or "дома"
            && adverb.Right?.Is(Gram.Noun) != true;
        if (
            preposition is not null && !isNeedless
            || adverb.Form == "дома" && adverb.Before?.Is(Gram.Modifier | Gram.Numr) == true
        )
        {
            return null;
        }

        Change[] bare = isNeedless ? [Delete(preposition!)] : [];
        var sense = Places.SenseOf(Resources, verb);
        if (
            goal is not null
            && sense == Sense.WhereTo
            && verb.In(Travelling)
            && verb.Lemma is not ("сесть" or "лечь" or "садиться" or "ложиться")
            && LacksGoal(verb, adverb)
        )
        {
            return Fix("adverb-where-to", verb, [Replace(adverb, goal), .. bare]);
        }

        bool isIdiom =
            adverb.Form is "вниз" or "направо" or "налево" && adverb.Right is not null
            || adverb.Form == "куда" && adverb.After?.Is(Gram.Comp | Gram.Advb) == true
            || adverb.Before?.Is(Gram.Noun) == true && !adverb.Before!.IsLiving && adverb.Index > verb.Index;
        if (
            place is not null
            && sense == Sense.Where
            && Places.Stays(verb)
            && verb.Is(Gram.Intr)
            && !isIdiom
            && !verb.Near(word => word.Is(Gram.Infn | Gram.Pred))
        )
        {
            return Fix("adverb-where", verb, [Replace(adverb, place), .. bare]);
        }

        return isNeedless ? Fix("adverb-bare", adverb, bare) : null;
    }

    private static bool LacksGoal(Word verb, Word adverb) =>
        !verb.Near(word =>
            Places.IsGoal(word) && word.Lemma is not ("отпуск" or "каникулы" or "гость")
            || word.Plain is "по" or "из"
            || word.Is(Gram.Infn) && word.Index > verb.Index
        )
        && verb.Subject is null or { IsLiving: true }
        && (
            adverb.Index > verb.Index
            || adverb.Form == "где"
                && adverb.Previous?.Is(Gram.Noun) != true
                && (verb.Lemma is not "ходить" || verb.Habit is not null)
        );
}
