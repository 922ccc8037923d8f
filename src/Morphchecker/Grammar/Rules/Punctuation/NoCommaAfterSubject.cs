using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A lone comma never parts a subject from its predicate.</summary>
internal sealed class NoCommaAfterSubject : Rule
{
    public override RuleId Id => RuleId.NeedlessComma;

    public override string[] Topics => [Topic.Comma];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мой старший [брат,>брат] работает в банке.",
                "Студенты нашей [группы,>группы] поехали в Москву.",
                "Главный герой [романа,>романа] любит природу.",
            ],
            Allows: ["Мой брат, врач, работает в больнице.", "Мама, иди сюда!", "Дом, где я жил, стоит у реки."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from verb in tree.Words
        where verb.MarkBefore == Gap.Comma && verb.Is(Gram.Verb) && !verb.Is(Gram.Impr) && !verb.MightBe(Gram.Prnt)
        let subject = verb.Dependent(Relation.Subject)
        where subject?.Index < verb.Index
        where tree.Words[(subject.Index + 1)..verb.Index].All(word => word.MarkBefore == Gap.None && !word.IsMark)
        select Propose(new Message("sentence.no-comma-subject", ("word", subject.Text)), subject, Mark(Gap.None, verb));
}
