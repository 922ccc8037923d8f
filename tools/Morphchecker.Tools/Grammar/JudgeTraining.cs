using Morphchecker.Grammar;
using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;
using Morphchecker.Tools.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>Trains the <see cref="Judge"/> on corrected learner and school text, and on held-out native text.</summary>
internal static class JudgeTraining
{
    // Learners' free writing is what the product is for, and there is least of it.
    private static readonly Dictionary<string, float> Weights = new()
    {
        ["rlc"] = 2.5f,
        ["relco"] = 0.6f,
        ["gera"] = 1.2f,
        ["verbs"] = 0.4f,
        ["clean"] = 0.8f,
    };

    public static void Run(Resources resources, DataFolder data)
    {
        var scorers = Train(Prepare(resources, data));
        scorers.Aggregate(new ResourceWriter(), (writer, scorer) => writer.Scorer(scorer)).Save(resources, "judge");
    }

    public static List<(int Kind, Choice Choice)> Prepare(Resources resources, DataFolder data)
    {
        // The word model has seen the non-words of these sentences, so they are ranked by one that has not.
        var pairs = CheckedPair.Of(
            resources,
            ParallelData.Sentences(data).Concat(new JudgeSamples(resources, data).Generate()),
            WordModelTraining.HeldOut(resources, data)
        );
        List<(int Kind, Choice Choice)> choices = [.. pairs.SelectMany(Choices)];
        Log.Line(
            string.Join(
                "; ",
                choices
                    .GroupBy(c => c.Kind)
                    .OrderBy(g => g.Key)
                    .Select(g => $"{g.Count()} choices, {g.Count(c => c.Choice.Right >= 0)} with a right proposal")
            )
        );
        return choices;
    }

    public static Scorer[] Train(List<(int Kind, Choice Choice)> choices) =>
        [
            .. Enumerable
                .Range(0, Judge.Kinds)
                .Select(kind =>
                    ScorerTrainer.Train(
                        [.. choices[0].Choice.Candidates[0].Select((_, place) => $"#{place}")],
                        [.. choices.Where(c => c.Kind == kind).Select(c => c.Choice)],
                        members: 4,
                        epochs: 8,
                        decay: 0.15f
                    )
                ),
        ];

    private static IEnumerable<(int Kind, Choice Choice)> Choices(CheckedPair pair)
    {
        foreach (var sentence in pair.Sentences)
        {
            foreach (
                var slot in sentence
                    .Proposals.Where(p => !pair.IsBare || p.Change is not (Repair.Mark or Repair.Capital))
                    .GroupBy(p => p.Slot)
            )
            {
                List<ModelProposal> proposals = [.. slot];
                int right = proposals.FindIndex(p => Helps(pair, sentence, p));

                // These sentences' own edits are among the fragments that the phrase table counted.
                if (
                    right >= 0
                    && pair.Pair.Set == "rlc"
                    && proposals[right] is { Change: Repair.Phrase, Support: <= PhraseMining.LeastCount }
                )
                {
                    proposals.RemoveAt(right);
                    right = -1;
                }

                if (proposals.Count > 0)
                {
                    yield return (
                        Judge.KindOf(sentence, proposals[0]),
                        new Choice(
                            [.. proposals.Select(p => p.Features)],
                            right,
                            Weights.GetValueOrDefault(pair.Pair.Set, 1)
                        )
                    );
                }
            }
        }
    }

    // A proposal is right when all it writes is in the corrected sentence, and it brings the sentence nearer to that.
    private static bool Helps(CheckedPair pair, Sentence sentence, ModelProposal proposal)
    {
        var first = sentence.Token(proposal.Start);
        int start = proposal.Change == Repair.Mark ? sentence.Token(proposal.Start - 1).End : first.Start,
            end = proposal.End > proposal.Start ? sentence.Token(proposal.End - 1).End : first.Start;
        string typed = sentence.Typed(proposal.Start),
            words = string.Join(' ', proposal.Words);
        string written =
            proposal.Change == Repair.Mark ? pair.Resources.LanguageModels.MarkOf(proposal.Gap)?.Key ?? ""
            : proposal.Change == Repair.Capital
                ? proposal.Support < 0 ? words
                    : Capitals.Title(words)
            : words;
        bool cased = proposal.Change == Repair.Capital;
        string[] Plain(IEnumerable<string> tokens) =>
            [
                .. tokens.Select(token =>
                    Item.GapOf(token) == Gap.Dash ? "—" : TokenDiff.Fold(cased ? token : token.ToLowerInvariant())
                ),
            ];
        string[] source = Plain(pair.Pair.Source),
            target = Plain(pair.Pair.Target),
            changed = Plain(
                $"{pair.Line[..start]} {written} {pair.Line[end..]}".Split(' ', StringSplitOptions.RemoveEmptyEntries)
            );
        return !source.SequenceEqual(target)
            && TokenDiff.Distance(source, changed) is > 0 and var step
            && TokenDiff.Distance(changed, target) + step == TokenDiff.Distance(source, target)
            && (
                proposal.Words.Length > 0
                || written.Length > 0
                || TokenDiff
                    .Of(source, target)
                    .Exists(c =>
                        c.Text == ""
                        && source
                            .AsSpan(c.Start..c.End)
                            .Contains(proposal.Change == Repair.Mark ? "," : Letters.Key(typed))
                    )
            );
    }
}
