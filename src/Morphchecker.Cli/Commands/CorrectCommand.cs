using System.CommandLine;
using Morphchecker.Formats;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Storage;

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
        var track = this.Switch("--track");
        var noTrack = this.Switch("--no-track");
        var author = this.AuthorOption();
        var output = this.OutputOption();
        var options = this.CheckerOptions(sentences: true);
        var reading = this.ReadOptions();
        SetAction(call =>
        {
            Flags.AtMostOne(("--in-place", inPlace(call)), ("--diff", diff(call)));
            Flags.AtMostOne(("--in-place", inPlace(call)), ("--output", output(call) is not null));
            Flags.AtMostOne(("--track", track(call)), ("--no-track", noTrack(call)));
            Flags.AtMostOne(("--track", track(call)), ("--diff", diff(call)));
            var checker = new Checker(options(call));
            var run = new DocumentRun(checker, terminal) { Tokenized = tokenized(call) };
            var read = reading(call);
            var inputs = Inputs.Expand(files(call));
            var documents = inputs.ConvertAll(input => new Document(input, read, terminal.Open));
            if (diff(call))
            {
                Inputs.Protect(inputs, output(call));
                _ = Extensions.FormatOf(output(call), ["diff"]);
                return Diff(run, documents, output(call));
            }

            var copying = new CopyOptions
            {
                Kind =
                    track(call) ? CopyKind.Tracked
                    : noTrack(call) ? CopyKind.Untracked
                    : CopyKind.Corrected,
                Author = author(call) ?? CopyOptions.DefaultAuthor,
                Language = checker.Options.Language,
            };
            return inPlace(call) ? Replace(run, documents, copying) : Write(run, documents, copying, output(call));
        });
    }

    private static void Each(DocumentRun run, Document document, Action<CheckedBlock> onBlock) =>
        run.Run([document], (_, block) => onBlock(block), (_, _, failure) => _ = failure is null ? 0 : throw failure);

    private static bool Correct(DocumentRun run, Document document, Copy copy)
    {
        Each(run, document, copy.Add);
        copy.Finish();
        return copy.IsChanged;
    }

    private static void WriteFile(DocumentRun run, Document document, CopyOptions copying, string path, bool inFolder)
    {
        // A file that keeps its name keeps its kind, even if the name is misleading.
        bool keepsName =
            (inFolder || Kinds.Of(path) is null) && Path.GetFileName(path) == Path.GetFileName(document.Path);
        void Write(Stream stream) =>
            Correct(
                run,
                document,
                new Copy(stream, document, copying, keepsName ? null : path) { Recodes = run.Tokenized }
            );
        AtomicFile.Write(path, Write, createFolder: inFolder);
    }

    private int Diff(DocumentRun run, List<Document> documents, string? output)
    {
        int status = App.Done;
        void Show(Document document, TextWriter writer)
        {
            var diff = new UnifiedDiff(writer, document.Name);
            Each(run, document, found =>
                diff.Add(found.Block.Source, found.Block.Apply(found.Block.Changes(found.Findings)))
            );
            diff.Finish();
        }

        terminal.Write(output, writer => status = ForEach(documents, document => Show(document, writer)));
        return status;
    }

    private int Replace(DocumentRun run, List<Document> documents, CopyOptions copying)
    {
        if (documents.Exists(document => document.Path == Terminal.StandardInput))
        {
            throw new MorphcheckerException(new Message("files.in-place-pipe"));
        }

        bool Rewrite(Document document, Stream stream) =>
            Correct(run, document, new Copy(stream, document, copying) { Recodes = run.Tokenized });
        return ForEach(documents, document => AtomicFile.Write(document.Path, stream => Rewrite(document, stream)));
    }

    private int Write(DocumentRun run, List<Document> documents, CopyOptions copying, string? output)
    {
        string? path = output is Terminal.StandardInput ? null : output;
        bool isFolder = Directory.Exists(path) || Path.EndsInDirectorySeparator(path ?? "");
        if (path is [_, ..] && (isFolder || (documents.Count > 1 && !Path.HasExtension(path))))
        {
            var targets = CopyFormats.InFolder(path, documents, copying);
            return ForEach(documents, document => WriteFile(run, document, copying, targets[document], inFolder: true));
        }

        var only = documents is [var one]
            ? one
            : throw new MorphcheckerException(new Message("files.many", ("count", documents.Count)));
        if (path is not null)
        {
            WriteFile(run, only, copying, path, inFolder: false);
            return App.Done;
        }

        // Standard output gets text, unless a marked file is asked for and no person is reading.
        string? name = copying.NeedsMarks && !terminal.IsInteractive ? null : CopyFormats.Text;
        bool recodes = terminal.IsInteractive || run.Tokenized;
        Correct(run, only, new Copy(terminal.Out.BaseStream, only, copying, name) { Recodes = recodes });
        return App.Done;
    }

    private int ForEach(List<Document> documents, Action<Document> correct)
    {
        int status = App.Done;
        foreach (var (index, document) in documents.Index())
        {
            try
            {
                terminal.Progress(null);
                correct(document);
            }
            catch (MorphcheckerException e) when (documents.Count > 1)
            {
                terminal.Warn(e.Reason);
                status = App.Failed;
            }

            var progress = new Message("files.progress", ("done", index + 1), ("count", documents.Count));
            terminal.Progress(index + 1 < documents.Count ? progress.In(terminal.Language) : null);
        }

        return status;
    }
}
