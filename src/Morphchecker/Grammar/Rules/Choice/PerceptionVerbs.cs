using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Смотреть and слушать are done on purpose; видеть and слышать happen.</summary>
internal sealed class PerceptionVerbs() : WordRule(RuleId.WordChoice, Verbs, Topic.WordChoice)
{
    private static readonly WordList Shows = WordList.Named("show");
    private static readonly WordList Broadcasts = WordList.Named("broadcast");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я люблю [слышать>слушать] музыку.",
                "По вечерам мы [видим>смотрим] фильмы.",
                "Вчера я [смотрел>видел] друга на улице.",
                "Говорите громче, я плохо вас [слушаю>слышу].",
                "Студенты внимательно [слышат>слушают] учителя.",
                "Без очков он плохо [смотрит>видит].",
            ],
            Allows:
            [
                "Я слышу музыку.",
                "Я видел этот фильм.",
                "Врач смотрит больного.",
                "Он смотрит на друга.",
                "Я вас слушаю.",
            ]
        );

    public override IEnumerable<string> Triggers => ["слышать", "видеть", "смотреть", "слушать"];

    protected override Proposal? Check(Word verb)
    {
        if (verb.Lemma is "слышать" or "видеть")
        {
            bool hears = verb.Lemma == "слышать";
            var thing = verb.Object;
            bool isProgramme = thing is not null && thing.In(hears ? Broadcasts : Shows);
            var sign = verb.Find(word => word.Form == "внимательно")
                ?? (
                    isProgramme
                        ? verb.Find(word =>
                            word.Lemma is "любить" or "нравиться" or "каждый"
                            || word.Form is "обычно" or "вечером" or "вечерам" or "утрам"
                            || word.IsBe && word.Is(Gram.Futr)
                        )
                        : null
                )
                ?? (
                    !hears
                    && thing is null
                    && verb.Right is { Plain: "на" } at
                    && NounPhrase.From(at) is { Noun.IsLiving: true } person
                    && person.LooseCase.Has(Gram.Accs)
                    && !person.CanBe(Gram.Loct)
                        ? at
                        : null
                );
            return sign is null
                ? null
                : Fix(hears ? "listen" : "watch", sign, Swap(verb, hears ? "слушать" : "смотреть"));
        }

        bool listens = verb.Lemma == "слушать";
        if (!listens && verb.Lemma != "смотреть")
        {
            return null;
        }

        var poorly = verb.Find(word => word.Form is "плохо" or "ничего");
        bool cannot =
            poorly is not null
            && (
                listens
                    ? verb.Is(Gram.Per1)
                        && verb.Is(Gram.Pres)
                        && verb.InSentence(word => word.Form is "громче" or "шумно" or "вас" or "тебя")
                    : verb.InSentence(word => word.Lemma is "очки" or "очко" or "темно" or "темнота")
            );
        var met =
            !listens
            && verb.Object is { IsLiving: true } someone
            && verb.Subject is { IsPersonal: true }
            && verb.Is(Gram.Past)
            && verb.Near(word => Places.IsPlace(word) || word.Form == "давно")
            && !someone.Is(Gram.Per3 | Gram.Proper)
                ? someone
                : null;
        var fact =
            listens
            && verb.Is(Gram.Past)
            && verb.Next?.Form == "что"
            && verb.Next.Is(Relation.Subordinator)
            && verb.Left?.IsPersonal == true
                ? verb.Next
                : null;
        return (cannot ? poorly : met ?? fact) is { } cause
            ? Fix(listens ? "hear" : "see", cause, Swap(verb, listens ? "слышать" : "видеть"))
            : null;
    }
}
