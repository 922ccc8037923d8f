using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>People are named by «меня зовут», and things by «называется».</summary>
internal sealed class NamingVerbs() : WordRule(RuleId.Construction, Gram.Verb, Topic.DirectObject, Topic.Pronouns)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Как зовут [твой друг>твоего друга]?",
                "[Я>Меня] зовут Анна.",
                "[Мой брат>Моего брата] зовут Иван.",
                "Как [тебе>тебя] зовут?",
                "Этот фильм [зовут>называется] «Брат».",
                "[Моя сестра называется>Мою сестру зовут] Ольга.",
                "Его зовут Павел, а [она>её] зовут Вера.",
                "Как [зовут>называется] этот город?",
            ],
            Allows:
            [
                "Меня зовут Анна.",
                "Они зовут нас в гости.",
                "Эта улица называется Садовая.",
                "Мама зовёт сына.",
                "Эта птица называется сова.",
            ]
        );

    public override IEnumerable<string> Triggers => ["звать", "называться", "зваться"];

    protected override Proposal? Check(Word verb)
    {
        bool calls = verb.Form is "зовут" or "звали";
        if (
            !(calls || verb.Lemma is "называться" or "зваться")
            || (verb.Before?.Form == "как" ? NounPhrase.From(verb.Right) : NounPhrase.Of(verb.PreviousContent))
                is not { Numeral: null, Plain: "" or "у" } named
            || named.Noun.FollowsNoun
            || named.Noun.Lemma == "который"
        )
        {
            return null;
        }

        var name = verb.Next is { IsMark: true } quote ? quote.Next : verb.Next;
        if (
            name?.IsCapitalised != true && named.Opening.Before?.Form != "как" && verb.Before?.Form != "как"
            || named.Noun.Is(Gram.Plur) && named.CanBe(Gram.Nomn) && name?.CanBe(Gram.Nomn) != true
        )
        {
            return null;
        }

        if (calls && !named.Noun.IsLiving)
        {
            return named.Noun.Is(Gram.Noun)
                ? Fix(
                    "thing-is-called",
                    named.Noun,
                    All(Swap(verb, "называться", Clauses.Asks(named.Noun)), named.In(Gram.Nomn))
                )
                    ?.About(Topic.WordChoice, Topic.Reflexive)
                : null;
        }

        if (calls)
        {
            return named.IsBare && named.CanBe(Gram.Accs)
                ? null
                : Fix("person-is-called", verb, named.With("", Gram.Accs))?.Under(RuleId.Case);
        }

        bool isPerson =
            named.Noun.IsLiving
            && (
                name?.Is(Gram.Name) == true && name != named.Noun && verb.Next == name && !named.Noun.Is(Gram.Per3)
                || named.Noun.Is(Gram.Per1 | Gram.Per2) && named.Noun.Is(Gram.Sing)
            );
        return isPerson
            ? Fix(
                "person-is-called",
                named.Noun,
                All([Replace(verb, verb.Is(Gram.Past) ? "звали" : "зовут")], named.With("", Gram.Accs))
            )
                ?.About(Topic.WordChoice, Topic.Reflexive)
            : null;
    }
}
