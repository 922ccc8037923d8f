using System.CommandLine;
using Morphchecker.Cli.Reports;
using Morphchecker.Edits;
using Morphchecker.Edits.Scoring;

namespace Morphchecker.Cli.Commands;

internal sealed class CompareCommand : Command
{
    public CompareCommand(Terminal terminal)
        : base("compare", "Score a hypothesis M2 file against a reference, as errant_compare does.")
    {
        var hypothesis = this.Required("-hyp", "The system's edits.");
        var reference = this.Required("-ref", "The reference edits.");
        var beta = this.BetaOption("-b");
        var verbose = this.Switch("--verbose", "Show each sentence's edits and the annotator chosen.", "-v");
        var tokens = this.Switch("-dt", "Score detection by tokens.");
        var spans = this.Switch("-ds", "Score detection by spans.");
        var corrections = this.Switch("-cs", "Score correction by spans (the default).");
        var types = this.Switch("-cse", "Score correction and error types.");
        var single = this.Switch("-single", "Only edits with at most one token on each side.");
        var multi = this.Switch("-multi", "Only the other edits.");
        var ignored = this.Texts("-filt", "TYPE...", "Leave out edits of these types.", manyAtOnce: true);
        var level = this.Count("-cat", "Scores by operation (1), by category (2) or by both (3).", 0, 1, 3);
        var format = this.Choice("--format", "The layout.", "text", "json");
        var bootstrap = this.Switch("--bootstrap", "Add a 95% confidence interval of F.");
        var rival = this.Text("--against", "FILE", "A second system's edits: test whether the two differ in F.");
        var samples = this.Count("--samples", "The number of bootstrap samples.", 1000, 100, 1_000_000);
        var encoding = this.EncodingOption();
        SetAction(call =>
        {
            Flags.AtMostOne(
                ("-dt", tokens(call)),
                ("-ds", spans(call)),
                ("-cs", corrections(call)),
                ("-cse", types(call))
            );
            Flags.AtMostOne(("--verbose", verbose(call)), ("--format json", format(call) == "json"));
            var matching =
                tokens(call) ? Matching.Token
                : spans(call) ? Matching.Span
                : types(call) ? Matching.CorrectionAndType
                : Matching.Correction;
            var options = new ComparisonOptions(matching, beta(call), single(call), multi(call), ignored(call));
            var report = new ComparisonReport(
                terminal.Out,
                options,
                level(call),
                bootstrap(call) || rival(call) is not null ? samples(call) : 0
            );
            IEnumerable<M2Sentence> Read(string path) =>
                M2.Read(terminal.Lines(path, encoding(call)), Terminal.NameOf(path));
            Comparison Score(string path, bool shown)
            {
                var comparison = new Comparison(options);
                foreach (
                    var (proposed, wanted) in Comparison.Align(
                        Read(path),
                        Terminal.NameOf(path),
                        Read(reference(call)),
                        Terminal.NameOf(reference(call))
                    )
                )
                {
                    var before = comparison.Total;
                    var (tried, best) = comparison.Add(proposed, wanted);
                    if (shown)
                    {
                        report.WriteSentence(comparison.Sentences.Count - 1, proposed, tried, best, before);
                    }
                }

                return comparison.Sentences.Count > 0
                    ? comparison
                    : throw new MorphcheckerException($"{Terminal.NameOf(path)}: there are no sentences to score");
            }

            Action<Comparison, Comparison?> write = format(call) == "json" ? report.WriteJson : report.WriteText;
            write(Score(hypothesis(call), verbose(call)), rival(call) is { } other ? Score(other, shown: false) : null);
        });
    }
}
