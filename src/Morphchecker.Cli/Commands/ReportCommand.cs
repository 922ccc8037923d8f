using System.CommandLine;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Teaching;
using Morphchecker.Teaching;

namespace Morphchecker.Cli.Commands;

internal sealed class ReportCommand : Command
{
    private readonly Terminal terminal;

    public ReportCommand(Terminal terminal)
        : base("report")
    {
        this.terminal = terminal;
        var files = this.Operands("file");
        var output = this.OutputOption();
        var format = this.Format(output, ["text", .. ClassFiles.Formats]);
        var students = this.Choice("--students", "auto", "files", "folders");
        var studentColumn = this.Text("--student-column", "NAME");
        var dateColumn = this.Text("--date-column", "NAME");
        var hints = this.Switch("--hints");
        var options = this.CheckerOptions(sentences: true);
        var reading = this.ReadOptions();
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            string style = format(call);
            terminal.RefuseBinary(style, output(call));
            var checker = new Checker(options(call));
            var language = checker.Options.Language;
            var read = reading(call);
            var from = Enum.Parse<StudentsFrom>(students(call), ignoreCase: true);
            var roster = new Roster(from, studentColumn(call), dateColumn(call), read.Columns ?? []);
            var documents = Essays(files(call), output(call))
                .ConvertAll(file => new Document(file, read, terminal.Open));
            var book = new ClassBook(roster, language, hints(call));
            var report = Check(documents, book, checker);
            terminal.Write(output(call), writer =>
            {
                if (style == "text")
                {
                    ClassText.Write(writer, report, language);
                    return;
                }

                new ClassFiles(report, language).Write(writer, style, separator(call) ?? ',');
            });
            return book.Failures.Count > 0 ? App.Failed : App.Done;
        });
    }

    // A report that is kept in the class's folder is not an essay the next time, and may be written anew.
    private static List<Input> Essays(string[] arguments, string? output)
    {
        var inputs = Inputs.Expand(arguments);
        inputs.RemoveAll(input => !arguments.Contains(input.Path) && ClassFiles.IsReport(input.Path));
        Inputs.Protect(inputs, output);
        return arguments.Length > 1 && inputs.Count > 1 ? BelowCommonFolder(inputs) : inputs;
    }

    // A shell turns essays/* into many arguments, whose own names tell students and dates.
    private static List<Input> BelowCommonFolder(List<Input> inputs)
    {
        var paths = inputs.ConvertAll(input => Path.GetFullPath(input.Path is "" ? "." : input.Path));
        int shared = paths.Min(path => path.AsSpan().CommonPrefixLength(paths[0]));
        int below = paths[0].AsSpan(0, shared).LastIndexOf(Path.DirectorySeparatorChar) + 1;
        return [.. inputs.Zip(paths, (input, path) => input with { Below = path[below..] })];
    }

    private ClassReport Check(List<Document> documents, ClassBook book, Checker checker)
    {
        var essays = book.Open(documents);
        int done = 0;
        new DocumentRun(checker, terminal).Run(essays, book.Add, (essay, notice, failure) =>
        {
            book.End(essay, notice, failure);
            terminal.FilesDone(++done, essays.Count);
        });

        // With nothing read, an existing output file is left as it is.
        if (book.Essays.Count == 0 && book.Failures is [var only])
        {
            throw only;
        }

        book.Failures.ForEach(failure => terminal.Warn(failure.Reason));
        return book.Essays.Count > 0
            ? new ClassReport(book.Essays, book.Notices)
            : throw new MorphcheckerException(new Message("class.nothing-read"));
    }
}
