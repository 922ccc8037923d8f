using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>The hour at which something happens takes в: в семь часов.</summary>
internal sealed class ClockTime()
    : WordRule(RuleId.Preposition, Gram.Noun, Topic.TimeExpressions, Topic.PrepositionChoice)
{
    private static readonly WordList Punctual = WordList.Named("punctual-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я встаю [на семь>в семь] часов.",
                "Урок начинается [девять>в девять] часов.",
                "Мы встретимся в [пяти часах>пять часов].",
                "Фильм кончился [на 10>в 10] часов вечера.",
                "Он пришёл в шесть часов [вечером>вечера].",
                "Урок начинается [на>в] восемь часов.",
            ],
            Allows:
            [
                "Я поставил будильник на семь часов.",
                "Он опоздал на два часа.",
                "Я сплю семь часов.",
                "Деревня в двух часах езды.",
                "Он пришёл два часа назад.",
            ]
        );

    public override IEnumerable<string> Triggers => ["час", "часы"];

    protected override Proposal? Check(Word hour)
    {
        if (
            !hour.IsHour
            || NounPhrase.Of(hour) is not { Numeral: { } numeral, IsModified: false } phrase
            || Numbers.CountOf(numeral) == Count.Other
        )
        {
            return null;
        }

        if (
            phrase.Plain == "в"
            && hour.Right is { Form: "утром" or "вечером" or "днем" or "ночью" } part
            && part.Right?.IsTime != true
        )
        {
            string genitive = part.Form switch
            {
                "утром" => "утра",
                "вечером" => "вечера",
                "днем" => "дня",
                _ => "ночи",
            };
            return Fix("clock-part", hour, [Replace(part, genitive)])?.Under(RuleId.Case);
        }

        bool isOfDay = hour.Right?.Form is "утра" or "вечера" or "дня" or "ночи";
        var verb = hour.Find(word => word.Is(Verbs));
        if (
            verb is null
            || !verb.In(Punctual)
            || hour.Right is { } next
                && !isOfDay
                && (next.Is(Gram.Comp | Gram.Advb) || next.Plain is "до" or "от" or "спустя" || hour.HasGenitive)
        )
        {
            return null;
        }

        bool isWrong =
            phrase.Plain is "" or "у"
            || phrase.Plain == "на" && (isOfDay || !Places.Moves(verb) || verb.Lemma is "ложиться" or "лечь")
            || phrase.Plain == "в" && hour.Form == "часах";
        return isWrong && phrase.Start.Before?.Form != "спустя"
            ? Fix("clock", verb, Numbers.Direct(phrase, "в"))
            : null;
    }
}
