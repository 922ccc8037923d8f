using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>A comma or a dash that the error model would add or take away.</summary>
internal sealed class MarkCheck : ICheck
{
    private const float LeastOdds = -2;

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        for (var mark = Gap.None; mark <= Gap.Dash && word.Index > 0; mark++)
        {
            // A writer's dash is seldom a mistake, save in the place of a comma.
            bool isOpen = mark != word.MarkBefore && (word.MarkBefore != Gap.Dash || mark == Gap.Comma);
            if (isOpen && odds.Mark(mark) > LeastOdds)
            {
                sentence.Add(ProposalOf(word, mark), Repair.Mark);
            }
        }
    }

    private static Proposal ProposalOf(Word word, Gap mark)
    {
        var (id, topic, key) = mark switch
        {
            Gap.Comma => (RuleId.MissingComma, Topic.Comma, "sentence.usual-comma"),
            Gap.Dash => (RuleId.Dash, Topic.Dash, "sentence.usual-dash"),
            _ => (RuleId.NeedlessComma, Topic.Comma, "sentence.unusual-comma"),
        };
        var change = new Change(ChangeKind.Mark, word.Index) { Mark = mark };
        return new Proposal(id, [topic], new Message(key, ("next", word.Text)), [change]);
    }
}
