using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A trip there and back, or moving about, takes the verb of many directions: ходил в кино.</summary>
internal sealed class RoundTrip() : WordRule(RuleId.MotionVerb, Gram.Verb, Topic.MotionVerbs, Topic.Aspect)
{
    private static readonly VerbPairs Directions = new("direction");
    private static readonly WordList Grounds = WordList.Named("open-ground");
    private static readonly WordList Occasions = WordList.Named("past-time", "weekday", "season");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Вчера я [шёл>ходил] в кино.",
                "Прошлым летом мы [ехали>ездили] в Испанию.",
                "В субботу она [шла>ходила] в театр.",
                "Мы весь день [шли>ходили] по магазинам.",
                "Ты когда-нибудь [летел>летал] на самолёте?",
                "В прошлом году мы [ехали>ездили] в Грецию.",
                "Дети весь день [бежали>бегали] во дворе.",
                "Вчера мы [шли>ходили] в музей, там было интересно.",
            ],
            Allows:
            [
                "Вчера я шёл в кино и встретил друга.",
                "Вчера мы ехали в Тверь три часа.",
                "Вчера шёл дождь.",
                "Мы шли по улице.",
                "Вчера я долго шёл домой.",
            ]
        );

    public override IEnumerable<string> Triggers => ["идти", "ехать", "лететь", "бежать", "плыть"];

    protected override Proposal? Check(Word verb)
    {
        if (verb.Lemma is not ("идти" or "ехать" or "лететь" or "бежать" or "плыть") || !Motion.IsLiteral(verb))
        {
            return null;
        }

        string many = Directions.SecondOf(verb.Lemma)!;
        if (
            verb.PhraseWith("по", Gram.Datv)
                is { Noun: { Lemma: "магазин" or "музей" or "комната" or "врач" or "гость" } round }
            && (round.Is(Gram.Plur) || round.Lemma == "комната" && verb.Near(word => word.Form == "долго"))
            && verb.Is(Gram.Past)
        )
        {
            return Fix("motion-about", round, Swap(verb, many), ("one", verb.Headword), ("many", many));
        }

        if (
            verb.Lemma is "бежать" or "плыть"
            && verb.IsFinite
            && (verb.PhraseWith("в", Gram.Loct) ?? verb.PhraseWith("на", Gram.Loct)) is { Noun: var ground }
            && ground.In(Grounds)
            && verb.Near(word => word.Form == "долго" || word.Lemma is "весь" or "целый")
        )
        {
            return Fix("motion-within", ground, Swap(verb, many), ("one", verb.Headword), ("many", many));
        }

        if (
            !verb.Is(Gram.Past)
            || verb.Find(word => word.Form is "когда-нибудь" or "никогда" or "дважды" or "раза") is not { } ever
        )
        {
            bool isWhole =
                verb.Is(Gram.Past)
                && !verb.InSentence(word =>
                    word.IsFinite && word.Lemma != "вернуться" && !word.IsBe
                    || word.Form
                        is "долго"
                            or "домой"
                            or "пешком"
                            or "когда"
                            or "быстро"
                            or "медленно"
                            or "через"
                            or "мимо"
                            or "по"
                    || word.IsTime && word.IsCounted
                    || word.Lemma is "весь" or "целый"
                );
            return
                isWhole
                && verb.Near(Places.IsGoal)
                && verb.Find(word => word.In(Occasions) || word.Lemma == "прошлый") is { } when
                ? Fix("motion-round", when, Swap(verb, many), ("one", verb.Headword), ("many", many))
                : null;
        }

        return Fix("motion-round", ever, Swap(verb, many), ("one", verb.Headword), ("many", many));
    }
}
