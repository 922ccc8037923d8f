using System.CommandLine;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Formats.Teaching;
using Morphchecker.Words;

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
        var format = this.Format(output, "text", "jsonl", "csv", "html", "xlsx");
        var list = this.Switch("--list");
        var summary = this.Switch("--summary");
        var hints = this.Switch("--hints");
        var comments = this.Text("--comments", "PATH");
        var author = this.AuthorOption();
        var options = this.CheckerOptions(sentences: true);
        var reading = this.ReadOptions();
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            if (output(call) is { } path && Kinds.TakesMarks(Kinds.Of(path)))
            {
                throw new MorphcheckerException(new Message("reports.not-a-word-file", ("file", path)));
            }

            string style = format(call);
            Flags.AtMostOne(("--list", list(call)), ("--summary", summary(call)));
            Flags.AtMostOne(("--list", list(call)), ("--format", call.Has("--format") && style != "text"));
            Flags.AtMostOne(("--list", list(call)), ($"--output {output(call)}", style is not ("text" or "csv")));
            Flags.AtMostOne(("--list", list(call)), ("--comments", comments(call) is not null));
            terminal.RefuseBinary(style, output(call));

            var checker = new Checker(options(call));
            var language = checker.Options.Language;
            var inputs = Inputs.Expand(files(call));
            Inputs.Protect(inputs, output(call));
            var read = reading(call);
            var documents = inputs.ConvertAll(input => new Document(input, read, terminal.Open));
            if (list(call))
            {
                return new WordListing(checker, terminal).Run(documents, output(call));
            }

            var copies = comments(call) is { } target
                ? new CommentedCopies(target, documents, language) { Author = author(call) }
                : null;
            var run = new DocumentRun(checker, terminal)
            {
                Diagnose = style is "text" or "html" && !summary(call) && !hints(call),
            };
            Report ReportTo(StreamWriter writer) =>
                style switch
                {
                    _ when summary(call) => new SummaryReport(writer, style, separator(call) ?? ',', language),
                    "jsonl" => new JsonReport(writer),
                    "csv" or "xlsx" => new TableReport(writer, style, separator(call) ?? ','),
                    "html" => new HtmlReport(writer, language, hints(call)),
                    _ => new TextReport(writer, output(call) is null ? terminal : null, language),
                };

            int status = App.Done;
            Language? hintsIn = hints(call) ? language : null;
            terminal.Write(output(call), writer => status = Run(run, documents, ReportTo(writer), copies, hintsIn));
            return status;
        });
    }

    private int Run(DocumentRun run, List<Document> documents, Report report, CommentedCopies? copies, Language? hints)
    {
        int status = App.Done;
        int done = 0;

        void Add(Document document, CheckedBlock found)
        {
            var block = hints is { } language ? found.AsHints(language) : found;
            status = Math.Max(status, block.Findings.Count > 0 ? App.Found : App.Done);
            terminal.Progress(null);
            report.Add(document, block);
            copies?.Add(document, block);
            if (terminal.IsInteractive)
            {
                terminal.Out.Flush();
            }
        }

        void End(Document document, LanguageNotice notice, MorphcheckerException? failure)
        {
            failure ??= copies?.Write(document);
            if (failure is not null)
            {
                // With nothing else to report, an existing output file is left as it is.
                terminal.Warn(documents.Count > 1 ? failure.Reason : throw failure);
                status = App.Failed;
            }

            report.End(document, notice, failure);
            terminal.FilesDone(++done, documents.Count);
        }

        run.Run(documents, Add, End);
        report.Finish();
        return status;
    }
}
