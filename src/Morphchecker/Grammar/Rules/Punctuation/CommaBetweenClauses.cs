using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A comma parts two clauses that each have their own subject, even when и joins them.</summary>
internal sealed class CommaBetweenClauses : Rule
{
    public override RuleId Id => RuleId.MissingComma;

    public override string[] Topics => [Topic.CommaClause];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Начался [дождь>дождь,] и мы пошли домой.",
                "Мама готовит [ужин>ужин,] и папа читает газету.",
                "Урок [закончился>закончился,] и дети побежали во двор.",
            ],
            Allows: ["Мы пришли домой и легли спать.", "Я знаю, что мама работает и папа отдыхает."]
        );

    // Two clauses that hang on the same conjunction, or share a word of time or place, take no comma.
    public override IEnumerable<Proposal> Check(Tree tree) =>
        from second in tree.Root.Dependents(Relation.Conjunct | Relation.Parataxis)
        let subject = second.Dependent(Relation.Subject)
        where
            subject is not null && tree.Root.Has(Relation.Subject) && second.Index > tree.Root.Index && !tree.IsQuestion
        let first = second.Clause.First
        where first is { MarkBefore: Gap.None, Previous.IsMark: false, Form: not ("а" or "но") }
        where !(first.Is(Gram.Conj) && tree.Words[0].Is(Gram.Prep))
        select Propose(
            new Message("sentence.comma-between-clauses", ("word", subject.Text)),
            subject,
            Mark(Gap.Comma, first)
        );
}
