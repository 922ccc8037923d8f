using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>The owner is у with the genitive: у меня есть брат, у меня нет времени, у меня болит голова.</summary>
internal sealed class OwnerTakesU()
    : WordRule(RuleId.Construction, AnyWord, Topic.HaveConstruction, Topic.PrepositionCase)
{
    private static readonly WordList Owned = WordList.Named("relative", "belonging");
    private static readonly WordList BodyParts = WordList.Named("body-part");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Моя комната>В моей комнате] есть балкон.",
                "[Я>У меня] есть сестра.",
                "[Меня>У меня] есть вопрос.",
                "[Мой друг>У моего друга] есть машина.",
                "[Мне>У меня] болит голова.",
                "[Я>У меня] нет времени.",
                "[Я имею собаку>У меня есть собака].",
                "[В меня>У меня] есть брат.",
                "[Мой сосед>У моего соседа] есть две собаки.",
                "[Она>У неё] есть кошка.",
                "[Мы>У нас] есть большой дом.",
            ],
            Allows:
            [
                "Мне есть что сказать.",
                "Он хочет есть суп.",
                "Его нет дома.",
                "Он имеет право знать.",
                "Мне нет дела до этого.",
                "В нём есть сила.",
            ]
        );

    public override IEnumerable<string> Triggers => ["есть", "нет", "болеть", "иметь"];

    protected override Proposal? Check(Word verb)
    {
        bool has = verb.Lemma == "иметь" && verb.IsFinite && verb.Is(Gram.Pres);
        bool aches = verb.Form is "болит" or "болят";
        if (verb.Form is "есть" or "нет" && Contained(verb) is { } contained)
        {
            return contained;
        }

        if (
            !(has || aches || verb.Form is "есть" or "нет")
            || NounPhrase.Of(verb.FindLeft(word => !word.IsAdverbial && !word.IsName) ?? verb.PreviousContent)
                is not { Noun.IsLiving: true, Numeral: null } owner
            || owner.Opening.FindLeft(word => !word.IsAdverbial) is not null
            || verb.PhraseWith("у") is not null
            || NounPhrase.From(verb.Right) is not { IsBare: true } thing
            || !thing.Noun.Is(Gram.Noun)
        )
        {
            return null;
        }

        if (has)
        {
            return thing.Noun.In(Owned) && owner.Noun.IsPersonal && owner.CanBe(Gram.Nomn)
                ? InPlaceOfHave(verb, owner, thing)
                : null;
        }

        bool isOwner = owner.IsBare || owner.Plain == "в" && !owner.CanBe(Gram.Loct) && owner.Noun.IsPersonal;
        bool isOwned =
            aches ? thing.Noun.In(BodyParts)
            : verb.Form == "нет"
                ? thing.CanBe(Gram.Gent)
                    && thing.Noun.Form is not ("дома" or "дела" or "равных" or "места" or "смысла" or "нужды")
                    && (
                        owner.CanBe(Gram.Nomn)
                        || owner.Noun.IsPersonal && !thing.Noun.IsTime
                        || thing.Noun.Lemma == "время"
                    )
            : thing.Noun.In(Owned)
                || !thing.Noun.IsLiving && (owner.Noun.IsPersonal || owner.CanBe(Gram.Nomn))
                || !owner.CanBe(Gram.Nomn | Gram.Datv)
                || thing.Numeral is not null;
        if (!isOwner || !isOwned || thing.Noun.Lemma == "год" || verb.Near(word => word.IsPredicative))
        {
            return null;
        }

        var rest = verb.Form == "нет" ? [] : Experiencers.Settle(verb, thing.Noun);
        return Fix(aches ? "owner-aches" : "owner", verb, All(owner.With("у", Gram.Gent), rest));
    }

    // A place has nothing: things are in it.
    private Proposal? Contained(Word verb) =>
        NounPhrase.Of(verb.PreviousContent) is { Opening.Left: null, Numeral: null, Plain: "" or "у" } place
        && Places.IsPlace(place.Noun)
        && !place.Noun.IsName
        && place.Noun.Form != "дома"
        && (
            place.IsBare
                ? place.CanBe(Gram.Nomn) && !place.CanBe(Gram.Gent) && place.IsModified
                : place.Noun.Lemma is "город" or "комната" or "квартира"
        )
        && NounPhrase.From(verb.Right) is { IsBare: true, Noun.Right: null } thing
        && thing.Noun.Lemma != place.Noun.Lemma
            ? Fix(
                "contains",
                verb,
                place.With(Places.PrepositionOf(Resources, place.Noun) ?? "в", Gram.Loct),
                ("place", place.Noun.Headword)
            )
            : null;

    private Proposal? InPlaceOfHave(Word verb, NounPhrase owner, NounPhrase thing)
    {
        if (
            thing.Numeral is not null && !Numbers.CasesOf(thing.Numeral).Has(Gram.Nomn)
            || thing.Noun.Has(Relation.Conjunct)
        )
        {
            return null;
        }

        Change[]? rest = verb.HasNe
            ? All([Replace(verb.Before!, "нет"), Delete(verb)], thing.In(Gram.Gent))
            : All([Replace(verb, "есть")], thing.Numeral is null ? thing.In(Gram.Nomn) : []);
        return Fix("owner-have", verb, All(owner.With("у", Gram.Gent), rest));
    }
}
