using System.CommandLine;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Terminal terminal;

    public CheckCommand(Terminal terminal)
        : base("check")
    {
        this.terminal = terminal;
        var files = this.Operands("file");
        var output = this.OutputOption();
        var format = this.Format(output, "text", "jsonl", "csv", "html");
        var list = this.Switch("--list");
        var summary = this.Switch("--summary");
        var comments = this.Text("--comments", "PATH");
        var options = this.CheckerOptions(sentences: true);
        var reading = this.ReadOptions();
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            Flags.AtMostOne(
                ("--list", list(call)),
                ("--summary", summary(call)),
                ("--format", call.Has("--format") && format(call) != "text")
            );
            Flags.AtMostOne(("--list", list(call)), ("--comments", comments(call) is not null));
            if (output(call) is { } report && Kinds.TakesMarks(Kinds.Of(report)))
            {
                throw new MorphcheckerException(
                    $"{report}: a report is not a Word file; --comments writes one, and --format html a page"
                );
            }

            var checker = new Checker(options(call));
            var inputs = Inputs.Expand(files(call));
            Inputs.Protect(inputs, output(call));
            var read = reading(call);
            var documents = inputs.ConvertAll(input => new Document(input, read, terminal.Open));
            var copies = comments(call) is { } path
                ? new CommentedCopies(path, documents, checker.Options.Language)
                : null;
            string style =
                list(call) ? "list"
                : summary(call) ? "summary"
                : format(call);
            int status = App.Done;
            terminal.Write(output(call), writer => status = Run(
                    documents,
                    checker,
                    style,
                    copies,
                    style switch
                    {
                        "list" => new ListReport(writer),
                        "jsonl" => new JsonReport(writer),
                        "csv" => new CsvReport(writer, separator(call) ?? ','),
                        "html" => new HtmlReport(writer, checker.Options.Language),
                        _ => new TextReport(
                            writer,
                            output(call) is null ? terminal : null,
                            summaryOnly: style == "summary"
                        ),
                    }
                ));
            return status;
        });
    }

    private int Run(List<Document> documents, Checker checker, string style, CommentedCopies? copies, Report report)
    {
        int status = App.Done,
            done = 0;
        var run = new DocumentRun(checker, terminal)
        {
            ScanOnly = style == "list",
            Diagnose = style is "text" or "html",
        };
        run.Run(
            documents,
            (document, block) =>
            {
                status = Math.Max(
                    status,
                    (run.ScanOnly ? block.Scan.Wrong.Count : block.Findings.Count) > 0 ? App.Found : App.Done
                );
                terminal.Progress(null);
                report.Add(document, block);
                copies?.Add(document, block);
                if (terminal.IsInteractive)
                {
                    terminal.Out.Flush();
                }
            },
            (document, notice, failure) =>
            {
                failure ??= copies?.Write(document);
                if (failure is not null)
                {
                    // With nothing else to report, an existing output file is left as it is.
                    if (documents.Count == 1)
                    {
                        throw failure;
                    }

                    terminal.Warn(failure.Reason);
                    status = App.Failed;
                }

                report.End(document, notice, failure);
                terminal.Progress(++done < documents.Count ? $"{done} of {documents.Count} files" : null);
            }
        );
        report.Finish();
        return status;
    }
}
