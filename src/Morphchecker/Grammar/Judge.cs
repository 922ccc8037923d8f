using Morphchecker.Learning;
using Morphchecker.Storage;

namespace Morphchecker.Grammar;

/// <summary>Turns the evidence for competing proposals into probabilities. It has one scorer each for non-words, real words and marks.</summary>
internal sealed class Judge(Scorer[] scorers)
{
    public const int Kinds = 3;

    private static readonly Lazy<Judge> Shared = new(() =>
    {
        var file = ResourceFile.Open("judge");
        return new Judge([new Scorer(file), new Scorer(file), new Scorer(file)]);
    });

    public static Judge Instance => Shared.Value;

    public static int KindOf(Sentence sentence, Proposal proposal) => proposal.Change == Change.Mark ? 2 : proposal.End > proposal.Start && sentence.NonWords[proposal.Start] is not null ? 0 : 1;

    public void Weigh(Sentence sentence)
    {
        var proposals = sentence.Proposals;
        Span<float> totals = proposals.Count == 0 ? [] : stackalloc float[3 * sentence.Items.Length];
        foreach (var proposal in proposals)
        {
            totals[proposal.Slot] += proposal.Probability = MathF.Exp(Math.Min(30, scorers[KindOf(sentence, proposal)].Score(proposal.Features)));
        }

        foreach (var proposal in proposals)
        {
            proposal.Probability = Math.Max(proposal.IsCertain ? 0.85f : 0, proposal.Probability / (1 + totals[proposal.Slot]));
        }
    }
}
