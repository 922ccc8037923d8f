using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Буду goes only with an imperfective infinitive.</summary>
internal sealed class FutureTakesImperfective() : WordRule(RuleId.Aspect, Gram.Infn, Topic.Aspect)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Завтра я буду [прочитать>читать] эту книгу.",
                "Мы будем вам [помочь>помогать].",
                "Что ты будешь [сделать>делать] вечером?",
                "Они не будут [купить>покупать] машину.",
                "Летом она будет много [отдохнуть>отдыхать].",
                "Завтра я [буду пойти>пойду] в кино.",
                "Я не буду [съесть>есть] этот суп.",
                "Завтра мы будем [посмотреть>смотреть] фильм.",
            ],
            Allows:
            [
                "Мы должны будем прочитать эту книгу.",
                "Нам будет трудно понять его.",
                "Я буду рад помочь.",
                "Будет время подумать.",
                "Я буду стараться понять.",
            ]
        );

    public override IEnumerable<string> Triggers => ["быть"];

    protected override Proposal? Check(Word verb)
    {
        if (
            verb.Controller is not { IsBe: true } be
            || !be.Is(Gram.Futr)
            || verb.Near(Governs)
            || be.Form == "будет"
                && (
                    be.Doer is not { } doer
                    || doer.Index > be.Index && !doer.IsPersonal
                    || !doer.IsLiving && be.Right != verb
                )
        )
        {
            return null;
        }

        // For a single trip the future is пойду, not буду ходить.
        bool setsOut = verb.Lemma is "пойти" or "поехать" or "полететь" && verb.Habit is null;
        if (setsOut || verb.Lemma is "мочь" or "смочь" or "стать")
        {
            var future = Swap(
                verb,
                verb.Lemma == "мочь" ? "смочь" : verb.Lemma,
                Gram.Verb | (be.Grams & (Gram.Futr | Gram.Person | Gram.Number))
            );
            return Fix("future-perfective", be, All(future, [Delete(be)]));
        }

        return Aspects.IsOnly(verb, Gram.Perf)
            ? Fix("future", be, Swap(verb, Aspects.Imperfective(Resources, verb)))
            : null;
    }

    private static bool Governs(Word word) =>
        word.Is(Gram.Pred | Gram.Adjs | Gram.Prts)
        || word.Is(Gram.Comp) && !word.Is(Relation.Adverb)
        || word.Is(Gram.Ablt) && !word.IsTime && !word.Has(Relation.Preposition) && !word.Is(Relation.Agreeing)
        || word.Form is "у" or "вправе" or "силах" or "состоянии" or "чем" or "кому";
}
