using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>В, на, за and под take the accusative for "where to?", and another case for "where?".</summary>
internal sealed class PlaceOrDirection() : WordRule(RuleId.Case, Nouns, Topic.PlaceDirection, Topic.PrepositionCase)
{
    private static readonly WordList Vehicles = WordList.Named("vehicle", "aircraft", "vessel");
    private static readonly WordList Leading = WordList.Named("leads-to");
    private static readonly WordList Putting = WordList.Named("putting-verb");
    private static readonly WordList Roaming = WordList.Named("roaming-verb");
    private static readonly WordList Terrains = WordList.Named("terrain");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Моя сестра учится в [школу>школе].",
                "Завтра мы поедем в [деревне>деревню].",
                "Книга лежит на [стол>столе].",
                "Положи ключи в [сумке>сумку].",
                "Мы долго гуляли в [старый парк>старом парке].",
                "Кошка спит под [кровать>кроватью].",
                "Летом он был в [Италию>Италии].",
                "Студенты идут на [стадионе>стадион].",
                "Поставь молоко в [холодильнике>холодильник].",
                "Мама поставила цветы на [столе>стол].",
                "Вечером мы пойдём в [ресторане>ресторан].",
                "Мои родители живут в [маленькую деревню>маленькой деревне].",
                "Картина висит на [стену>стене].",
                "Вчера мы были на [концерт>концерте].",
                "Он переехал в [Петербурге>Петербург] два года назад.",
                "Дети играют во [двор>дворе].",
            ],
            Allows:
            [
                "Я купил билет в театр.",
                "Мы едем в поезде.",
                "Этот фильм идёт в кинотеатре.",
                "Он пошёл работать в школу.",
                "Она вышла на остановке.",
                "Он работает на компанию.",
                "В Москве мы ходили в музей.",
                "Я много хожу в горах.",
                "Мы долго шли в лесу.",
                "Он целый день ходил в парке.",
            ]
        );

    public override IEnumerable<string> Triggers => ["в", "во", "на", "за", "под"];

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.WithPreposition(noun)
            is not { Plain: "в" or "на" or "за" or "под", Numeral: null, IsPlain: true } phrase
        )
        {
            return null;
        }

        if (!noun.Is(Gram.Noun) || phrase.CanBe(Gram.Accs) && phrase.CanBe(Gram.Loct | Gram.Ablt))
        {
            return null;
        }

        var (sense, verb) = Places.SenseOf(Resources, phrase);
        if (verb is null)
        {
            return WithNoVerb(phrase);
        }

        var still = phrase.Plain is "в" or "на" ? Gram.Loct : Gram.Ablt;
        var wanted = sense == Sense.Where ? still : Gram.Accs;
        if (sense == Sense.Unknown || phrase.CanBe(wanted) || noun.IsLiving && noun.Lemma != "гость")
        {
            return null;
        }

        bool isWrong = sense == Sense.Where ? CannotBeGoal(phrase, verb!) : CannotBePlace(phrase, verb!);
        bool isOtherPreposition =
            still == Gram.Loct && Places.PrepositionOf(Resources, noun) is { } own && own != phrase.Plain;
        if (!isWrong || isOtherPreposition || Frames.Of(verb)?.Allows(phrase) == true && !Places.IsPlace(noun))
        {
            return null;
        }

        var changes = (noun.Form, sense) switch
        {
            ("гости", Sense.WhereTo) => null,
            ("гостях", Sense.WhereTo) => [Replace(noun, "гости")],
            _ => phrase.In(wanted),
        };
        string reason = sense == Sense.Where ? "where" : "where-to";
        return Fix(reason, verb!, changes, ("preposition", phrase.Preposition!), ("case", wanted));
    }

    // With no verb at all, a place is where something is: книга на столе, в комнате тепло.
    private Proposal? WithNoVerb(NounPhrase phrase)
    {
        var noun = phrase.Noun;
        bool isOwn =
            phrase.Plain is "в" or "на"
            && noun.Lemma is not ("обед" or "ужин" or "завтрак" or "мир")
            && Places.IsPlace(noun)
            && (Places.PrepositionOf(Resources, noun) ?? phrase.Plain) == phrase.Plain;
        if (
            !isOwn
            || phrase.CanBe(Gram.Loct)
            || noun.InSentence(word =>
                word.Is(Gram.Verbal)
                || word.In(Leading)
                || word.Form is "пора" or "надо" or "нужно" or "можно" or "нельзя" or "пожаловать" or "!"
                || word.IsBareIn(Gram.Datv) && word.IsPersonal
            )
        )
        {
            return null;
        }

        bool isStated =
            phrase.Opening.StartsSentence && noun.Right is not null
            || noun.FindLeft(word => word.IsNominative) is { } subject
                && (
                    !subject.IsLiving
                        ? phrase.Opening.Left == subject
                            && subject.Left is null or { Left: null }
                            && subject.Is(Gram.Noun)
                            && !subject.Lemma.EndsWith("ие", StringComparison.Ordinal)
                        : noun.Near(word => word.Form == "сейчас")
                );
        return isStated ? Fix("where-no-verb", phrase.Preposition!, phrase.In(Gram.Loct)) : null;
    }

    private static bool CannotBeGoal(NounPhrase phrase, Word verb) =>
        verb.Lemma is "лежать" or "висеть" or "находиться" or "сидеть" or "стоять"
            ? !phrase.Noun.IsTime
                && !phrase.Noun.IsMeasure
                && phrase.Noun.Lemma is not ("очередь" or "отличие" or "ряд" or "обнимка")
                && verb.Object is null
            : Places.IsPlace(phrase.Noun)
                && phrase.Noun.Lemma is not ("обед" or "ужин" or "завтрак" or "окно" or "праздник" or "каникулы")
                && verb.Lemma is not ("выступить" or "выступать")
                && (phrase.Plain != "за" || phrase.Noun.Lemma is "город" or "граница" or "стол");

    // With no prefix, a verb of motion may tell of moving about inside a place.
    private static bool Roams(Word verb, Word place) =>
        verb.In(Roaming)
        && (place.In(Terrains) || verb.Near(word => word.Form is "долго" or "много" or "часами" or "целый" or "весь"));

    private static bool CannotBePlace(NounPhrase phrase, Word verb)
    {
        var noun = phrase.Noun;
        bool hasGoal = verb.Near(word => word != noun && Places.IsGoal(word));
        if (hasGoal || phrase.Opening.Index < verb.Index && phrase.Opening.Left is null && noun.Right?.Form != "не")
        {
            return false;
        }

        if (verb.In(Putting))
        {
            return phrase.Opening.Index > verb.Index
                && !Places.IsLand(noun)
                && !verb.Near(word => word.Form is "у" or "тут" or "здесь")
                && verb.Object?.Lemma is not ("вопрос" or "спектакль" or "рекорд" or "задача")
                && (Places.IsPlace(noun) || noun.Right is null && noun.Head == verb)
                && (verb.Is(Gram.Impr) || verb.Doer is not { IsLiving: false });
        }

        // Дождь идёт в Москве; выйти на остановке; ехать в поезде; идти за город.
        bool isEvent =
            verb.Subject is { IsLiving: false } subject && subject.Is(Gram.Noun) && !subject.In(Vehicles)
            || verb.Lemma == "бежать"
            || phrase.Opening.Index < verb.Index;
        bool getsOff = verb.Lemma is "выйти" or "выходить" && noun.Lemma is "остановка" or "станция" or "этаж";
        return Places.IsPlace(noun)
            && !noun.In(Vehicles)
            && !isEvent
            && !getsOff
            && !Roams(verb, noun)
            && (phrase.Plain is "в" or "на" || noun.Lemma is "город" or "граница");
    }
}
