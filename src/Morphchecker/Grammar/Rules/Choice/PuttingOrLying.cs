using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Лежать, стоять and висеть say where a thing is; putting it there is another verb.</summary>
internal sealed class PuttingOrLying() : WordRule(RuleId.WordChoice, Verbs, Topic.WordChoice, Topic.PlaceDirection)
{
    private static readonly VerbPairs Placing = new("placing");
    private static readonly WordList Upright = WordList.Named("upright");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я [лежал>положил] книгу на стол.",
                "Она [стояла>поставила] вазу на окно.",
                "Мы [висели>повесили] картину на стену.",
                "Он [положил>поставил] стакан на стол.",
                "Книга [кладёт>лежит] на столе.",
                "Я [лежу>ложусь] спать в десять.",
            ],
            Allows:
            [
                "Книга лежит на столе.",
                "Я стоял час на улице.",
                "Он положил книгу на стол.",
                "На столе стоит ваза.",
                "Это стоит тысячу.",
            ]
        );

    public override IEnumerable<string> Triggers => Placing.Firsts.Concat(Placing.Seconds);

    protected override Proposal? Check(Word verb)
    {
        if (verb.Lemma == "лежать" && verb.Right is { Form: "спать" } sleep)
        {
            return Fix("lie-down", sleep, Swap(verb, verb.Is(Gram.Past) && verb.Habit is null ? "лечь" : "ложиться"));
        }

        if (Placing.SecondOf(verb.Lemma) is { } putting)
        {
            string imperfective = Aspects.ImperfectiveOf(putting)!;
            return
                verb.Doer is { IsLiving: true } doer
                && doer.Index < verb.Index
                && verb.Object is { IsLiving: false } thing
                && thing.Is(Gram.Noun)
                && !thing.IsTime
                && !thing.IsMeasure
                && verb.Near(Places.IsGoal)
                ? Fix("put", thing, Swap(verb, verb.Is(Gram.Pres) ? imperfective : putting), ("verb", verb.Headword))
                : null;
        }

        if (
            verb.Lemma is "положить" or "класть"
            && verb.Object is { } upright
            && upright.In(Upright)
            && verb.PhraseWith("на") is not null
        )
        {
            return Fix("put-upright", upright, Swap(verb, verb.Is(Gram.Perf) ? "поставить" : "ставить"));
        }

        return
            Placing.FirstOf(verb.Lemma) is { } lying
            && verb.Is(Gram.Pres)
            && verb.Is(Gram.Sing)
            && verb.Doer is { IsLiving: false } subject
            && subject.Is(Gram.Noun)
            && subject.Index < verb.Index
            && verb.Object is null
            && NounPhrase.From(verb.Right) is { Plain: "на" or "в" } place
            && Places.IsPlace(place.Noun)
            && place.CanBe(Gram.Loct)
            && !verb.Near(word => word.IsLiving)
            ? Fix("lie", subject, Swap(verb, lying), ("verb", verb.Headword))
            : null;
    }
}
