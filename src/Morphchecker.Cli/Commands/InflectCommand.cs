using System.CommandLine;
using Morphchecker.Cli.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class InflectCommand : Command
{
    public InflectCommand(Terminal terminal)
        : base("inflect")
    {
        var format = this.Choice("--format", "text", "jsonl");
        var grammemes = this.Text("--to", "GRAMMEME,...", "--grammemes");
        var words = new WordStream(this, terminal);
        SetAction(call =>
        {
            bool json = format(call) == "jsonl";
            string[]? wanted = grammemes(call)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
            IReadOnlyList<Reading> Forms(string word) =>
                word.Length > 0 && char.IsAsciiLetter(word[0]) && word.Contains(',')
                    ? throw new MorphcheckerException($"{word}: give grammemes with --to")
                : wanted is null ? [.. Analyzer.Paradigms(word).SelectMany(paradigm => paradigm.Forms)]
                : Analyzer.Inflect(word, wanted);
            words.Answer(call, 64, batch =>
                string.Concat(batch.Select(word => ReadingReport.Of(word, "forms", Forms(word), json, terminal)))
            );
        });
    }
}
