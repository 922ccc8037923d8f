using System.CommandLine;
using System.Text;
using Morphchecker.Cli.Corpora;
using Morphchecker.Edits;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Cli.Commands;

internal sealed class AnnotateCommand : Command
{
    private readonly Terminal terminal;

    public AnnotateCommand(Terminal terminal)
        : base("annotate")
    {
        this.terminal = terminal;
        var tables = this.Operands("table");
        var original = this.Text("-orig", "FILE");
        var corrected = this.Texts("-cor", "FILE...", manyAtOnce: true);
        var output = this.OutputOption();
        var tokenize = this.Switch("-tok");
        var annotator = this.AnnotatorOptions();
        var explain = this.Switch("--explain");
        var keep = this.Switch("--keep-correct");
        var table = new PairTable.Options(this, terminal);
        var separator = this.OutputSeparatorOption();
        SetAction(call =>
        {
            Flags.AtMostOne(("a table", tables(call).Length > 0), ("-orig", original(call) is not null));
            string[] paths =
                original(call) is { } first && corrected(call).Length > 0 ? [first, .. corrected(call)]
                : tables(call) is [var only] ? [only]
                : throw new MorphcheckerException(
                    "give -orig FILE and -cor FILE, or one table; see `morphcheck annotate --help`"
                );
            if (paths.Length == 1 && output(call)?.EndsWith(".m2", StringComparison.OrdinalIgnoreCase) == true)
            {
                throw new MorphcheckerException(
                    $"{output(call)}: a table's edits are written as a table; M2 comes from -orig and -cor"
                );
            }

            Inputs.Protect([.. paths.Select(path => new Input(path, path))], output(call));
            terminal.Write(output(call), writer =>
            {
                if (paths.Length > 1)
                {
                    WriteM2(
                        writer,
                        paths,
                        table.Encoding(call),
                        annotator(call),
                        tokenize(call) ? Text.Tokenizer.Words : M2.Tokens,
                        explain(call)
                    );
                    return;
                }

                using var pairs = table.Open(call, paths[0]);
                pairs.WriteEdits(
                    writer,
                    annotator(call),
                    separator(call)
                        ?? (output(call)?.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) == true ? '\t' : null),
                    explain(call),
                    keep(call)
                );
            });
        });
    }

    private void WriteM2(
        TextWriter writer,
        string[] paths,
        Encoding? encoding,
        Annotator annotator,
        Func<string, string[]> tokenize,
        bool explain
    )
    {
        // ERRANT writes no block for an empty original, and files made by both must line up.
        var lines = ParallelFiles
            .Read(terminal, paths, encoding)
            .Where(line => !string.IsNullOrWhiteSpace(line.Texts[0]) || WarnOfSkip(line));
        Ordered.Run(
            lines.Chunk(128),
            batch =>
            {
                var pairs = batch
                    .SelectMany(line =>
                        tokenize(line.Texts[0]) is var source
                            ? line.Texts.Skip(1).Select(text => annotator.Extract(source, tokenize(text), line.Place))
                            : []
                    )
                    .ToList();
                return string.Concat(
                    pairs
                        .Zip(annotator.Label(pairs))
                        .Chunk(paths.Length - 1)
                        .Select(versions =>
                            M2.Format(
                                new M2Sentence(
                                    versions[0].First.Original,
                                    [
                                        .. versions.SelectMany(
                                            (version, id) =>
                                                version
                                                    .Second.Select(edit => M2Edit.Of(edit, id, explain))
                                                    .DefaultIfEmpty(M2Edit.Noop(id))
                                        ),
                                    ]
                                )
                            )
                        )
                );
            },
            writer.Write
        );
    }

    private bool WarnOfSkip(ParallelLine line)
    {
        if (!line.Texts.All(string.IsNullOrWhiteSpace))
        {
            terminal.Note($"{line.Place}: this original is empty, so its correction is left out, as in ERRANT");
        }

        return false;
    }
}
