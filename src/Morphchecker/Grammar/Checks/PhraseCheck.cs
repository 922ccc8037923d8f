using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Storage;

namespace Morphchecker.Grammar.Checks;

/// <summary>Short rewrites that correctors of learner text made more than once. They are seldom sure enough, so only the eager level asks for them.</summary>
internal sealed class PhraseCheck(PhraseTable table) : ICheck
{
    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        ulong phrase = 0;
        for (
            int end = item + 1;
            end <= item + PhraseTable.LongestPhrase
                && sentence.IsWord(end - 1)
                && sentence.NonWords[end - 1] is null
                && (end == item + 1 || sentence.AreSpaced(end - 2));
            end++
        )
        {
            phrase = Hashing.Combine(phrase, sentence.Items[end - 1].Word.Symbol);
            foreach (var (words, count) in table.Rewrites(phrase))
            {
                sentence.Proposals.Add(new ModelProposal(Repair.Phrase, item, end, words) { Support = count });
            }
        }
    }
}
