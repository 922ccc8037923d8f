using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Each place has its own preposition: в школе, but на почте and на концерте.</summary>
internal sealed class VOrNa() : WordRule(RuleId.Preposition, Gram.Noun, Topic.VNa, Topic.PlaceDirection)
{
    // A verb that has the preposition this often in native text may want it for a reason of its own.
    private const float GoverningRate = 0.2f;

    private static readonly WordList Buildings = WordList.Named("building");
    private static readonly WordList Abstract = WordList.Named("abstract-place");
    private static readonly WordList Events = WordList.Named("na-event");
    private static readonly WordList Surfaces = WordList.Named("na-surface");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Она учится [в>на] третьем курсе.",
                "Мы отдыхали [в>на] море.",
                "Мой дядя работает [в>на] фабрике.",
                "Вчера мы были [в>на] выставке.",
                "Дети идут [на>в] библиотеку.",
                "Они живут [на>в] Испании.",
                "Мы живём [в>на] пятом этаже.",
                "[В>На] уроке мы читали текст.",
                "Летом я поеду [в>на] север.",
                "Он купил лекарство [на>в] аптеке.",
                "Я купил марки [в>на] почте.",
                "Вечером они идут [в>на] балет.",
                "Сейчас папа [в>на] работе.",
                "Студенты сидят [в>на] лекции.",
                "Мы встретимся [в>на] вокзале.",
                "Она учится [в>на] филологическом факультете.",
                "Мы отдыхали [в>на] Кипре.",
                "Он работает [на>в] банке.",
            ],
            Allows:
            [
                "На соборе три купола.",
                "Балкон выходит на сад.",
                "Он разбирается в рынке.",
                "Она участвует в концерте.",
                "Я смотрю на школу.",
                "В работе есть ошибки.",
                "Мы живём на Волге.",
                "Это сказалось на стране.",
                "Ручка лежит в столе.",
            ]
        );

    public override IEnumerable<string> Triggers => ["в", "во", "на"];

    protected override Proposal? Check(Word noun)
    {
        if (NounPhrase.WithPreposition(noun) is not { Plain: "в" or "на", Numeral: null, IsPlain: true } phrase)
        {
            return null;
        }

        bool isSurface = noun.In(Surfaces) && noun.Lemma is not ("стол" or "потолок" or "доска");
        string? own = isSurface ? "на" : ByUse(phrase) ?? Places.PrepositionOf(Resources, noun);
        if (
            own is null
            || own == phrase.Plain
            || Frames.Of(phrase.Opening.Before)?.Allows(phrase) == true && !Places.Moves(phrase.Opening.Before!)
        )
        {
            return null;
        }

        var (sense, verb) = Places.SenseOf(Resources, phrase);
        bool isTaught =
            verb is not null
            && (Places.Moves(verb) || Places.Stays(verb) && (!noun.In(Events) || IsAttended(noun, verb)));
        if (!(isTaught && sense != Sense.Unknown) && (isSurface || !IsSetting(phrase, verb)))
        {
            return null;
        }

        // На with the accusative has many senses beside "where to": работать на страну.
        if (sense != Sense.WhereTo && !phrase.CanBe(Gram.Loct) && (own == "в" || noun.In(Events)))
        {
            return null;
        }

        if (
            sense == Sense.WhereTo
            && own == "в"
            && verb!.Lemma is "выходить" or "выйти" or "идти"
            && noun.FindLeft(word => word.IsNominative) is { IsLiving: false }
        )
        {
            return null;
        }

        bool goes =
            sense == Sense.WhereTo
            && (phrase.CanBe(Gram.Accs) || !verb!.Near(word => word != noun && Places.IsGoal(word)));
        string reason =
            own == "в" ? (Places.IsLand(noun) ? "v-land" : "v-place")
            : noun.In(Events) ? "na-event"
            : isSurface ? "na-surface"
            : "na-place";
        return Fix(reason, noun, phrase.With(own, goes ? Gram.Accs : Gram.Loct), ("place", noun.Headword));
    }

    // Some places take one preposition in their everyday sense: на втором курсе, отдыхать на море, поехать в горы.
    private static string? ByUse(NounPhrase phrase) =>
        phrase.Noun.Lemma switch
        {
            "курс" when phrase.IsModified && phrase.First.Is(Gram.Anum) || phrase.Noun.Is(Gram.Plur) => "на",
            "море"
            or "озеро"
            or "река"
            or "природа"
                when phrase.Noun.Verb?.Lemma
                    is "отдыхать"
                        or "отдохнуть"
                        or "ехать"
                        or "поехать"
                        or "ездить"
                        or "съездить" => "на",
            "гора"
                when phrase.Noun.Is(Gram.Plur) && !phrase.IsModified && phrase.Noun.Verb?.Subject?.IsLiving == true =>
                "в",
            "дом"
            or "квартира" when phrase.Noun.Verb?.Lemma == "жить" && phrase.CanBe(Gram.Loct) && phrase.IsModified => "в",
            _ => null,
        };

    // An event is a place only for those who are at it: в работе есть ошибки.
    private static bool IsAttended(Word noun, Word verb) =>
        verb.Is(Gram.Intr)
            && noun.Lemma != "матч"
            && !verb.Near(word => word.IsBareIn(Gram.Ablt) && !word.IsTime)
            && (verb.Subject is not { } subject || subject.IsLiving)
        || verb.Lemma is "встретить" or "купить";

    // Whether the phrase tells where someone does something, or where something is.
    private bool IsSetting(NounPhrase phrase, Word? verb)
    {
        var noun = phrase.Noun;
        bool isAbstract = noun.In(Abstract);
        if (!phrase.CanBe(Gram.Loct) || Frames.Of(verb)?.Cases(phrase.Plain).Has(Gram.Loct) == true)
        {
            return false;
        }

        if (noun.In(Buildings))
        {
            return false;
        }

        bool hasPerson = noun.Near(word => word.IsLiving && word.IsNominative);
        if (verb is null)
        {
            return hasPerson && phrase.Opening.PreviousContent is null or { IsLiving: true }
                || !noun.In(Events)
                    && !isAbstract
                    && (noun.Head is not { } head || !head.Is(Gram.Noun) || head.Head is null);
        }

        bool governs = Resources.Government.Of(verb.Lemma).Rate(phrase.Plain, Gram.Loct) > GoverningRate;
        return !isAbstract
            && !governs
            && (hasPerson || !noun.In(Events))
            && !noun.Near(word => word.Lemma == "участие");
    }
}
