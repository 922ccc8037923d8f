using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>In «один из», the many are in the genitive plural, and один has their gender.</summary>
internal sealed class OneOfMany() : WordRule(RuleId.Number, Gram.Noun, Topic.NounNumber, Topic.Numerals)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Это один из лучших [фильма>фильмов].",
                "Он один из [моего друга>моих друзей].",
                "Это [один>одна] из моих любимых книг.",
                "Это [одна>один] из самых красивых городов.",
                "Я живу в одном из этих [дома>домов].",
                "Это [один>одно] из лучших мест.",
            ],
            Allows:
            [
                "Она одна из наших врачей.",
                "Он пришёл один из школы.",
                "Это одна из главных проблем.",
                "Один из группы ушёл.",
            ]
        );

    public override IEnumerable<string> Triggers => ["из"];

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.WithPreposition(noun)
                is not { Plain: "из", Numeral: null, Preposition.Before: { Lemma: "один" } one } phrase
            || one.Is(Gram.Anum | Gram.Plur)
            || !phrase.IsPlain
        )
        {
            return null;
        }

        if (!noun.CanBe(Gram.Plur, Gram.Gent))
        {
            return phrase.IsModified && !noun.Is(Gram.Sgtm) && (!noun.HasGenitive || phrase.First.CanBe(Gram.Plur))
                ? Fix("one-of", one, phrase.In(Gram.Gent | Gram.Plur))
                : null;
        }

        var gender = noun.Grams & Gram.Gender;
        return
            gender == Gram.None
            || noun.Is(Gram.Anim | Gram.Common | Gram.Pltm)
            || one.CanBe(gender)
            || one.Before is { } named && named.Is(Gram.Noun) && one.CanBe(named.Grams & Gram.Gender)
            ? null
            : Fix("one-of-gender", noun, Put(one, gender | Gram.Inan), ("noun", noun.Headword), ("gender", gender))
                ?.Under(RuleId.ModifierAgreement)
                .About(Topic.AdjectiveAgreement, Topic.Numerals);
    }
}
