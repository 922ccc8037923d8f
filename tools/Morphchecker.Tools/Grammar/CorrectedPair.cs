using Morphchecker.Grammar;
using Morphchecker.Grammar.Decoding;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Grammar;

/// <summary>What the human corrector did at the place of a finding.</summary>
internal enum Outcome
{
    AsCorrected,
    CorrectedOtherwise,
    Left,
}

/// <summary>A sentence pair with the findings that the checker has for its source.</summary>
internal sealed record CorrectedPair(SentencePair Pair, string Line, List<Finding> Findings)
{
    private const int PairsAtOnce = 256;

    public bool IsLearners => Pair.Set is "rlc" or "relco" or "gera";

    public string[] Result
    {
        get
        {
            string[] words = Checker.Apply(Line, Findings).Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var bare = words.Where(word => word.Any(char.IsLetterOrDigit)).Select(word => word.ToLowerInvariant());
            return Pair.IsBare ? [.. bare] : words;
        }
    }

    public static List<CorrectedPair> Of(Resources resources, List<SentencePair> pairs, CheckLevel level, Bars bars)
    {
        var texts = new Checker(new CheckerOptions { Level = level }, resources).Texts;
        IEnumerable<CorrectedPair> Correct(SentencePair[] batch)
        {
            string[] lines = Array.ConvertAll(batch, pair => string.Join(' ', pair.Source));
            string text = string.Join('\n', lines);
            var findings = texts.Check(text, texts.Scan(text), tokenized: true, bars, CancellationToken.None);
            for (int i = 0, start = 0; i < lines.Length; start += lines[i++].Length + 1)
            {
                var own = findings.Where(finding =>
                    finding.Offset >= start && finding.Offset < start + lines[i].Length
                );
                yield return new CorrectedPair(
                    batch[i],
                    lines[i],
                    [.. own.Select(finding => finding with { Offset = finding.Offset - start })]
                );
            }
        }

        return [.. pairs.Chunk(PairsAtOnce).ToList().AsParallel().AsOrdered().SelectMany(Correct)];
    }

    public Outcome OutcomeOf(Finding finding)
    {
        string changed = Checker.Apply(Line, [finding]);
        if (Pair.IsHelpedBy(changed, withCapitals: finding.Rule == RuleId.Capital.Name))
        {
            return Outcome.AsCorrected;
        }

        var ours = TokenDiff.Of(Pair.Source, changed.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        bool isTouched = TokenDiff.Of(Pair.Source, Pair.Target).Exists(theirs => ours.Exists(theirs.Meets));
        return isTouched ? Outcome.CorrectedOtherwise : Outcome.Left;
    }
}
