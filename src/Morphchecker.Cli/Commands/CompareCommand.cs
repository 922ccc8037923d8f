using System.CommandLine;
using System.Text;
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
            bool resamples = bootstrap(call) || rival(call) is not null;
            var report = new ComparisonReport(terminal.Out, options, level(call), resamples ? samples(call) : 0)
            {
                Language = terminal.Language,
            };
            var details = verbose(call) ? new ComparisonDetails(terminal.Out, new Figures(options.Beta)) : null;
            var files = new Files(terminal, encoding(call), reference(call), options);
            var scored = files.Score(hypothesis(call), details);
            Action<Comparison, Comparison?> write = format(call) == "json" ? report.WriteJson : report.WriteText;
            write(scored, rival(call) is { } other ? files.Score(other, details: null) : null);
        });
    }

    private sealed record Files(Terminal Terminal, Encoding? Encoding, string Reference, ComparisonOptions Options)
    {
        public Comparison Score(string path, ComparisonDetails? details)
        {
            var comparison = new Comparison(Options);
            var pairs = Comparison.Align(
                Read(path),
                Terminal.NameOf(path),
                Read(Reference),
                Terminal.NameOf(Reference)
            );
            foreach (var (proposed, wanted) in pairs)
            {
                var before = comparison.Total;
                var (tried, best) = comparison.Add(proposed, wanted);
                details?.Write(comparison.Sentences.Count - 1, proposed, tried, best, before);
            }

            return comparison.Sentences.Count > 0 ? comparison : throw M2Files.NothingToScore(path);
        }

        private IEnumerable<M2Sentence> Read(string path) => Terminal.ReadM2(path, Encoding, M2Dialect.Errant);
    }
}
