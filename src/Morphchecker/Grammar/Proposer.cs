using Morphchecker.Grammar.Checks;
using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Takes a text as far as proposals with their evidence: sentences, non-words resolved, the error model run, every check asked.</summary>
internal sealed class Proposer(Resources resources, WordChecker words, bool linesAreSentences, bool withPhrases = true)
{
    private readonly ICheck[] checks =
    [
        new NonWordCheck(resources),
        new FormCheck(resources),
        new VerbCheck(resources),
        new PrepositionCheck(resources),
        new SpacingCheck(resources),
        new ConfusionCheck(resources),
        .. withPhrases ? [new PhraseCheck(resources.PhraseTable)] : (ICheck[])[],
        new CapitalCheck(linesAreSentences),
        new MarkCheck(),
    ];

    public List<Sentence> Run(string text, Scan scan)
    {
        var sentences = new SentenceReader(resources, words).Read(text, scan);
        resources.ErrorModel.Score(sentences.ConvertAll(sentence => sentence.Items), (s, scores) =>
            Propose(sentences[s], scores)
        );
        return sentences;
    }

    private void Propose(Sentence sentence, Learning.SequenceScores scores)
    {
        sentence.Doubts = new float[sentence.Items.Length];
        for (int i = 0; i < sentence.Items.Length; i++)
        {
            sentence.Doubts[i] = FormCheck.Doubt(sentence.Items[i].Word, scores[i]);
            foreach (var check in checks)
            {
                check.Propose(sentence, i, scores);
            }
        }

        // The models would read a user's word as the dictionary's word of that spelling, or by a guess.
        var proposals = sentence.Proposals;
        proposals.RemoveAll(proposal =>
            proposal.End == proposal.Start + 1
            && sentence.NonWords[proposal.Start] is null
            && words.Detector.User.Contains(sentence.Items[proposal.Start].Word.Key)
        );

        // Of two checks that propose the same words, the earlier has the better evidence.
        for (int i = proposals.Count - 1; i > 0; i--)
        {
            for (
                int j = i - 1;
                j >= 0
                    && proposals[j].Start == proposals[i].Start
                    && proposals[i].Change is Repair.Confusion or Repair.Phrase or Repair.Spacing;
                j--
            )
            {
                if (
                    proposals[j].End == proposals[i].End
                    && proposals[j].Words.Select(Letters.Fold).SequenceEqual(proposals[i].Words.Select(Letters.Fold))
                )
                {
                    proposals.RemoveAt(i);
                    break;
                }
            }
        }

        var evidence = proposals.Count > 0 ? new Evidence(resources, sentence) : null;
        proposals.ForEach(proposal => proposal.Features = evidence!.Of(proposal));
    }
}
