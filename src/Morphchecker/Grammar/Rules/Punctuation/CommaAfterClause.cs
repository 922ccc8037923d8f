using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A comma closes a subordinate clause when the main clause goes on after it.</summary>
internal sealed class CommaAfterClause : Rule
{
    public override RuleId Id => RuleId.ClauseComma;

    public override string[] Topics => [Topic.CommaClause, Topic.Conjunctions];

    public override IEnumerable<string> Triggers =>
        ["который", "когда", "если", "чтобы", "хотя", "пока", "где", "кто", "что"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Когда я пришёл [домой>домой,] мама готовила ужин.",
                "Если ты [хочешь>хочешь,] мы пойдём в кино.",
                "Книга, которую я [читаю>читаю,] очень интересная.",
                "Студенты, которые сдали [экзамен>экзамен,] уехали домой.",
            ],
            Allows: ["Мы пойдём гулять, если будет хорошая погода.", "Когда ты придёшь домой?"]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from head in tree.Words
        where head.Is(Relation.Subordinate) && Clause.IsHead(head)
        let opener = OpenerOf(head.Clause)
        where opener is not null
        let next = head.Clause.Last.Next
        where next is { MarkBefore: Gap.None, IsMark: false }
        select Propose(
            new Message("sentence.comma-after-clause", ("word", opener.Form)),
            opener,
            Mark(Gap.Comma, next)
        );

    private static Word? OpenerOf(Clause clause) =>
        clause.Head.Dependent(Relation.Subordinator)
        ?? clause.Words.Take(3).FirstOrDefault(word => word.Lemma is "который" or "где" or "кто" or "когда");
}
