using System.CommandLine;
using Morphchecker.Cli.Corpora;
using Morphchecker.Cli.Reports;
using Morphchecker.Edits;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Cli.Commands;

internal sealed class StatsCommand : Command
{
    public StatsCommand(Terminal terminal)
        : base("stats")
    {
        var files = this.Operands("file");
        var kind = this.Choice("--input", "auto", "m2", "table");
        var group = this.Text("--by", "COLUMN", "--group-by");
        var output = this.OutputOption();
        var format = this.Format(output, "text", "csv", "html", "xlsx", "jsonl");
        var annotator = this.AnnotatorOptions();
        var id = this.Count("--annotator", 0, 0, int.MaxValue);
        var table = new PairTable.Options(this, terminal);
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            var counts = new ErrorCounts();
            var inputs = Inputs.Expand(files(call));
            Inputs.Protect(inputs, output(call));
            string style = format(call);
            void KeepLabels(string path)
            {
                if (call.Has("--scheme"))
                {
                    throw new MorphcheckerException(
                        $"{Terminal.NameOf(path)}: its labels are counted as they stand; for another --scheme, first run m2 or annotate with it"
                    );
                }
            }

            foreach (string path in inputs.Select(input => input.Path))
            {
                if (
                    kind(call) == "m2"
                    || (kind(call) == "auto" && path.EndsWith(".m2", StringComparison.OrdinalIgnoreCase))
                )
                {
                    KeepLabels(path);
                    CountM2(
                        counts,
                        group(call) is null
                            ? M2.Read(terminal.Lines(path, table.Encoding(call)), path)
                            : throw new MorphcheckerException($"{path}: an M2 file has no columns for --by"),
                        id(call),
                        path
                    );
                    continue;
                }

                using var pairs = table.Open(call, path, group(call));
                if (pairs.IsLabelled)
                {
                    KeepLabels(path);
                }

                pairs.Count(counts, annotator(call));
            }

            var report = new StatsReport(counts, terminal.Language);
            terminal.Write(output(call), writer => report.Write(writer, style, separator(call) ?? ','));
        });
    }

    private static void CountM2(ErrorCounts counts, IEnumerable<M2Sentence> sentences, int annotator, string path)
    {
        bool own = false,
            others = false;
        foreach (var sentence in sentences)
        {
            var edits = sentence.Edits.FindAll(edit => edit.Annotator == annotator);
            (own, others) = (own || edits.Count > 0, others || edits.Count < sentence.Edits.Count);
            counts.Add(ErrorCounts.All, sentence.Tokens, edits.Where(edit => !edit.IsNoop).Select(edit => edit.Type));
        }

        if (others && !own)
        {
            throw new MorphcheckerException(
                $"{Terminal.NameOf(path)}: there is no annotator {annotator}; name another with --annotator"
            );
        }
    }
}
