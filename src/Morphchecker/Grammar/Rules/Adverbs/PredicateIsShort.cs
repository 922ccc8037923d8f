using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Должен, passive participles and adjectives that govern something are short as predicates.</summary>
internal sealed class PredicateIsShort()
    : WordRule(RuleId.WordForm, Gram.Modifier, Topic.ShortLongAdverb, Topic.ParticipleGerund)
{
    private static readonly WordList Always = WordList.Named("always-short");
    private static readonly WordList Governing = WordList.Named("short-with-complement");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я [согласный>согласен] с тобой.",
                "Мы [готовые>готовы] начать.",
                "Этот дом был [построенный>построен] в прошлом веке.",
                "Магазин сегодня [закрытый>закрыт].",
                "Она [уверенная>уверена], что права.",
                "Извини, я сейчас [занятый>занят].",
                "Мне [нужная>нужна] твоя помощь.",
                "Мы [должные>должны] идти.",
                "Он [больной>болен] гриппом.",
                "Вы [правые>правы].",
                "Мы были [занятые>заняты] весь день.",
            ],
            Allows:
            [
                "Это дом, построенный отцом.",
                "Он очень занятый человек.",
                "Я купил готовый ужин.",
                "Он человек, готовый помочь.",
                "Суп был солёный.",
            ]
        );

    protected override Proposal? Check(Word word)
    {
        bool isPassive =
            word.Is(Gram.Pssv) && word.Is(Gram.Perf)
            || word.Is(Gram.Adjf) && word.MightBe(Gram.Pssv) && word.Lemma is "закрытый" or "открытый" or "занятый";
        if (
            !word.CanBe(Gram.Nomn)
            || !(isPassive || word.In(Always) || word.In(Governing))
            || word.MarkBefore != Gap.None
            || word.Near(other => other.IsPredicative && !other.IsBe)
            || word.Before?.Is(Gram.Prep | Gram.Adjf) == true
            || word.Lemma == "правый" && word.PreviousContent?.IsPersonal != true
        )
        {
            return null;
        }

        bool isNeeded = word.Lemma == "нужный" && word.Left is { IsLiving: true } person && person.IsBareIn(Gram.Datv);
        var subject = isNeeded
            ? word.FindRight(other => other.IsNominative)
            : word.FindLeft(other => other.IsNominative && other.Form != "это");
        bool isAttribute =
            word.Right is { } next
                && next.Is(Gram.Noun | Gram.Modifier)
                && !next.Is(Gram.Ablt)
                && word.Is(Relation.Agreeing)
            || word.Is(Relation.Agreeing)
                && word.Head is { } head
                && head.Index > word.Index
                && head.Is(Gram.Noun)
                && !head.Is(Gram.Ablt);
        if (
            subject is null
            || isAttribute && !isNeeded
            || subject.Right == word && word.Lemma == "нужный"
            || subject.Right == word
                && !subject.IsPersonal
                && (
                    word.StretchStart.Previous is not null
                    || word.StretchEnd.Next is { IsMark: false }
                    || subject.Left?.Form == "это"
                )
        )
        {
            return null;
        }

        bool governs =
            word.Right is { } first && (first.Is(Gram.Infn | Gram.Prep) || first.IsBareIn(Gram.Ablt | Gram.Datv))
            || word.Next?.Form is "что" or "чтобы";
        bool isState = word.Near(other =>
            other.IsBe || other.Form is "сейчас" or "сегодня" or "уже" or "завтра" or "вчера"
        );
        var reading = word.Readings.FirstOrDefault(
            one => one.Has(Gram.Prtf) && one.Has(Gram.Nomn) && isPassive,
            word.Reading!.Value
        );
        var wanted =
            (reading.Has(Gram.Prtf) ? Gram.Prts : Gram.Adjs)
            | (Clauses.Asks(subject) & Gram.Number)
            | (subject.Is(Gram.Gender) ? subject.Grams : word.Grams) & Gram.Gender;
        return
            word.In(Always) || isNeeded || governs || isState && (isPassive || word.Lemma is "свободный" or "готовый")
            ? Fix(isPassive ? "short-passive" : "short", subject, Forms.Change(word, Forms.Of(reading, wanted)))
            : null;
    }
}
