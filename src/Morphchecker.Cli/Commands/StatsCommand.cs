using System.CommandLine;
using Morphchecker.Cli.Corpora;
using Morphchecker.Cli.Reports;
using Morphchecker.Edits;

namespace Morphchecker.Cli.Commands;

internal sealed class StatsCommand : Command
{
    public StatsCommand(Terminal terminal)
        : base("stats", "Count a corpus's errors by type, and per 1,000 words.")
    {
        var files = this.Operands("file", "M2 files (by the extension .m2), tables with an original and a corrected column, or tables that annotate wrote.");
        var group = this.Text("--by", "COLUMN", "Group a table's rows by this column, such as the learner's level.", "--group-by");
        var format = this.Choice("--format", "html is a page with charts.", "text", "csv", "html");
        var output = this.OutputOption();
        var annotator = this.AnnotatorOptions();
        var id = this.Count("--annotator", "Whose edits to count in an M2 file.", 0, 0, int.MaxValue);
        var table = new PairTable.Options(this, terminal);
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            var counts = new ErrorCounts();
            var inputs = Documents.Inputs.Expand(files(call));
            Documents.Inputs.Protect(inputs, output(call));
            string style = format(call);
            foreach (string path in inputs.Select(input => input.Path))
            {
                if (!path.EndsWith(".m2", StringComparison.OrdinalIgnoreCase))
                {
                    using var pairs = table.Open(call, path, group(call));
                    pairs.Count(counts, annotator(call));
                    continue;
                }

                foreach (var sentence in group(call) is null ? M2.Read(terminal.Lines(path, table.Encoding(call)), path) : throw new MorphcheckerException($"{path}: an M2 file has no columns for --by"))
                {
                    counts.Add(ErrorCounts.All, sentence.Tokens, sentence.Edits.Where(edit => edit.Annotator == id(call) && !edit.IsNoop).Select(edit => edit.Type));
                }
            }

            terminal.Write(output(call), writer => StatsReport.Write(writer, counts, style, separator(call) ?? ','));
        });
    }
}
