using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A place is never the bare object of a verb of being or going.</summary>
internal sealed class PlaceNeedsPreposition() : WordRule(RuleId.Preposition, Gram.Noun, Topic.PlaceDirection, Topic.VNa)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я живу [Москве>в Москве].",
                "Мы поехали [Италию>в Италию].",
                "Утром он идёт [работу>на работу].",
                "Она учится [университете>в университете].",
                "Мы ходили [театр>в театр].",
                "Мой отец работает [заводе>на заводе].",
            ],
            Allows:
            [
                "Здесь работает почта.",
                "Вчера был концерт.",
                "Мы прошли парк.",
                "Сейчас идёт урок.",
                "Я работаю дома.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (
            noun.Previous is null
            || !Places.IsPlace(noun)
            || NounPhrase.Of(noun) is not { IsBare: true, Numeral: null, IsPlain: true } phrase
        )
        {
            return null;
        }

        if (
            phrase.Start.PreviousContent is not { } verb
            || !verb.Is(Gram.Intr)
            || noun.IsTime
            || noun.MightBe(Gram.Advb)
            || phrase.Start.Before != verb && phrase.CanBe(Gram.Gent)
            || noun.Is(Relation.Subject) && !verb.IsFinite
        )
        {
            return null;
        }

        bool moves = Places.Moves(verb);
        bool hasSubject = !verb.IsFinite || verb.Is(Gram.Per1 | Gram.Per2) || verb.Doer is { IsLiving: true };
        bool isPlace = (moves || Places.Stays(verb)) && (phrase.LooseCase == Gram.Loct || hasSubject && !verb.IsBe);
        if (
            !isPlace
            || phrase.CanBe(Gram.Ablt)
            || verb.Lemma == "заниматься"
            || Places.PrepositionOf(Resources, noun) is not { } own
        )
        {
            return null;
        }

        var wanted = moves ? Gram.Accs : Gram.Loct;
        return Fix("place-bare", verb, phrase.With(own, wanted), ("case", wanted));
    }
}
