using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>"How long?", "how often?" and "how long ago?" take the accusative with no preposition.</summary>
internal sealed class SpanIsAccusative() : WordRule(RuleId.Case, Gram.Noun, Topic.TimeExpressions)
{
    private static readonly WordList Units = WordList.Named("time-unit", "weekday", "season", "day-part");
    private static readonly WordList Lasting = WordList.Named("lasting-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Каждая суббота>Каждую субботу] мы ходим в кино.",
                "Я работал [вся ночь>всю ночь].",
                "Он приехал [неделя>неделю] назад.",
                "Я жил там [для двух лет>два года].",
                "Мы ждали [за два часа>два часа].",
                "[В каждый>Каждый] день я бегаю.",
                "Я хожу туда два раза в [неделе>неделю].",
                "Он приехал в Москву [для недели>на неделю].",
                "Я учу русский язык [для года>год].",
                "Мы занимаемся [каждая неделя>каждую неделю].",
            ],
            Allows:
            [
                "Каждая суббота была праздником.",
                "Он прочитал книгу за два часа.",
                "Мы приехали на два дня.",
                "Вся ночь прошла спокойно.",
                "Это норма для двух лет.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (!noun.In(Units) && noun.Lemma != "жизнь" || NounPhrase.Of(noun) is not { } phrase)
        {
            return null;
        }

        if (
            phrase.Opening.Before is { Lemma: "раз" } times
            && !phrase.IsModified
            && phrase.Numeral is null
            && noun.Lemma is "день" or "неделя" or "месяц" or "мес" or "год"
        )
        {
            bool isRight =
                phrase.Plain is "в" or "за" && phrase.CanBe(Gram.Accs)
                || phrase.Plain == "на" && noun.Form is "дню" or "неделе"
                || noun.Form == "году" && phrase.Plain == "в"
                || phrase.Plain is not ("в" or "на" or "по" or "")
                || times.Before?.Form == "как";
            return isRight || phrase.Plain == "" && times.Before?.Is(Gram.Numr) != true
                ? null
                : Fix("times-per", times, phrase.With("в", Gram.Accs));
        }

        if (phrase.Plain is "для" or "за" or "на" && Duration(phrase) is { } duration)
        {
            return duration;
        }

        var sign =
            phrase.First.Lemma is "каждый" or "весь" or "целый" && phrase.IsModified ? phrase.First
            : noun.After is { Form: "назад" } ago ? ago
            : null;
        if (sign is null || phrase.Numeral is not null)
        {
            return null;
        }

        bool isNeedless =
            sign.Lemma == "каждый"
            && phrase.Plain is "в" or "на" or "по"
            && phrase.Opening.Before?.Is(Gram.Noun | Gram.Adjs) != true
            && !noun.HasGenitive
            && !Times.IsGoverned(phrase)
            && !(phrase.Plain == "на" && Times.IsPlannedFor(phrase));
        bool isMiscased =
            phrase.IsBare
            && !phrase.CanBe(Gram.Accs)
            && (
                sign.Form == "назад"
                    ? phrase.CanBe(Gram.Nomn)
                    : Times.IsLoose(phrase) && phrase.CanBe(Gram.Nomn | Gram.Datv | Gram.Loct)
            );
        return (isNeedless && noun.Near(word => word.IsFinite)) || isMiscased
            ? Fix(sign.Form == "назад" ? "ago" : "span", sign, phrase.With("", Gram.Accs))
            : null;
    }

    private Proposal? Duration(NounPhrase phrase)
    {
        var noun = phrase.Noun;
        bool isSpan =
            phrase.Numeral is not null
            || phrase.First.Lemma is "весь" or "один" or "целый"
            || phrase.Plain == "для"
                && !phrase.IsModified
                && noun.Lemma is "неделя" or "месяц" or "мес" or "год" or "час";
        if (
            !isSpan
            || noun.FindLeft(word => word.Is(Verbs)) is not { } verb
            || noun.Right?.Form is "до" or "раньше" or "позже" or "больше" or "меньше" or "дольше" or "вперед"
            || phrase.Numeral is { IsNumber: true, Form.Length: > 2 }
        )
        {
            return null;
        }

        bool stays = phrase.Plain == "для" && Places.Moves(verb);
        bool lasts =
            verb.In(Lasting)
                && !verb.HasNe
                && verb.Habit is null
                && (phrase.Plain == "для" || verb.Is(Gram.Intr) || verb.Lemma is "ждать" or "изучать" or "учить")
            || phrase.Plain == "для" && verb.IsBe && !verb.Near(word => word.Is(Gram.Adjs | Gram.Prts));
        if (!stays && !lasts)
        {
            return null;
        }

        var changes = Numbers.Direct(phrase, stays ? "на" : "");
        return Fix(stays ? "span-planned" : "span-bare", verb, changes)?.Under(RuleId.Preposition);
    }
}
