using System.CommandLine;
using System.Text;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Cli.Commands;

internal sealed class CorrectCommand : Command
{
    private readonly Terminal terminal;

    public CorrectCommand(Terminal terminal)
        : base("correct")
    {
        this.terminal = terminal;
        var files = this.Operands("file");
        var tokenized = this.Switch("--tokenized");
        var diff = this.Switch("--diff");
        var inPlace = this.Switch("--in-place");
        var output = this.OutputOption();
        var options = this.CheckerOptions(sentences: true);
        var reading = this.ReadOptions();
        SetAction(call =>
        {
            Flags.AtMostOne(("--in-place", inPlace(call)), ("--diff", diff(call)));
            Flags.AtMostOne(("--in-place", inPlace(call)), ("--output", output(call) is not null));
            var run = new DocumentRun(new Checker(options(call)), terminal) { Tokenized = tokenized(call) };
            var read = reading(call);
            var inputs = Inputs.Expand(files(call));
            var documents = inputs.ConvertAll(input => new Document(input, read, terminal.Open));
            if (diff(call))
            {
                Inputs.Protect(inputs, output(call));
                int status = App.Done;
                terminal.Write(output(call), writer =>
                    status = ForEach(documents, document => Diff(run, document, writer))
                );
                return status;
            }

            if (inPlace(call))
            {
                return documents.Exists(document => document.Path == Terminal.StandardInput)
                    ? throw new MorphcheckerException("--in-place needs a file, not standard input")
                    : ForEach(documents, document =>
                        AtomicFile.Write(document.Path, stream => Correct(run, document, stream, whole: true) > 0)
                    );
            }

            var only = documents is [var one]
                ? one
                : throw new MorphcheckerException(
                    $"{documents.Count} files were given; correct them with --in-place, or preview with --diff"
                );
            if (output(call) is { } path and not Terminal.StandardInput)
            {
                AtomicFile.Write(path, stream =>
                {
                    Correct(run, only, stream, whole: Document.KindOf(path) == "docx");
                });
            }
            else
            {
                Correct(run, only, terminal.Out.BaseStream, whole: false, forPerson: terminal.IsInteractive);
            }

            return App.Done;
        });
    }

    private static void Each(DocumentRun run, Document document, Action<Block, List<Change>> onBlock) =>
        run.Run(
            [document],
            (_, block) => onBlock(block.Block, block.Block.Changes(block.Findings)),
            (_, _, failure) => _ = failure is null ? 0 : throw failure
        );

    private static void Diff(DocumentRun run, Document document, TextWriter writer)
    {
        var diff = new UnifiedDiff(writer, document.Name);
        Each(run, document, (block, changes) => diff.Add(block.Source, block.Apply(changes)));
        diff.Finish();
    }

    // Returns the number of changes. A Word file is written as one only if it is wanted whole, and otherwise as its text.
    private static int Correct(DocumentRun run, Document document, Stream target, bool whole, bool forPerson = false)
    {
        var all = new List<Change>();
        int count = 0,
            offset = 0;
        bool word = whole && document.Kind == "docx",
            started = false;
        Each(run, document, (block, changes) =>
        {
            count += changes.Count;
            if (word)
            {
                all.AddRange(
                    changes.Select(change => change with { Start = change.Start + offset, End = change.End + offset })
                );
                offset += block.Source.Length;
                return;
            }

            bool plain = forPerson || run.Tokenized;
            var encoding = plain ? EncodingDetector.Utf8 : document.Encoding;
            target.Write(started || plain ? [] : document.Mark);
            target.Write(encoding.GetBytes(block.Apply(changes.ConvertAll(change => Encodable(change, encoding)))));
            started = true;
        });
        target.Write(started ? [] : document.Mark);
        if (word)
        {
            document.Word!.WriteWithChanges(target, all);
            document.Word = null;
        }

        return count;
    }

    // Of the code pages, only Windows-1251 is sure to have a dash.
    private static Change Encodable(Change change, Encoding encoding) =>
        encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding or { CodePage: 1251 }
            ? change
            : change with
            {
                Text = change.Text.Replace('—', '-').Replace('–', '-'),
            };

    private int ForEach(List<Document> documents, Action<Document> correct)
    {
        int status = App.Done,
            done = 0;
        foreach (var document in documents)
        {
            try
            {
                terminal.Progress(null);
                correct(document);
            }
            catch (MorphcheckerException e) when (documents.Count > 1)
            {
                terminal.Warn(e.Message);
                status = App.Failed;
            }

            terminal.Progress(++done < documents.Count ? $"{done} of {documents.Count} files" : null);
        }

        return status;
    }
}
