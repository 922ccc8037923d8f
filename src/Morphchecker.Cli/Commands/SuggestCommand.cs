using System.CommandLine;
using System.Globalization;
using System.Text;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Reports;
using Morphchecker.Words;

namespace Morphchecker.Cli.Commands;

internal sealed class SuggestCommand : Command
{
    public SuggestCommand(Terminal terminal)
        : base("suggest")
    {
        var format = this.Choice("--format", "text", "jsonl");
        var top = this.Count("--top", 5, 1, 100);
        var explain = this.Switch("--explain");
        var options = this.CheckerOptions(sentences: false);
        var words = new WordStream(this, terminal);
        SetAction(call =>
        {
            var checker = new Checker(options(call));
            (bool json, int most, bool traced) = (format(call) == "jsonl", top(call), explain(call));
            words.Answer(call, 32, batch =>
            {
                var text = new StringBuilder();
                foreach (string word in batch)
                {
                    var trace = traced ? new Trace(checker.Options.Language) : null;
                    var result = checker.Suggest(word, most, trace);
                    _ = json ? AppendJson(text, result, trace) : AppendText(text, result, trace, checker, terminal);
                }

                return text.ToString();
            });
        });
    }

    private static StringBuilder AppendJson(StringBuilder text, WordResult result, Trace? trace)
    {
        var json = new JsonLine(text)
            .Add("word", result.Word)
            .Add("correct", result.Correct)
            .Add("type", result.Type?.Name())
            .Add("subtype", result.Subtype)
            .Add("suggestions", result.Suggestions, (item, s) =>
                item.Add("word", s.Word)
                    .Add("type", s.Type.Name())
                    .Add("subtype", s.Subtype)
                    .Add("score", s.Score)
                    .Add("explanation", s.Explanation)
                    .Add("lemma", s.Lemma)
                    .Add("grammemes", s.Grammemes)
                    .Add("topics", s.Topics)
            );
        return (
            trace is null
                ? json
                : json.Add("steps", trace.Steps.ConvertAll(step => new[] { step.Id, step.Result }), (item, step) =>
                    item.Add("step", step[0]).Add("result", step[1])
                )
        ).End();
    }

    private static StringBuilder AppendText(
        StringBuilder text,
        WordResult result,
        Trace? trace,
        Checker checker,
        Terminal terminal
    )
    {
        if (result.Word.Length == 0)
        {
            return text;
        }

        text.Append(terminal.Paint(result.Word, result.Correct ? Colour.Green : Colour.Red))
            .Append(
                result.Correct ? $": {new Message("steps.correct").In(terminal.Language)}\n"
                : result.Suggestions.Count == 0 ? $": {new Message("steps.no-suggestions").In(terminal.Language)}\n"
                : "\n"
            );
        foreach (var (_, step, outcome) in trace?.Steps ?? [])
        {
            text.Append(terminal.Paint($"  {step + ":", -22} {outcome}", Colour.Dim)).Append('\n');
        }

        int width = 0,
            typeWidth = 0;
        foreach (var suggestion in result.Suggestions)
        {
            (width, typeWidth) = (
                Math.Max(width, suggestion.Word.Length),
                Math.Max(typeWidth, TypeNames.Of(suggestion.Type, suggestion.Subtype, terminal.Language).Length)
            );
        }

        for (int i = 0; i < result.Suggestions.Count; i++)
        {
            var suggestion = result.Suggestions[i];
            text.Append("  ")
                .Append(terminal.Paint(suggestion.Word.PadRight(width), i == 0 ? Colour.Green : Colour.Bold))
                .Append("  ")
                .Append(suggestion.Score.ToString("F2", CultureInfo.InvariantCulture))
                .Append("  ")
                .Append(TypeNames.Of(suggestion.Type, suggestion.Subtype, terminal.Language).PadRight(typeWidth))
                .Append("  ")
                .Append(Terminal.Printable(suggestion.Explanation))
                .Append('\n');
        }

        return trace is not null && result.Suggestions is [var best, ..]
            ? text.Append("  ").Append(Labels.Morphs(checker.Diagnose(result.Word, best.Word), terminal)).Append('\n')
            : text;
    }
}
