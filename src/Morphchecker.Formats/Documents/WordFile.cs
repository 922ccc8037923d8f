using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>A .docx file: its text with a line for each paragraph, and copies of it with comments or corrections.</summary>
internal sealed class WordFile
{
    private const int MaxDepth = 200;

    private readonly byte[] bytes;

    public WordFile(Stream stream, string name, long maxSize)
    {
        try
        {
            bytes = Load(stream, name, maxSize);
            using var package = WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);
            Text = new WordRuns(package).Text;
        }
        catch (Exception e)
            when (e
                    is InvalidDataException
                        or OpenXmlPackageException
                        or FormatException
                        or XmlException
                        or InvalidOperationException
                        or IOException
                        or ArgumentException
            )
        {
            throw new MorphcheckerException(
                $"{name}: this is not a Word file, or a damaged one; open it in Word or LibreOffice and save it again as .docx",
                e
            );
        }
    }

    public string Text { get; }

    /// <summary>Writes a copy with a comment on each stretch of <see cref="Text"/>, given in order.</summary>
    public void WriteWithComments(Stream target, List<Change> notes) => WriteCopy(target, (package, runs) =>
        {
            var main = package.MainDocumentPart!;
            var comments = (
                main.WordprocessingCommentsPart ?? main.AddNewPart<WordprocessingCommentsPart>("rIdMorphchecker")
            ).Comments ??= new Comments();
            int first =
                1
                + comments
                    .Elements<Comment>()
                    .Select(comment => int.TryParse(comment.Id, out int id) ? id : 0)
                    .DefaultIfEmpty(0)
                    .Max();
            comments.Append(
                notes.Select(
                    (note, i) =>
                        new Comment(
                            note.Text.Split('\n').Select(line => new Paragraph(new Run(WordRuns.Preserved(line))))
                        )
                        {
                            Id = $"{first + i}",
                            Author = "Morphchecker",
                            Initials = "M",
                        }
                )
            );
            for (int i = notes.Count - 1; i >= 0; i--)
            {
                string id = $"{first + i}";
                var (start, end) = runs.Isolate(notes[i].Start, notes[i].End);
                start.InsertBeforeSelf(new CommentRangeStart { Id = id });
                end.InsertAfterSelf(new CommentRangeEnd { Id = id })
                    .InsertAfterSelf(new Run(new CommentReference { Id = id }));
            }
        });

    /// <summary>Writes a copy with changes to <see cref="Text"/>, given in order.</summary>
    public void WriteWithChanges(Stream target, List<Change> changes) =>
        WriteCopy(target, (_, runs) => Enumerable.Reverse(changes).ToList().ForEach(runs.Apply));

    private static byte[] Load(Stream stream, string name, long maxSize)
    {
        var copy = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; copy.Length <= maxSize && (count = stream.Read(buffer)) > 0; )
        {
            copy.Write(buffer, 0, count);
        }

        byte[] bytes = copy.ToArray();
        if (bytes is not [0x50, 0x4B, ..] && FileKinds.BySignature(bytes) is { } advice)
        {
            throw new MorphcheckerException($"{name}: {advice}");
        }

        using var zip = bytes.Length <= maxSize ? new ZipArchive(copy) : null;
        if (zip is null || zip.Entries.Sum(entry => (double)entry.Length) > maxSize)
        {
            throw new MorphcheckerException(
                $"{name}: a Word file may unpack to {maxSize / 1_000_000} MB at most; remove its pictures, or save it as .txt"
            );
        }

        // The document model is built by recursion, and a stack overflow cannot be caught.
        foreach (
            var entry in zip.Entries.Where(entry =>
                entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && entry.Length > 0
            )
        )
        {
            using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
            while (xml.Read())
            {
                if (xml.Depth > MaxDepth)
                {
                    throw new MorphcheckerException(
                        $"{name}: {entry.FullName} is nested more than {MaxDepth} levels deep"
                    );
                }
            }
        }

        return bytes;
    }

    private void WriteCopy(Stream target, Action<WordprocessingDocument, WordRuns> change)
    {
        using var copy = new MemoryStream();
        copy.Write(bytes);
        using (var package = WordprocessingDocument.Open(copy, isEditable: true))
        {
            change(package, new WordRuns(package));
        }

        copy.WriteTo(target);
    }
}
