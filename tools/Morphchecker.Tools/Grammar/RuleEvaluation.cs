using Morphchecker.Grammar;
using Morphchecker.Grammar.Decoding;
using Morphchecker.Grammar.Judging;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Grammar;

/// <summary>How often each rule fires on right text, and how often it is right on learners' text.</summary>
internal static class RuleEvaluation
{
    private const int DecisiveFeatures = 4;
    private const float LeastListed = 0.03f;

    private static readonly Bars Bars = Bars.Of(CheckLevel.Normal);

    /// <summary>The native text is left out of every model but the judge, and the learners' text out of all.</summary>
    public static void Table(Resources resources, DataFolder data)
    {
        var native = JudgeSamples
            .Native(resources, data)
            .ConvertAll(words => new SentencePair(JudgeSamples.Clean, words, words));
        var learners = ContextEvaluation.Pairs(data).Where(pair => JudgeTraining.IsReal(pair.Set));
        var pairs = Weighed(resources, native.Concat(learners));
        float words = native.Sum(pair => pair.Source.Count(token => char.IsLetter(token[0])));
        var firings =
            from pair in pairs
            from contest in pair.Contests()
            from evidence in contest.Proposals
            where !evidence.IsSecondChoice
            from name in NamesOf(evidence)
            group (
                IsNative: pair.Set == JudgeSamples.Clean,
                evidence.Probability,
                IsRight: pair.Helps(evidence)
            ) by name;
        Console.WriteLine($"per {RuleRecord.NativeWords} of {words} native words, and on learners' text");
        Console.WriteLine("rule\tfires\tshown\tapplied\tfires\tright, %\tshown\tright, %");
        foreach (var rule in firings.OrderBy(rule => rule.Key, StringComparer.Ordinal))
        {
            string Rate(float bar) =>
                $"{rule.Count(one => one.IsNative && one.Probability >= bar) * RuleRecord.NativeWords / words:F1}";
            string Precision(float bar) =>
                rule.Where(one => !one.IsNative && one.Probability >= bar).ToList() is [_, ..] fired
                    ? $"{fired.Count}\t{100.0 * fired.Count(one => one.IsRight) / fired.Count:F0}"
                    : "0\t-";
            Console.WriteLine(
                $"{rule.Key}\t{Rate(0)}\t{Rate(Bars.Show)}\t{Rate(Bars.Apply)}\t{Precision(0)}\t{Precision(Bars.Show)}"
            );
        }

        var silent = resources.RuleBook.Rules.Select(rule => rule.Name).Except(firings.Select(rule => rule.Key));
        silent.ToList().ForEach(name => Console.WriteLine($"{name}\t0.0\t0.0\t0.0\t0\t-\t0\t-"));
    }

    /// <summary>Prints each proposal for the lines of standard input, with the features that decided.</summary>
    public static void Explain(Resources resources)
    {
        static SentencePair PairOf(string[] row) =>
            new(
                "",
                Text.Tokenizer.Words(row[0]),
                Text.Tokenizer.Words(row[Math.Min(1, row.Length - 1)].Split(" | ")[0])
            );
        var rows = Console.In.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        foreach (var pair in Weighed(resources, rows.Select(row => PairOf(row.Split('\t')))))
        {
            foreach (var evidence in pair.Sentences.SelectMany(sentence => sentence.Evidence))
            {
                bool helps = pair.Helps(evidence);
                if (helps || evidence.Probability >= LeastListed)
                {
                    var decisive = resources
                        .Judge.Decisive(evidence, DecisiveFeatures)
                        .Select(one => $"{one.Feature} {one.LogOdds:+0.0;-0.0}");
                    string shown = RuleTrial.Shown(evidence.Sentence, evidence.Proposal);
                    string verdict = $"{(helps ? '+' : '-')}\t{evidence.Probability:F2}\t{evidence.Odds:F1}";
                    string names = string.Join('+', NamesOf(evidence));
                    Console.WriteLine($"{verdict}\t{names}\t{shown}\t{string.Join(", ", decisive)}");
                }
            }
        }
    }

    private static IEnumerable<string> NamesOf(Evidence evidence) =>
        evidence.Matter == Matter.NonWord ? ["(NonWord)"]
        : evidence.Rules.Length == 0 ? [$"({evidence.Repair})"]
        : evidence.Rules.Select(rule => rule.Name);

    private static List<CheckedPair> Weighed(Resources resources, IEnumerable<SentencePair> sources)
    {
        var pairs = CheckedPair.Of(resources, sources, RuleTrial.WordChecker(resources));
        resources.Judge.Weigh(pairs.SelectMany(pair => pair.Sentences), new Rehearser(resources));
        return pairs;
    }
}
