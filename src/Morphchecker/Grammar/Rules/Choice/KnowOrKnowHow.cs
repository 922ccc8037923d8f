using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Знать is for facts and people, уметь for skills, and мочь for what one is able to do now.</summary>
internal sealed class KnowOrKnowHow() : WordRule(RuleId.WordChoice, Verbs, Topic.WordChoice)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я не [знаю>умею] водить машину.",
                "Она [знает>умеет] хорошо готовить.",
                "Завтра я не [умею>могу] прийти.",
                "Ты [знаешь>умеешь] играть в шахматы?",
                "Он [умеет>знает], где я живу.",
                "Ты [знаешь>умеешь] кататься на лыжах?",
                "Я не [умею>знаю] этого человека.",
                "Мой друг [знает>умеет] играть на гитаре.",
            ],
            Allows:
            [
                "Я знаю, как готовить.",
                "Он умеет плавать.",
                "Я знать не хочу.",
                "Она умеет найти подход.",
                "Хочу всё знать и уметь.",
            ]
        );

    public override IEnumerable<string> Triggers => ["знать", "уметь"];

    protected override Proposal? Check(Word verb)
    {
        var action =
            verb.NextContent is { } next
            && next.Is(Gram.Infn)
            && verb.FindRight(word => word.Form is "как" or "где" or "куда" or "зачем") is null
                ? next
                : null;
        if (verb.Lemma == "знать")
        {
            return action is not null && verb.IsFinite && !action.Near(word => word != verb && word.IsPredicative)
                ? Fix("know-how", action, Swap(verb, "уметь"))
                : null;
        }

        if (verb.Lemma != "уметь")
        {
            return null;
        }

        if (action is not null && verb.Find(word => word.Form is "завтра" or "сегодня" or "вчера") is { } day)
        {
            return Fix("able", day, Swap(verb, "мочь"));
        }

        if (
            action is null
            && verb.IsFinite
            && NounPhrase.From(verb.Right) is { IsBare: true } known
            && known.Noun.Is(Gram.Noun)
            && known.CanBe(Gram.Accs | Gram.Gent)
            && !known.Noun.Is(Relation.Subject)
            && !known.Noun.IsSpan
            && !verb.InSentence(word => word.Is(Gram.Infn))
        )
        {
            return Fix("know-that", known.Noun, Swap(verb, "знать"));
        }

        return
            verb.Next is { Form: "где" or "что" or "почему" or "сколько" or "кто" } fact
            && fact.FindRight(word => word.IsFinite) is not null
            && (verb.Left?.IsNominative == true || verb.HasNe)
            && verb.StretchStart.Previous is null
            ? Fix("know-that", fact, Swap(verb, "знать"))
            : null;
    }
}
