using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar;

/// <summary>Turns the evidence for competing proposals into probabilities. It has one scorer each for non-words, real words and marks.</summary>
internal sealed class Judge(Resources resources, Scorer[] scorers) : IResource<Judge>
{
    public const int Kinds = 3;

    public static Judge Load(Resources resources)
    {
        var file = resources.Open("judge");
        return new Judge(
            resources,
            [Scorer.Read(file, () => []), Scorer.Read(file, () => []), Scorer.Read(file, () => [])]
        );
    }

    public static int KindOf(Sentence sentence, ModelProposal proposal) =>
        proposal.Change == Repair.Mark ? 2
        : proposal.End > proposal.Start && sentence.NonWords[proposal.Start] is not null ? 0
        : 1;

    public void Weigh(Sentence sentence)
    {
        var proposals = sentence.Proposals;
        Span<float> totals = proposals.Count == 0 ? [] : stackalloc float[3 * sentence.Items.Length];
        foreach (var proposal in proposals)
        {
            totals[proposal.Slot] += proposal.Probability = MathF.Exp(
                Math.Min(30, scorers[KindOf(sentence, proposal)].Score(proposal.Features))
            );
        }

        foreach (var proposal in proposals)
        {
            proposal.Probability = Math.Max(proposal.Floor, proposal.Probability / (1 + totals[proposal.Slot]));
        }

        SupportPhrases(sentence);
    }

    // A modifier and its noun in one wrong case are each weighed with the other left wrong. Changes that agree vouch for each other.
    private void SupportPhrases(Sentence sentence)
    {
        static bool IsLikely(ModelProposal p, Gram classes) =>
            p is { Change: Repair.Form, Probability: > 0.25f } && p.To!.Value.Has(classes);
        foreach (var noun in sentence.Proposals)
        {
            if (
                IsLikely(noun, Gram.Noun)
                && noun.Start > 0
                && sentence.AreSpaced(noun.Start - 1)
                && sentence.Proposals.Find(p =>
                    p.End == noun.Start
                    && IsLikely(p, Gram.Modifier)
                    && resources
                        .WordProfiles.Of(p.Words[0])
                        .Parses.Any(own =>
                            resources
                                .WordProfiles.Of(noun.Words[0])
                                .Parses.Any(head => Agreement.Holds(own.Grams, head.Grams))
                        )
                )
                    is { } modifier
            )
            {
                noun.Probability = modifier.Probability = 1 - ((1 - noun.Probability) * (1 - modifier.Probability));
            }
        }
    }
}

internal static class JudgeResource
{
    extension(Resources resources)
    {
        public Judge Judge => resources.Get<Judge>();
    }
}
