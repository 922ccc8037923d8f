using Morphchecker.Formats.Documents;
using Morphchecker.Storage;

namespace Morphchecker.Formats.Reports;

/// <summary>Writes a copy of each Word file with its findings as comments.</summary>
internal sealed class CommentedCopies
{
    private readonly Dictionary<Document, string> targets;
    private readonly Language language;
    private readonly List<Change> notes = [];
    private Document? current;
    private int offset;

    public CommentedCopies(string path, List<Document> documents, Language language)
    {
        this.language = language;
        bool folder = documents.Count > 1 || Directory.Exists(path) || Document.KindOf(path) != "docx";
        targets = documents
            .Where(document => document.Kind == "docx")
            .ToDictionary(document => document, document => folder ? Path.Join(path, document.Input.Below) : path);
        if (targets.Count == 0)
        {
            throw new MorphcheckerException(
                "--comments needs a Word file (.docx); for other files, --format html gives a report to hand back"
            );
        }

        foreach (var same in targets.GroupBy(target => target.Value))
        {
            Inputs.Protect(
                [.. same.Select(target => target.Key.Input)],
                same.Count() == 1
                    ? same.Key
                    : throw new MorphcheckerException(
                        $"{same.Key}: two files would be copied here; name the folder that holds both"
                    )
            );
        }
    }

    public void Add(Document document, CheckedBlock block)
    {
        Begin(document);
        notes.AddRange(
            block
                .Findings.Where(_ => document.Kind == "docx")
                .Select(finding => new Change(
                    offset + finding.Offset,
                    offset + finding.Offset + finding.Length,
                    PlainText.Printable(
                        TypeNames.Of(finding.Type, language)
                            + (
                                finding.Suggestions is [[_, ..], ..]
                                    ? ": " + string.Join(" / ", finding.Suggestions.Take(3))
                                    : ""
                            )
                    )
                        + "\n"
                        + PlainText.Printable(finding.Message)
                ))
        );
        offset += block.Block.Text.Length;
    }

    /// <summary>Returns the failure, if there is one, so that other files are still done.</summary>
    public MorphcheckerException? Write(Document document)
    {
        Begin(document);
        try
        {
            if (targets.TryGetValue(document, out string? target))
            {
                AtomicFile.Write(target, stream => document.Word!.WriteWithComments(stream, notes), createFolder: true);
            }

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
            (current, offset) = (document, 0);
            notes.Clear();
        }
    }
}
