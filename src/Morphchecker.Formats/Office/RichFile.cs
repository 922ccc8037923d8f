using System.Xml;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;
using Morphchecker.Text;

namespace Morphchecker.Formats.Office;

/// <summary>A seekable file of a rich kind, with what is needed to refuse it.</summary>
internal sealed record RichSource(Stream Stream, string Name, string Kind, long MaxSize)
{
    private const long Megabyte = 1_000_000;

    public MorphcheckerException Damaged(Exception? cause = null) =>
        new(new Message($"files.damaged-{Kind}", ("file", Name)), cause);

    public MorphcheckerException Encrypted() => new(new Message("files.encrypted", ("file", Name)));

    public MorphcheckerException TooLarge() =>
        new(new Message("files.too-large", ("file", Name), ("megabytes", MaxSize / Megabyte)));

    public MorphcheckerException TooMuchText(long limit) =>
        new(new Message("files.too-much-text", ("file", Name), ("megabytes", limit / Megabyte)));

    public MorphcheckerException TooDeep(string part, int limit) =>
        new(new Message("files.too-deep", ("file", Name), ("part", part), ("levels", limit)));
}

/// <summary>A file whose text has to be taken out of it: Word, ODT, XLSX, RTF or PDF.</summary>
internal abstract class RichFile(RichSource source, Revisions? revisions = null) : IDisposable
{
    private const int SignatureLength = 16;

    public FlowText Text { get; } = new(revisions);

    /// <summary>Whether its author has switched the tracking of changes on.</summary>
    public virtual bool TracksChanges => false;

    protected RichSource Source => source;

    /// <summary>Reads the file, and owns its stream from then on.</summary>
    public static RichFile Open(RichSource source, string[] columns, Revisions? revisions)
    {
        try
        {
            RefuseOtherKinds(source);
            return source.Kind switch
            {
                Kinds.Docx => new WordFile(source, revisions),
                Kinds.Odt => new OdtFile(source, revisions),
                Kinds.Xlsx => new Workbook(source, columns),
                Kinds.Rtf => new RtfFile(source),
                _ => new PdfFile(source),
            };
        }
        catch (Exception e) when (e is MorphcheckerException || IsDamage(e))
        {
            source.Stream.Dispose();
            if (e is MorphcheckerException)
            {
                throw;
            }

            throw source.Damaged(e);
        }
    }

    public static bool IsDamage(Exception e) =>
        e is InvalidDataException or XmlException or IOException or NotSupportedException;

    /// <summary>Writes one copy with the marks, which are in order and count in <see cref="Text"/>.</summary>
    public abstract void Write(Stream target, List<Mark> marks, Marking marking);

    public void Dispose() => source.Stream.Dispose();

    private static void RefuseOtherKinds(RichSource source)
    {
        if (source.Stream.Length > source.MaxSize)
        {
            throw source.TooLarge();
        }

        ReadOnlySpan<byte> head = Signatures.Read(source.Stream, SignatureLength);
        source.Stream.Position = 0;
        bool isRich = head.StartsWith("PK"u8) || head.StartsWith("%PDF"u8) || head.StartsWith(@"{\rtf"u8);
        if (!isRich && FileKinds.BySignature(head) is { } advice)
        {
            throw new MorphcheckerException(new Message("files.advice", ("file", source.Name), ("advice", advice)));
        }
    }
}
