using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>The prefix of a verb of motion matches its preposition: войти в, выйти из, подойти к.</summary>
internal sealed class MotionPrefix() : WordRule(RuleId.MotionVerb, Verbs, Topic.MotionVerbs, Topic.WordChoice)
{
    private static readonly VerbPairs InOut = new("in-out");
    private static readonly WordList Vehicles = WordList.Named("vehicle");
    private static readonly VerbPairs Away = new("near-away");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Он [вошёл>вышел] из комнаты и закрыл дверь.",
                "Мы [входим>выходим] из автобуса.",
                "Она [отошла>подошла] к окну.",
                "Он [подошёл>отошёл] от двери.",
                "Мы [вошли>перешли] через улицу.",
            ],
            Allows:
            [
                "Он вошёл из коридора в комнату.",
                "Она отошла от двери к окну.",
                "Мы вошли через окно.",
                "Он вышел в коридор.",
            ]
        );

    public override IEnumerable<string> Triggers =>
        [.. InOut.Firsts, .. Away.Firsts, .. Away.Seconds, "прийти", "выйти"];

    protected override Proposal? Check(Word verb)
    {
        if (
            NounPhrase.From(verb.Right) is not { Preposition: { } preposition } phrase
            || !(Motion.IsLiteral(verb) || verb.Subject is { } subject && subject.In(Vehicles))
            || phrase.Noun.FindRight(word => word.Is(Gram.Nominal) && word.Has(Relation.Preposition) && !word.IsTime)
                is not null
        )
        {
            return null;
        }

        string? meant = phrase.Plain switch
        {
            "из" when Places.IsPlace(phrase.Noun) => InOut.SecondOf(verb.Lemma),
            "в"
                when phrase.CanBe(Gram.Accs)
                    && phrase.Noun.Lemma is "комната" or "дом" or "квартира" or "класс" or "аудитория" or "здание"
                    && verb.Lemma == "подойти" => "войти",
            "от" => Away.SecondOf(verb.Lemma),
            "к" when phrase.Noun.Lemma != "сон" => Away.FirstOf(verb.Lemma),
            "через" when phrase.Noun.Lemma is "улица" or "дорога" && verb.Lemma is "войти" or "прийти" or "выйти" =>
                "перейти",
            _ => null,
        };
        return Fix("motion-prefix", preposition, Swap(verb, meant));
    }
}
