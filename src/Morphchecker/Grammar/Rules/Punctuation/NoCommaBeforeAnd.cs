using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A single и or или between two like parts of a clause takes no comma.</summary>
internal sealed class NoCommaBeforeAnd : Rule
{
    public override RuleId Id => RuleId.NeedlessComma;

    public override string[] Topics => [Topic.Comma];

    public override IEnumerable<string> Triggers => ["и", "или"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я купил хлеб, [молоко,>молоко] и сыр.",
                "Она открыла [окно,>окно] и выключила свет.",
                "Мы изучаем [историю,>историю] и литературу.",
            ],
            Allows:
            [
                "Он любит и чай, и кофе.",
                "Начался дождь, и мы пошли домой.",
                "Он взял книгу, которую купил, и ушёл.",
            ]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from joiner in tree.Words
        where joiner is { Form: "и" or "или", MarkBefore: Gap.Comma, Head.Relation: Relation.Conjunct }
        let second = joiner.Head!
        let earlier = second
            .Head!.Dependents(Relation.Conjunct)
            .Prepend(second.Head)
            .Where(word => word.Index < joiner.Index)
            .ToArray()
        where
            earlier.Length > 0 && AreAlike(earlier[^1], second) && !earlier.Any(word => word.Has(Relation.Coordinator))
        where tree.Words[(earlier[^1].Index + 1)..joiner.Index].All(word => word.MarkBefore == Gap.None && !word.IsMark)
        where earlier[0].Previous?.Form != joiner.Form && !earlier[^1].Is(Relation.Subordinate)
        select Propose(new Message("sentence.no-comma-and", ("word", joiner.Form)), joiner, Mark(Gap.None, joiner));

    private static bool AreAlike(Word first, Word second) =>
        !second.Has(Relation.Subject | Relation.SubjectClause)
        && first.PartOfSpeech == second.PartOfSpeech
        && !first.Grams.Clashes(second.Grams, Gram.Number | (first.Is(Gram.Verb) ? Gram.None : Gram.Case));
}
