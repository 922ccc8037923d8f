using System.CommandLine;
using Morphchecker.Cli.Reports;
using Morphchecker.Edits;
using Morphchecker.Edits.Scoring;

namespace Morphchecker.Cli.Commands;

internal sealed class CompareCommand : Command
{
    public CompareCommand(Terminal terminal)
        : base("compare")
    {
        var hypothesis = this.Required("-hyp");
        var reference = this.Required("-ref");
        var beta = this.BetaOption("-b");
        var verbose = this.Switch("--verbose", "-v");
        var tokens = this.Switch("-dt");
        var spans = this.Switch("-ds");
        var corrections = this.Switch("-cs");
        var types = this.Switch("-cse");
        var single = this.Switch("-single");
        var multi = this.Switch("-multi");
        var ignored = this.Texts("-filt", "TYPE...", manyAtOnce: true);
        var level = this.Count("-cat", 0, 1, 3);
        var format = this.Choice("--format", "text", "json");
        var bootstrap = this.Switch("--bootstrap");
        var rival = this.Text("--against", "FILE");
        var samples = this.Count("--samples", 1000, 100, 1_000_000);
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
