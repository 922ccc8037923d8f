using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>Short rewrites that correctors of learner text made more than once.</summary>
internal sealed class PhraseCheck(PhraseTable table) : ICheck
{
    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        ulong phrase = 0;
        for (int last = word.Index; last < word.Index + PhraseTable.LongestPhrase && sentence.IsRealWord(last); last++)
        {
            phrase = Hashing.Combine(phrase, sentence.Items[last].Word.Symbol);
            foreach (var (words, count) in table.Rewrites(phrase))
            {
                if (Repairs.Complete(sentence, ProposalOf(word.Index, last, words)) is { } proposal)
                {
                    sentence.Evidence.Add(new Evidence(sentence, proposal, Repair.Phrase) { TimesRewritten = count });
                }
            }

            if (!sentence.AreSpaced(last))
            {
                break;
            }
        }
    }

    // Word for word, with the rest of the longer side at the last place that both have.
    private static Proposal ProposalOf(int first, int last, string[] words)
    {
        Change ChangeAt(int place) =>
            place >= words.Length ? new(ChangeKind.Delete, first + place)
            : first + place == last ? new(ChangeKind.Replace, last, string.Join(' ', words[place..]))
            : new(ChangeKind.Replace, first + place, words[place]);
        return new Proposal(
            RuleId.Phrase,
            [Topic.WordChoice],
            new Message("sentence.phrase", ("phrase", string.Join(' ', words))),
            [.. Enumerable.Range(0, last - first + 1).Select(ChangeAt)]
        );
    }
}
