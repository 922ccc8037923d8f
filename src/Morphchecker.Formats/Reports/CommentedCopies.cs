using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;
using Morphchecker.Storage;

namespace Morphchecker.Formats.Reports;

/// <summary>Writes a copy of each file with its findings as comments. All but ODT become Word files.</summary>
internal sealed class CommentedCopies
{
    private readonly Dictionary<Document, string> targets;
    private readonly Language language;
    private readonly List<CheckedBlock> blocks = [];
    private Document? current;

    public CommentedCopies(string path, List<Document> documents, Language language)
    {
        this.language = language;
        if (documents is [var only] && !Directory.Exists(path) && Kinds.TakesMarks(Kinds.Of(path)))
        {
            Inputs.Protect([only.Input], path);
            targets = new() { [only] = path };
        }
        else
        {
            targets = CopyFormats.InFolder(path, documents, Options);
        }
    }

    /// <summary>Whether a comment names the topic alone.</summary>
    public bool Hints { get; init; }

    /// <summary>Null for the product's own name.</summary>
    public string? Author { get; init; }

    private CopyOptions Options =>
        new()
        {
            Kind = CopyKind.Commented,
            Author = Author ?? CopyOptions.DefaultAuthor,
            Hints = Hints,
            Language = language,
        };

    public void Add(Document document, CheckedBlock block)
    {
        Begin(document);
        blocks.Add(block);
    }

    /// <summary>Returns the failure, if there is one, so that other files are still done.</summary>
    public MorphcheckerException? Write(Document document)
    {
        Begin(document);
        try
        {
            string target = targets[document];
            AtomicFile.Write(
                target,
                stream => Copy.Write(stream, document, blocks, Options, target),
                createFolder: true
            );
            return null;
        }
        catch (MorphcheckerException e)
        {
            return e;
        }
    }

    private void Begin(Document document)
    {
        if (current != document)
        {
            current = document;
            blocks.Clear();
        }
    }
}
