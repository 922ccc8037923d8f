using System.CommandLine;
using Morphchecker.Cli.Corpora;
using Morphchecker.Edits;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Text;

namespace Morphchecker.Cli.Commands;

internal sealed class AnnotateCommand : Command
{
    private readonly Terminal terminal;
    private readonly CorpusFlags corpus;

    public AnnotateCommand(Terminal terminal)
        : base("annotate")
    {
        this.terminal = terminal;
        var files = this.Operands("file");
        var original = this.Text("-orig", "FILE");
        var corrected = this.Texts("-cor", "FILE...", manyAtOnce: true);
        var output = this.OutputOption();
        var format = this.Choice("--format", ["auto", .. EditOutput.Formats]);
        var tokenize = this.Switch("-tok");
        var annotator = this.AnnotatorOptions();
        var explain = this.Switch("--explain");
        var keep = this.Switch("--keep-correct");
        corpus = new CorpusFlags(this, terminal);
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            bool isParallel = original(call) is not null && corrected(call).Length > 0 && files(call).Length == 0;
            if (!isParallel && (files(call).Length == 0 || original(call) is not null))
            {
                throw new MorphcheckerException(new Message("corpus.usage"));
            }

            string[] paths = isParallel ? [original(call)!, .. corrected(call)] : [];
            var inputs = isParallel ? [.. paths.Select(path => new Input(path, path))] : Inputs.Expand(files(call));
            Inputs.Protect(inputs, output(call));
            string? chosen =
                format(call) == "auto" ? Extensions.FormatOf(output(call), EditOutput.Formats) : format(call);
            int status = App.Done;
            terminal.Write(output(call), writer =>
            {
                var edits = new EditOutput(writer, annotator(call), terminal)
                {
                    Explain = explain(call),
                    KeepCorrect = keep(call),
                    Separator = separator(call),
                };
                if (isParallel)
                {
                    WriteParallel(call, paths, tokenize(call) ? Tokenizer.Words : M2.Tokens, edits, chosen);
                    return;
                }

                status = WriteFiles(call, inputs, edits, chosen);
            });
            return status;
        });
    }

    private void WriteParallel(
        ParseResult call,
        string[] paths,
        Func<string, string[]> tokenize,
        EditOutput edits,
        string? format
    )
    {
        var lines = ParallelFiles.Read(terminal, paths, corpus.Encoding(call));
        if (format is null or EditOutput.M2Format)
        {
            edits.WriteM2(lines, tokenize);
            return;
        }

        edits.Write(new PairTable(ParallelFiles.ToSheet(lines), paths[0]) { Tokenize = tokenize }, format);
    }

    private int WriteFiles(ParseResult call, List<Input> inputs, EditOutput edits, string? format)
    {
        if (corpus.HasEssays(call, inputs))
        {
            var essays = corpus.Essays(call, inputs);
            edits.Write(essays.ToTable(), format ?? "csv");
            return essays.Status;
        }

        var only = inputs is [var one] ? one : throw new MorphcheckerException(new Message("corpus.usage"));
        foreach (var (index, table) in corpus.Tables(call, only).Index())
        {
            if (index > 0)
            {
                terminal.Warn(new Message("corpus.first-sheet", ("file", only.Path)));
                break;
            }

            edits.Write(table, format ?? (corpus.KindOf(call, only) == Kinds.JsonLines ? "jsonl" : "csv"));
        }

        return App.Done;
    }
}
