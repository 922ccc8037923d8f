using System.CommandLine;
using Morphchecker.Cli.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class AnalyzeCommand : Command
{
    private const int BatchWords = 256;

    public AnalyzeCommand(Terminal terminal)
        : base("analyze")
    {
        var format = this.Choice("--format", "text", "jsonl");
        var words = new WordStream(this, terminal);
        SetAction(call =>
        {
            var report = new ReadingReport(terminal, json: format(call) == "jsonl");
            string Answer(string word) => report.Readings(word, Analyzer.Analyze(word));
            words.Answer(call, BatchWords, batch => string.Concat(batch.Select(Answer)));
        });
    }
}
