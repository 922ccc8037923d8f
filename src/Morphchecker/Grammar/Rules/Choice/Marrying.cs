using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A man женится and is женат; a woman выходит замуж and is замужем.</summary>
internal sealed class Marrying() : WordRule(RuleId.WordChoice, AnyWord, Topic.WordChoice, Topic.VerbGovernment)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Моя сестра [женилась>вышла замуж] в прошлом году.",
                "Мой брат [вышел замуж>женился] летом.",
                "Она [женилась на Иване>вышла замуж за Ивана].",
                "Он уже [замужем>женат].",
                "Моя подруга [жената>замужем].",
                "Моя сестра [женилась>вышла замуж] за врача.",
            ],
            Allows:
            [
                "Мой брат женился на Анне.",
                "Она вышла замуж за врача.",
                "Они женаты.",
                "Она замужем.",
                "Она хочет, чтобы сын женился.",
            ]
        );

    public override IEnumerable<string> Triggers => ["жениться", "замуж", "замужем", "женатый"];

    protected override Proposal? Check(Word word)
    {
        if (
            word.Lemma is not ("жениться" or "замуж" or "замужем" or "женатый")
            || word.FindLeft(other => other.IsLiving && other.IsNominative) is not { } subject
            || subject.Is(Gram.Plur)
            || subject.Is(Relation.Conjunct)
        )
        {
            return null;
        }

        var verb = word.Find(other => other.Lemma is "выйти" or "выходить");
        bool isWoman = subject.Is(Gram.Femn) || word.Is(Gram.Femn);
        bool isMan =
            subject.Is(Gram.Masc)
            && (subject.IsPersonal || subject.Is(Gram.Name) || subject.In(Kinsmen))
            && verb?.Is(Gram.Femn) != true;
        if (
            word.Lemma == "жениться"
            && isWoman
            && word.FindLeft(other => other.IsLiving && other.Index > subject.Index && !other.IsName) is null
        )
        {
            var spouse = (word.PhraseWith("на") ?? word.PhraseWith("с")) is { Noun.IsLiving: true } phrase
                ? phrase.With("за", Gram.Accs)
                : [];
            return Fix(
                "marry-woman",
                subject,
                All(Swap(word, word.Is(Gram.Pres) ? "выходить" : "выйти"), [Append("замуж", word)], spouse)
            );
        }

        if (word.Form == "замуж" && isMan && verb is { IsFinite: true })
        {
            var spouse = word.PhraseWith("за") is { Noun.IsLiving: true } phrase ? phrase.With("на", Gram.Loct) : [];
            return Fix("marry-man", subject, All(Swap(verb, "жениться"), [Delete(word)], spouse));
        }

        return word.Form == "замужем" && isMan && !word.Near(other => other.Is(Gram.Femn) && other.IsPredicative)
                ? Fix("marry-man", subject, [Replace(word, "женат")])
            : word.Form is "жената" or "женат" && isWoman ? Fix("marry-woman", subject, [Replace(word, "замужем")])
            : null;
    }

    private static readonly WordList Kinsmen = WordList.Named("kinsman");
}
