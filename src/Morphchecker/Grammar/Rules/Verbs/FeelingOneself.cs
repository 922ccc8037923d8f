using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>"To feel well" and "to behave well" need себя.</summary>
internal sealed class FeelingOneself() : WordRule(RuleId.Reflexive, Verbs, Topic.Reflexive, Topic.Pronouns)
{
    private static readonly WordList Moods = WordList.Named("how-one-feels");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Сегодня я [чувствую>чувствую себя] хорошо.",
                "Как ты [чувствуешь>чувствуешь себя]?",
                "Она плохо [чувствуется>чувствует себя].",
                "Он чувствует [его>себя] плохо.",
            ],
            Allows:
            [
                "Я чувствую себя хорошо.",
                "Он хорошо чувствует музыку.",
                "Я чувствую, что ты прав.",
                "Здесь чувствуется весна.",
            ]
        );

    public override IEnumerable<string> Triggers => ["чувствовать", "почувствовать", "чувствоваться"];

    protected override Proposal? Check(Word verb)
    {
        if (
            !verb.Lemma.Contains("чувствовать")
            || verb.Lemma.StartsWith('с')
            || verb.Near(word => word.Form == "себя")
            || verb.Next?.MarkBefore == Gap.Comma && verb.Has(Relation.ComplementClause)
            || verb.Find(word =>
                Moods.Has(word.Form) || word.Is(Gram.Adjf) && word.Is(Gram.Ablt) && !word.Is(Relation.Agreeing)
            )
                is not { } how
        )
        {
            return null;
        }

        if (verb.IsReflexive)
        {
            return verb.Doer is { IsLiving: true }
                ? Fix("feels-oneself", how, All(Swap(verb, "чувствовать"), [Append("себя", verb)]))
                : null;
        }

        return verb.Find(word =>
            !word.Is(Relation.Subject) && (word.IsBareIn(Gram.Accs | Gram.Gent) || word.Form == "себе") && !word.IsSpan
        ) switch
        {
            null => Fix("feels-oneself", how, [Append("себя", verb)]),
            { IsPersonal: true }
            or { Form: "себе" }
                when verb.Find(word =>
                    word.Form == "себе" || word.IsPersonal && !word.Is(Gram.Nomn) && verb.Subject?.Lemma == word.Lemma
                )
                    is { } pronoun => Fix("feels-oneself", how, [Replace(pronoun, "себя")]),
            _ => null,
        };
    }
}
