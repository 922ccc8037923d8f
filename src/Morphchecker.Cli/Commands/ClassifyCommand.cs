using System.CommandLine;
using Morphchecker.Cli.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class ClassifyCommand : Command
{
    private const int BatchSize = 128;

    public ClassifyCommand(Terminal terminal)
        : base("classify")
    {
        var files = this.Operands("file");
        var scheme = this.SchemeOption();
        var explain = this.Switch("--explain");
        var encoding = this.EncodingOption();
        SetAction(call =>
        {
            var annotator = new Annotator(new AnnotatorOptions { Scheme = scheme(call), Language = terminal.Language });
            bool reasons = explain(call);
            foreach (string path in files(call).DefaultIfEmpty(Terminal.StandardInput))
            {
                long number = 0;
                string[] Pair(string line) =>
                    (++number, line.Split('\t', StringSplitOptions.TrimEntries)) switch
                    {
                        (_, [var original, var correction, ..]) => [original, correction],
                        (_, [""]) => ["", ""],
                        _ => throw new MorphcheckerException(
                            new Message("edits.no-tab", ("place", $"{Terminal.NameOf(path)}:{number}"))
                        ),
                    };
                Ordered.Run(
                    WordStream
                        .Batches(terminal, path, encoding(call), BatchSize)
                        .Select(batch => batch.ConvertAll(Pair)),
                    pairs => Label(annotator, pairs, reasons),
                    terminal.WriteNow
                );
            }
        });
    }

    private static string Label(Annotator annotator, List<string[]> pairs, bool reasons)
    {
        var labelled = annotator.Label(pairs.ConvertAll(pair => Annotator.Whole(pair[0], pair[1])));
        return string.Concat(pairs.Zip(labelled, (pair, edits) => Line(pair, edits[0], reasons)));
    }

    private static string Line(string[] pair, Edit edit, bool withReason)
    {
        string[] cells = [.. pair, edit.Label, edit.Subtype ?? ""];
        return pair is ["", ""] ? "\n" : Labels.TsvLine(withReason ? [.. cells, edit.Reason] : cells);
    }
}
