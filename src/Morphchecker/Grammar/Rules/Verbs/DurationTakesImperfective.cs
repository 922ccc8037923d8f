using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>How long something went on is told by the imperfective: весь вечер писал.</summary>
internal sealed class DurationTakesImperfective()
    : WordRule(RuleId.Aspect, Gram.Verb, Topic.Aspect, Topic.TimeExpressions)
{
    private static readonly WordList Units = WordList.Named("time-unit", "day-part", "season");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Вчера я весь вечер [написал>писал] письмо.",
                "Она долго [выбрала>выбирала] платье.",
                "Мы два часа [решили>решали] задачу.",
                "Он целый день [сделал>делал] уроки.",
                "Я целый час [убрал>убирал] комнату.",
                "Вчера я три часа [прочитал>читал] книгу.",
                "Пока мама [приготовила>готовила] обед, я читал.",
                "Мы [сказали>говорили] по телефону два часа.",
                "Я весь день [посмотрел>смотрел] телевизор.",
            ],
            Allows:
            [
                "Он прожил там два года.",
                "Мы провели весь день дома.",
                "Я купил книгу два дня назад.",
                "Он потерял целый час.",
                "Я поспал два часа.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        if (
            !verb.Is(Gram.Perf)
            || verb.Is(Gram.Impr)
            || verb.Find(IsDuration) is not { } span
            || !Aspects.IsOnly(verb, Gram.Perf)
            || verb.Near(word => word.Is(Gram.Infn))
        )
        {
            return null;
        }

        // По- and про- make verbs that hold a span of time: поспал час, прожил год.
        bool holdsSpan =
            verb.Lemma is not ("прочитать" or "построить" or "повторить" or "помыть" or "починить")
            && (
                verb.Lemma.StartsWith("про", StringComparison.Ordinal)
                || verb.Lemma.StartsWith("по", StringComparison.Ordinal) && span.Is(Gram.Noun) && !IsWhole(span)
            );
        return
            Aspects.IsTaught(verb)
            && !holdsSpan
            && !(verb.Lemma == "сделать" && verb.Object is null)
            && (verb.Lemma != "найти" || span.Form == "долго")
            && verb.Lemma
                is not ("стать" or "дать" or "потерять" or "потратить" or "подождать" or "получить" or "взять")
            ? Fix("duration", span, Swap(verb, Aspects.Imperfective(Resources, verb)), ("span", Said(span)))
            : null;
    }

    private static bool IsWhole(Word span) => NounPhrase.Of(span)?.First.Lemma is "весь" or "целый";

    private static bool IsDuration(Word word) =>
        word.Form == "долго"
        || word.Form == "пока"
            && word.Left is null
            && word.Right is { IsLiving: true }
            && !word.Near(other => other.Form is "не" or "только")
            && word.Near(other => other.Is(Gram.Past))
            && word.InSentence(other => other.IsFinite && other.StretchStart != word)
        || word.In(Units)
            && NounPhrase.Of(word) is { IsBare: true } phrase
            && !word.Near(other => other.Form is "назад" or "спустя")
            && word.After?.Form is not ("раньше" or "позже")
            && !word.Is(Relation.Subject)
            && (!word.FollowsNoun || phrase.Numeral is not null)
            && (
                phrase.Numeral is { } numeral
                    ? !numeral.IsNumber || numeral.Form.Length <= 2
                    : IsWhole(word) && phrase.CanBe(Gram.Accs)
            );

    private static string Said(Word span) =>
        string.Join(
            ' ',
            span.Tree.Words[(NounPhrase.Of(span)?.Start ?? span).Index..(span.Index + 1)].Select(word => word.Cited)
        );
}
