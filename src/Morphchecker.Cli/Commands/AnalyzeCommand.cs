using System.CommandLine;
using Morphchecker.Cli.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class AnalyzeCommand : Command
{
    public AnalyzeCommand(Terminal terminal)
        : base("analyze")
    {
        var format = this.Choice("--format", "text", "jsonl");
        var words = new WordStream(this, terminal);
        SetAction(call =>
        {
            bool json = format(call) == "jsonl";
            words.Answer(call, 256, batch =>
                string.Concat(
                    batch.Select(word => ReadingReport.Of(word, "readings", Analyzer.Analyze(word), json, terminal))
                )
            );
        });
    }
}
