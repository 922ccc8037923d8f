using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>In «у меня есть» and «у меня болит», the thing is the subject.</summary>
internal sealed class OwnedThingIsSubject() : WordRule(RuleId.Case, Gram.Noun, Topic.HaveConstruction)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "У него есть [старшую сестру>старшая сестра].",
                "У нас есть [кота>кот].",
                "У меня болит [голову>голова].",
                "Вчера у нас [был лекцию>была лекция].",
                "У неё [большую квартиру>большая квартира].",
                "В городе есть [библиотеку>библиотека].",
                "Завтра у меня будет [контрольную работу>контрольная работа].",
                "У вас есть [свободную комнату>свободная комната]?",
                "У моего друга есть [новую машину>новая машина].",
                "У тебя есть [ручку>ручка]?",
                "У нас завтра будет [экзамена>экзамен].",
                "У Ивана есть [младшего брата>младший брат].",
            ],
            Allows:
            [
                "У меня нет кота.",
                "Я хочу есть рыбу.",
                "У него есть дом брата.",
                "У нас не было лекции.",
                "Я взял у неё книгу.",
                "У меня есть два брата.",
            ]
        );

    public override IEnumerable<string> Triggers => ["у", "есть"];

    protected override Proposal? Check(Word noun)
    {
        if (
            noun.Is(Gram.Nomn) && noun.Previous?.Is(Gram.Modifier) != true
            || !noun.Near(word => word.Form is "у" or "есть")
            || NounPhrase.Of(noun) is not { IsBare: true, Numeral: null, IsPlain: true } phrase
            || phrase.CanBe(Gram.Nomn)
            || noun.FollowsNoun && phrase.Start.Before!.Preposition?.Form != "у"
            || HasOtherReason(noun)
        )
        {
            return null;
        }

        var verb = noun.Find(word => word.Is(Gram.Verbal | Gram.Pred | Gram.Adjs) && !word.Is(Relation.Agreeing));
        var owner = noun.PhraseWith("у");
        bool exists =
            verb?.Form == "есть"
            && (
                owner is not null
                || verb.Controller is null
                    && verb.Left is not null
                    && !verb.Near(word => word.IsLiving && word.IsNominative)
                    && verb.StretchStart.Is(Gram.Prep | Gram.Advb)
            );
        bool owns =
            owner is not null
            && (
                verb is null
                    ? noun.FindEarlier(word => word.Is(Gram.Verbal)) is null
                        && phrase.CanBe(Gram.Accs)
                        && !noun.FollowsNoun
                    : verb.IsFinite && verb.Lemma is "быть" or "болеть"
            );
        if (
            !(exists || owns)
            || noun.Near(word => word.IsNominative || word != verb && word.Is(Gram.Verbal | Gram.Pred | Gram.Adjs))
            || !phrase.CanBe(Gram.Accs | Gram.Gent) && verb?.Form != "есть"
        )
        {
            return null;
        }

        var changes = verb is null ? phrase.In(Gram.Nomn) : Experiencers.Settle(verb, noun);
        string reason =
            owner is null ? "exists"
            : verb?.Lemma == "болеть" ? "aches"
            : "owned";
        return Fix(reason, verb ?? owner!.Value.Opening, changes);
    }

    // A negation or an amount asks for the genitive.
    private static bool HasOtherReason(Word noun) =>
        noun.IsName
        || noun.IsCounted
        || noun.Near(word => word.Form is "достаточно" or "полно")
        || noun.IsTime
        || noun.MightBe(Gram.Advb)
        || noun.Near(word =>
            word.Form is "не" or "нет" or "ни" or "много" or "мало" or "сколько" or "несколько"
            || word.Is(Gram.Numr | Gram.Comp)
            || word.IsNumber
        );
}
