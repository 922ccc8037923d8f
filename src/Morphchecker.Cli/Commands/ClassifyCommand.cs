using System.CommandLine;
using Morphchecker.Cli.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class ClassifyCommand : Command
{
    public ClassifyCommand(Terminal terminal)
        : base("classify")
    {
        var files = this.Operands("file");
        var scheme = this.SchemeOption();
        var explain = this.Switch("--explain");
        var encoding = this.EncodingOption();
        SetAction(call =>
        {
            var annotator = new Annotator(new AnnotatorOptions { Scheme = scheme(call) });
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
                            $"{Terminal.NameOf(path)}:{number}: there is no tab between the original and its correction"
                        ),
                    };
                Ordered.Run(
                    WordStream.Batches(terminal, path, encoding(call), 128).Select(batch => batch.ConvertAll(Pair)),
                    pairs => Label(annotator, pairs, reasons),
                    terminal.WriteNow
                );
            }
        });
    }

    private static string Label(Annotator annotator, List<string[]> pairs, bool reasons) =>
        string.Concat(
            annotator
                .Label(pairs.ConvertAll(pair => Annotator.Whole(pair[0], pair[1])))
                .Zip(pairs, (edits, pair) =>
                    pair is ["", ""]
                        ? "\n"
                        : Labels.TsvLine([
                            .. pair,
                            edits[0].Label,
                            edits[0].Subtype ?? "",
                            .. reasons ? new[] { edits[0].Reason } : [],
                        ])
                )
        );
}
