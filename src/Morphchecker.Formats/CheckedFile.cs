using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;
using Morphchecker.Storage;
using Morphchecker.Words;

namespace Morphchecker.Formats;

/// <summary>A file that has been checked: its findings, and marked copies of it.</summary>
public sealed class CheckedFile
{
    private readonly Document document;
    private readonly List<CheckedBlock> blocks;
    private readonly Language language;

    internal CheckedFile(Document document, Checker checker, CancellationToken cancellation)
    {
        (this.document, language) = (document, checker.Options.Language);
        blocks = [.. document.Check(checker, cancellation)];
        var notice = new LanguageNotice();
        blocks.ForEach(block => notice.Add(block.Scan));
        Notices = [.. document.Notices.Append(notice.Message).OfType<Message>().Select(text => text.In(language))];
        Findings = [.. Placed(blocks)];
    }

    /// <summary>The errors, in the order of the file.</summary>
    public IReadOnlyList<FileFinding> Findings { get; }

    /// <summary>What was not checked and why, such as a scanned page.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>Writes a copy, whole or not at all, in the format that the extension of the path names.</summary>
    /// <exception cref="MorphcheckerException">It cannot be written, or the file has changed since.</exception>
    public void Save(string path, CopyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        AtomicFile.Write(path, stream => WriteTo(stream, path, options));
    }

    /// <summary>Writes a copy in the format that the extension of the name asks for. The stream is left open.</summary>
    /// <exception cref="MorphcheckerException">The file has no such copy, or has changed since the check.</exception>
    public void WriteTo(Stream target, string name, CopyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(name);
        Copy.Write(target, document, blocks, (options ?? new()) with { Language = language }, name);
    }

    private static IEnumerable<FileFinding> Placed(List<CheckedBlock> blocks)
    {
        var position = Position.Start;
        int before = 0;
        foreach (var (block, _, findings) in blocks)
        {
            int done = 0;
            foreach (var finding in findings)
            {
                int start = block.StartOf(finding.Offset);
                (position, done) = (position.After(block.Source.AsSpan(done..start)), start);
                var cause = finding.Cause is { } word ? word with { Offset = word.Offset + before } : null;
                var shifted = finding with { Offset = finding.Offset + before, Cause = cause };
                yield return new FileFinding(shifted, position, block.PlaceOf(finding));
            }

            position = position.After(block.Source.AsSpan(done));
            before += block.Text.Length;
        }
    }
}

/// <summary>An error with its place in a file. What does not apply to the kind of file is null.</summary>
public sealed class FileFinding
{
    private readonly Position position;
    private readonly Place? place;

    internal FileFinding(Finding finding, Position position, Place? place) =>
        (Finding, this.position, this.place) = (finding, position, place);

    /// <summary>The error. Its offset counts in the file's prose, without markup.</summary>
    public Finding Finding { get; }

    /// <summary>From 1: the line of a text file, or the paragraph of a Word, ODT or RTF file.</summary>
    public long Line => position.Line;

    /// <summary>From 1, in UTF-16 units.</summary>
    public long Column => position.Column;

    /// <summary>The page of a PDF file, from 1.</summary>
    public int? Page => place?.Page;

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet => place?.Sheet;

    /// <summary>The cell of a table, such as B7.</summary>
    public string? Cell => place?.Cell;

    /// <summary>The number of a subtitle.</summary>
    public int? Cue => place?.Cue;
}
