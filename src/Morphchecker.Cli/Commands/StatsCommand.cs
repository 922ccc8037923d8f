using System.CommandLine;
using Morphchecker.Cli.Corpora;
using Morphchecker.Cli.Reports;
using Morphchecker.Edits;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Cli.Commands;

internal sealed class StatsCommand : Command
{
    private readonly Terminal terminal;
    private readonly Func<ParseResult, string?> group;
    private readonly Func<ParseResult, Annotator> annotator;
    private readonly Func<ParseResult, int> id;
    private readonly CorpusFlags corpus;

    public StatsCommand(Terminal terminal)
        : base("stats")
    {
        this.terminal = terminal;
        var files = this.Operands("file");
        group = this.Text("--by", "COLUMN", "--group-by");
        var output = this.OutputOption();
        var format = this.Format(output, "text", "csv", "html", "xlsx", "jsonl");
        annotator = this.AnnotatorOptions();
        id = this.Count("--annotator", 0, 0, int.MaxValue);
        corpus = new CorpusFlags(this, terminal, "m2");
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            var counts = new ErrorCounts();
            var inputs = Inputs.Expand(files(call));
            Inputs.Protect(inputs, output(call));
            string style = format(call);
            int status = Count(call, inputs, counts);
            var report = new StatsReport(counts, terminal.Language);
            terminal.Write(output(call), writer => report.Write(writer, style, separator(call) ?? ','));
            return status;
        });
    }

    private static bool IsM2(Input input) => input.Path.EndsWith(".m2", StringComparison.OrdinalIgnoreCase);

    private static void KeepLabels(ParseResult call, Input input)
    {
        if (call.Has("--scheme"))
        {
            throw new MorphcheckerException(new Message("corpus.keeps-labels", ("file", Terminal.NameOf(input.Path))));
        }
    }

    private int Count(ParseResult call, List<Input> inputs, ErrorCounts counts)
    {
        // Among marked essays, a file that is no table is an essay in the wrong format, and stops nothing.
        bool hasEssays = corpus.HasEssays(call, inputs);
        var marked = inputs.FindAll(input => hasEssays && !IsM2(input) && !CorpusFlags.IsTable(input));
        foreach (var input in inputs.Except(marked))
        {
            if (corpus.Kind(call) == "m2" || (corpus.Kind(call) == "auto" && IsM2(input)))
            {
                CountM2(call, input, counts);
                continue;
            }

            foreach (var table in corpus.Tables(call, input, group(call)))
            {
                if (table.IsLabelled)
                {
                    KeepLabels(call, input);
                }

                table.Count(counts, annotator(call), terminal);
            }
        }

        if (!hasEssays)
        {
            return App.Done;
        }

        var essays = corpus.Essays(call, marked);
        essays.ToTable(group(call)).Count(counts, annotator(call), terminal);
        return essays.Status;
    }

    private void CountM2(ParseResult call, Input input, ErrorCounts counts)
    {
        KeepLabels(call, input);
        string name = Terminal.NameOf(input.Path);
        if (group(call) is not null)
        {
            throw new MorphcheckerException(new Message("corpus.m2-groups", ("file", name)));
        }

        int wanted = id(call);
        var (own, others) = (false, false);
        foreach (var sentence in terminal.ReadM2(input.Path, corpus.Encoding(call)))
        {
            var edits = sentence.Edits.FindAll(edit => edit.Annotator == wanted);
            (own, others) = (own || edits.Count > 0, others || edits.Count < sentence.Edits.Count);
            counts.Add(ErrorCounts.All, sentence.Tokens, edits.Where(edit => !edit.IsNoop).Select(edit => edit.Type));
        }

        if (others && !own)
        {
            throw new MorphcheckerException(new Message("corpus.no-annotator", ("file", name), ("id", wanted)));
        }
    }
}
