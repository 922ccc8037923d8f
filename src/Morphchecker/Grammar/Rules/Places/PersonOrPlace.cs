using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>One goes к a person and is у a person, but goes в or на a place.</summary>
internal sealed class PersonOrPlace()
    : WordRule(RuleId.Preposition, Gram.Nominal, Topic.PlaceDirection, Topic.PrepositionChoice)
{
    private static readonly WordList Travelling = WordList.Named("travel-verb");
    private static readonly WordList Activities = WordList.Named("na-event");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Завтра я пойду [в врача>к врачу].",
                "Летом мы поедем [у бабушки>к бабушке].",
                "Вчера я был [к другу>у друга].",
                "Мы поехали [к Франции>во Францию].",
                "Каждый день я хожу [к работе>на работу].",
                "Он жил [в бабушке>у бабушки].",
            ],
            Allows:
            [
                "Он пошёл в отца.",
                "У брата идёт урок.",
                "Мы подошли к школе.",
                "Он был добр к другу.",
                "Она пошла в гости.",
            ]
        );

    public override IEnumerable<string> Triggers => Travelling.Words.Concat(["быть", "жить"]);

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.WithPreposition(noun) is not { Plain: "в" or "на" or "у" or "к" or "до", Numeral: null } phrase
            || phrase.Opening.PreviousContent is not { } verb
        )
        {
            return null;
        }

        bool isPerson =
            noun.IsLiving
            && noun.Lemma is not ("гость" or "семья" or "лошадь" or "себя")
            && !(noun.IsName && (noun.MightBe(Gram.Geox) || noun.Is(Gram.Fixd)));
        if (verb.In(Travelling) && verb.Subject is null or { IsLiving: true })
        {
            bool takesAfter =
                verb.Lemma == "пойти" && phrase.Plain == "в" && (noun.Is(Gram.Plur) || noun.Lemma is "отец" or "мать");
            if (
                isPerson
                && phrase.Plain is "в" or "у"
                && !takesAfter
                && (
                    phrase.Plain == "у"
                        ? verb.Subject is not null || !verb.Is(Gram.Per3)
                        : !noun.Is(Gram.Plur) && !noun.Is(Gram.Per3)
                )
            )
            {
                return Fix("to-person", verb, phrase.With("к", Gram.Datv));
            }

            bool enters =
                Places.IsLand(noun)
                || verb.Lemma is "ходить" or "ездить"
                || noun.In(Activities) && verb.Lemma is not ("вернуться" or "возвращаться")
                || !phrase.CanBe(Gram.Datv);
            return phrase.Plain == "к" && enters && Places.PrepositionOf(Resources, noun) is { } own
                ? Fix("to-place", verb, phrase.With(own, Gram.Accs), ("place", noun.Headword))
                : null;
        }

        bool stays = verb.Lemma is "жить" or "быть" && verb.Doer is { IsLiving: true } && !noun.Near(IsPredicate);
        return
            isPerson
            && stays
            && phrase.Plain is "к" or "в"
            && !noun.Is(Gram.Plur)
            && (phrase.Plain == "к" || noun.Is(Gram.Noun))
            ? Fix("at-person", verb, phrase.With("у", Gram.Gent))
            : null;
    }

    private static bool IsPredicate(Word word) =>
        word.Is(Gram.Adjs | Gram.Prts | Gram.Infn | Gram.Comp) || word.IsBareIn(Gram.Ablt) && !word.IsTime;
}
