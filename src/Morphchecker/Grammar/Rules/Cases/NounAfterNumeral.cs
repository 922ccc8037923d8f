using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>One takes the singular, two to four the genitive singular, five and more the genitive plural.</summary>
internal sealed class NounAfterNumeral()
    : WordRule(RuleId.Case, Gram.Noun, Topic.Numerals, Topic.GenitiveNegationQuantity)
{
    private const int FirstYear = 1000;

    private static readonly WordList Numbered = WordList.Named("numbered", "month");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "У меня два [брат>брата].",
                "В группе десять [студенты>студентов].",
                "Ей двадцать три [лет>года].",
                "Билет стоит 50 [рубля>рублей].",
                "Ему 31 [лет>год].",
                "Мы купили три [больших арбузов>больших арбуза].",
                "Я ждал пять [минуты>минут].",
                "У неё [два>две] сестры.",
                "Здесь два [новые>новых] дома.",
                "Мне сорок один [лет>год].",
                "В классе двадцать один [учеников>ученик].",
                "Я знаю три [иностранные языки>иностранных языка].",
                "В нашей семье четыре [человек>человека].",
                "Я купил пять [яблока>яблок].",
                "Моему брату двадцать два [лет>года].",
                "В комнате два [окно>окна].",
                "Эта книга стоит триста [рубли>рублей].",
                "Урок длится сорок пять [минуты>минут].",
            ],
            Allows:
            [
                "Он учится в 5 классе.",
                "Это было 2 мая 1990 года.",
                "У меня нет двух книг.",
                "Мы ждали около 3 часов.",
                "Я купил две новые книги.",
                "В два мама пришла домой.",
                "Пришло пять человек.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (
            !Numbers.MayCount(noun)
            || NounPhrase.Of(noun) is not { IsPlain: true } phrase
            || noun.Is(Gram.Fixd)
            || noun.IsName
        )
        {
            return null;
        }

        if (phrase.Numeral is not { } numeral)
        {
            return null;
        }

        if (phrase.First.Lemma == "один" && !phrase.First.Is(Gram.Anum))
        {
            return phrase.Case == Gram.None && phrase.First.CanBe(Gram.Nomn) && phrase.CanBe(Gram.Gent)
                ? Fix("count-one", phrase.First, Numbers.Counted(phrase, Count.One))
                : null;
        }

        var count = Numbers.CountOf(numeral);
        bool isUnit = noun.IsTime || noun.IsMeasure;
        if (
            Numbers.IsHourOfDay(noun)
            || numeral.Before is { } before
                && before.Is(Gram.Noun)
                && before.CanBe(Gram.Gent)
                && (before.IsTime || before.IsMeasure && before.Lemma != "тысяча" || before.Form == "человек")
                && !before.IsCounted
                && before.Form != "году"
            || phrase.Plain == "в" && noun.IsLiving && noun.Is(Relation.Subject)
            || noun.Is(Gram.Sgtm)
            || !phrase.IsBare && noun.In(Numbered) && phrase.LooseCase.Has(Gram.Loct) && !phrase.CanBe(Gram.Gent)
            || phrase.Start.Before?.Lemma == "тысяча" && noun.Form == "году"
        )
        {
            return null;
        }

        if (
            count == Count.Other
            || phrase.First.Is(Gram.Anum)
            || !(isUnit || numeral.Head == noun || noun.Head == numeral)
            || (numeral.IsNumber ? MayBeOther(phrase, numeral, count) : IsOblique(phrase, numeral))
        )
        {
            return null;
        }

        var gender =
            numeral.Is(Gram.Gender)
            && !noun.Is(Gram.Common)
            && !numeral.CanBe(noun.Grams & Gram.Gender)
            && noun.Is(Gram.Gender)
                ? Put(numeral, (noun.Grams & Gram.Gender) | Gram.Nomn)
                : [];
        var changes = Fits(phrase, count) ? [] : Numbers.Counted(phrase, count);
        if (changes is [] && gender is not [])
        {
            return Fix("count-gender", noun, gender, ("noun", noun.Headword), ("gender", noun.Grams & Gram.Gender))
                ?.Under(RuleId.ModifierAgreement)
                .About(Topic.Numerals, Topic.AdjectiveAgreement);
        }

        string reason =
            changes is [var main, ..] && main.At != noun.Index ? "count-adjective"
            : count == Count.One ? "count-one"
            : count == Count.Few ? "count-few"
            : "count-many";
        var proposal = Fix(reason, numeral, All(changes, gender));
        return noun.IsTime ? proposal?.About(Topic.Numerals, Topic.TimeExpressions) : proposal;
    }

    private static bool Fits(NounPhrase phrase, Count count) =>
        count switch
        {
            Count.One => phrase.Noun.CanBe(Gram.Sing, Gram.Nomn | Gram.Accs) && phrase.Noun.Form != "лет",
            Count.Few => phrase.Noun.CanBe(Gram.Gent, Gram.Sing)
                && (
                    phrase.Clashes(Gram.Gent | Gram.Plur) == 0
                    || phrase.Noun.Is(Gram.Femn) && phrase.Clashes(Gram.Nomn | Gram.Plur) == 0
                )
                || phrase.Noun.CanBe(Gram.Gent, Gram.Plur)
                    && phrase.Noun.MightBe(Gram.Adjf | Gram.Prtf | Gram.Pltm)
                    && !phrase.Noun.IsHour
                || phrase.Noun.MightBe(Gram.Adjf) && phrase.Noun.CanBe(Gram.Nomn, Gram.Plur),
            _ => phrase.Noun.CanBe(Gram.Gent, Gram.Plur)
                && phrase.Clashes(Gram.Gent | Gram.Plur) == 0
                && phrase.Noun.Form != "годов",
        };

    private static bool IsOblique(NounPhrase phrase, Word numeral) =>
        !Numbers.CasesOf(numeral).Has(Gram.Nomn)
        || phrase.Plain is not ("" or "по") && !Prepositions.Cases(phrase.Plain).Has(Gram.Accs)
        || phrase.NounForms.Has(Gram.Plur) && !phrase.CanBe(Gram.Nomn | Gram.Gent | Gram.Accs) && !phrase.Noun.IsTime;

    // Digits show neither their case nor whether they are an ordinal.
    private static bool MayBeOther(NounPhrase phrase, Word numeral, Count count)
    {
        var noun = phrase.Noun;
        var before = numeral.Previous;
        bool isLabel =
            before is not null
            && (
                before.IsNumber
                || before.IsMark
                || !before.IsRussian
                || numeral.MarkBefore == Gap.Dash && before.IsNumber
                || before.Is(Gram.Noun) && before.In(Numbered)
            );
        bool isOrdinal =
            noun.CanBe(Gram.Sing)
            && (noun.In(Numbered) || noun.Lemma == "год" && Numbers.ValueOf(numeral) > FirstYear / 10);
        bool isDirect =
            phrase.Plain is "через" or "за" or "на" or "в" && phrase.CanBe(Gram.Nomn | Gram.Gent | Gram.Accs)
            || phrase.Plain == ""
                && phrase.CanBe(Gram.Nomn | Gram.Gent | Gram.Accs)
                && before?.Form is not ("и" or "или");
        bool mayBeGenitive =
            phrase.Plain == ""
            && before is not null
            && (
                before.Is(Gram.Noun | Gram.Comp | Gram.Modifier) && !before.IsLiving
                || before.Form is "более" or "менее" or "свыше" or "нет"
                || Frames.Of(before)?.Cases("").Has(Gram.Gent) == true
            );
        bool isGenitiveRight = count == Count.One ? noun.CanBe(Gram.Gent, Gram.Sing) : noun.CanBe(Gram.Gent, Gram.Plur);
        return isLabel
            || isOrdinal
            || noun.Form == "году"
            || !isDirect
            || isGenitiveRight && (mayBeGenitive || noun.IsLiving && noun.Is(Relation.Object))
            || noun.Lemma == "год" && Numbers.ValueOf(numeral) >= FirstYear;
    }
}
