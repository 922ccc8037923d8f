using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Идти is on foot, ехать by a vehicle, and лететь by air.</summary>
internal sealed class FootOrVehicle() : WordRule(RuleId.MotionVerb, Verbs, Topic.MotionVerbs, Topic.WordChoice)
{
    private static readonly VerbPairs Rides = new("ride");
    private static readonly VerbPairs Flights = new("fly");
    private static readonly VerbPairs Carries = new("carry");
    private static readonly WordList Vehicles = WordList.Named("vehicle");
    private static readonly WordList Aircraft = WordList.Named("aircraft");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Самолёт [едет>летит] в Париж.",
                "Я [иду>еду] на работу на автобусе.",
                "Летом мы [пойдём>поедем] в Италию.",
                "Он [ездит>ходит] в школу пешком.",
                "Она [пришла>приехала] из Китая.",
                "Мы [ходили>летали] туда на самолёте.",
                "Я езжу на работу [с автобусом>на автобусе].",
                "В прошлом году я [ходил>ездил] в Париж.",
                "Завтра я [пойду>поеду] в Москву на поезде.",
                "Мы [пошли>поехали] на дачу на машине.",
            ],
            Allows:
            [
                "Поезд идёт в Москву.",
                "Я иду на автобус.",
                "Мы пошли в Кремль.",
                "Зима пришла в Россию.",
                "Он шёл в Москву пешком.",
            ]
        );

    public override IEnumerable<string> Triggers =>
        [.. Rides.Firsts, .. Rides.Seconds, .. Carries.Firsts, "лететь", "летать"];

    protected override Proposal? Check(Word verb)
    {
        if (
            Flights.SecondOf(verb.Lemma) is { } flight
            && verb.IsFinite
            && verb.Subject is { } plane
            && plane.In(Aircraft)
            && Rides.FirstOf(verb.Lemma) is not null
            && verb.Near(word => Places.IsLand(word))
        )
        {
            return Fix("motion-flies", plane, Swap(verb, flight));
        }

        if (Rides.FirstOf(verb.Lemma) is not null || verb.Lemma is "лететь" or "летать")
        {
            return verb.Find(word => word.Form == "пешком") is { } afoot
                ? Fix("motion-foot", afoot, Swap(verb, Rides.FirstOf(verb.Lemma)))
                : Means(verb);
        }

        if (
            (Rides.SecondOf(verb.Lemma) ?? Carries.SecondOf(verb.Lemma)) is not { } ride
            || !Motion.IsLiteral(verb)
            || verb.InSentence(word => word.Form == "пешком")
        )
        {
            return null;
        }

        if (verb.Find(IsRidden) is { } vehicle)
        {
            return vehicle.In(Aircraft)
                ? Fix("motion-air", vehicle, Swap(verb, Flights.SecondOf(verb.Lemma)))
                : Fix("motion-vehicle", vehicle, Swap(verb, ride));
        }

        return
            verb.Is(Gram.Intr)
            && verb.FindRight(IsFar) is { } land
            && (verb.Subject is not { IsPersonal: false } subject || subject.Is(Gram.Sing))
            ? Fix("motion-far", land, Swap(verb, ride), ("place", land.Headword))
            : null;
    }

    private static bool IsRidden(Word word) =>
        (word.In(Vehicles) || word.In(Aircraft))
        && NounPhrase.Of(word) is { Plain: "на" } phrase
        && phrase.CanBe(Gram.Loct);

    private static bool IsFar(Word word) =>
        (Places.IsLand(word) && word.Lemma is not ("кремль" or "арбат" or "эрмитаж") || word.Lemma == "граница")
        && NounPhrase.Of(word) is { } phrase
        && (
            word.Lemma == "граница"
                ? phrase.Plain == "за" && phrase.CanBe(Gram.Accs)
                : phrase.Plain == "из" || phrase.Plain == "в" && phrase.CanBe(Gram.Accs)
        );

    private Proposal? Means(Word verb) =>
        verb.FindRight(word => word.In(Vehicles) || word.In(Aircraft)) is { } vehicle
        && NounPhrase.Of(vehicle) is { Plain: "с" or "по" or "через" or "у", IsModified: false } phrase
        && !(phrase.Plain == "с" && !phrase.CanBe(Gram.Ablt))
        && vehicle.Lemma != "лошадь"
            ? Fix("motion-means", vehicle, phrase.With("на", Gram.Loct))
                ?.Under(RuleId.Preposition)
                .About(Topic.MotionVerbs, Topic.PrepositionCase)
            : null;
}
