using System.CommandLine;
using Morphchecker.Cli.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class InflectCommand : Command
{
    private const int BatchWords = 64;

    public InflectCommand(Terminal terminal)
        : base("inflect")
    {
        var format = this.Choice("--format", "text", "jsonl");
        var grammemes = this.Text("--to", "GRAMMEME,...", "--grammemes");
        var words = new WordStream(this, terminal);
        SetAction(call =>
        {
            var report = new ReadingReport(terminal, json: format(call) == "jsonl");
            string[]? wanted = grammemes(call)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
            words.Answer(call, BatchWords, batch => string.Concat(batch.Select(word => Answer(report, word, wanted))));
        });
    }

    private static string Answer(ReadingReport report, string word, string[]? wanted)
    {
        if (word is [var first, ..] && char.IsAsciiLetter(first) && word.Contains(','))
        {
            throw new MorphcheckerException(new Message("lexicon.grammemes-as-word", ("word", word)));
        }

        return wanted is null
            ? report.Paradigms(word, Analyzer.Paradigms(word))
            : report.Forms(word, Analyzer.Inflect(word, wanted));
    }
}
