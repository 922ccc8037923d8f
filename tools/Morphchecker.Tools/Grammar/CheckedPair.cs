using Morphchecker.Grammar;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>A sentence pair whose source has been taken as far as proposals, so that different judges can be tried on it.</summary>
internal sealed record CheckedPair(Resources Resources, SentencePair Pair, string Line, List<Sentence> Sentences)
{
    public static List<CheckedPair> Of(Resources resources, IEnumerable<SentencePair> pairs, WordChecker words) =>
        [
            .. pairs
                .AsParallel()
                .AsOrdered()
                .Select(pair =>
                {
                    string line = string.Join(' ', pair.Source);
                    return new CheckedPair(
                        resources,
                        pair,
                        line,
                        new Proposer(resources, words, linesAreSentences: true).Run(
                            line,
                            resources.WordScanner.Run(line, words.Detector)
                        )
                    );
                }),
        ];

    /// <summary>RUSpellRU has neither capitals nor punctuation, and does not judge them.</summary>
    public bool IsBare => Pair.Set == "ruspellru";

    public HashSet<TokenChange> Gold => [.. TokenDiff.Of(Pair.Source, Pair.Target)];

    public List<Finding> Findings(CheckLevel level = CheckLevel.Normal) =>
        TextChecker.Decide(Resources, Sentences, new CheckerOptions { Level = level }, tokenized: true);

    public string[] Apply(IEnumerable<Finding> findings)
    {
        string[] words = Checker.Apply(Line, findings).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return IsBare
            ? [.. words.Where(word => word.Any(char.IsLetterOrDigit)).Select(word => word.ToLowerInvariant())]
            : words;
    }
}
