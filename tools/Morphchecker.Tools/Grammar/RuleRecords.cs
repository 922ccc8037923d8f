using Morphchecker.Grammar;
using Morphchecker.Grammar.Judging;

namespace Morphchecker.Tools.Grammar;

/// <summary>Counts how each rule does on native text, on learners' text, and on errors that were put in.</summary>
internal static class RuleRecords
{
    public static Dictionary<string, RuleRecord> Of(
        Rule[] rules,
        IEnumerable<CheckedPair> pairs,
        IEnumerable<Contest> contests
    )
    {
        float Words(Func<string, bool> isOfSet) =>
            Math.Max(
                1,
                pairs
                    .Where(pair => isOfSet(pair.Set))
                    .Sum(pair => pair.Pair.Source.Count(token => char.IsLetter(token[0])))
            );
        float nativeWords = Words(set => set == JudgeSamples.Clean);
        float corruptedWords = Words(IsMade);
        var firings = (
            from contest in contests
            from entry in contest.Proposals.Index()
            from rule in entry.Item.Rules
            where !entry.Item.IsSecondChoice
            select (rule, Outcome: (contest.Pair.Set, IsRight: entry.Index == contest.Right))
        ).ToLookup(firing => firing.rule, firing => firing.Outcome);
        RuleRecord RecordOf(Rule rule)
        {
            var own = firings[rule];
            float rate = own.Count(firing => firing.Set == JudgeSamples.Clean) / nativeWords;
            int wrong = own.Count(firing => IsMade(firing.Set) && !firing.IsRight);
            return new RuleRecord(
                rate * RuleRecord.NativeWords,
                Fired: own.Count(firing => JudgeTraining.IsReal(firing.Set)),
                Right: own.Count(firing => JudgeTraining.IsReal(firing.Set) && firing.IsRight),
                Mended: own.Count(firing => IsMade(firing.Set) && firing.IsRight),
                Missed: Math.Max(0, wrong - (int)(rate * corruptedWords))
            );
        }

        return rules.ToDictionary(rule => rule.Name, RecordOf);
    }

    private static bool IsMade(string set) => set != JudgeSamples.Clean && !JudgeTraining.IsReal(set);
}
