using System.Text;
using Morphchecker.Formats.Markups;
using Morphchecker.Formats.Office;
using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>How to read the files of a call.</summary>
internal sealed record ReadOptions(
    Encoding? Encoding = null,
    string? Kind = null,
    string[]? Columns = null,
    char? Separator = null,
    string? Field = null
)
{
    /// <summary>Of a Word, ODT, XLSX, RTF or PDF file, in bytes.</summary>
    public long MaxUnpackedSize { get; init; } = 200_000_000;
}

/// <summary>A file of any supported kind, as blocks of prose. It holds nothing open between readings.</summary>
internal sealed class Document(Input input, ReadOptions options, Func<string, Stream> open)
{
    /// <summary>Markup is parsed whole.</summary>
    public const int MaxMarkupLength = 20_000_000;

    private Func<Encoding?> encodingSoFar = () => null;
    private string? given;
    private Spool? spool;

    public Input Input => input;

    public ReadOptions Options => options;

    public string Path => input.Path;

    public string Name => Input.NameOf(Path);

    /// <summary>One of <see cref="Kinds"/>. Reading corrects it if the file is not what its name says.</summary>
    public string Kind { get; private set; } = options.Kind ?? Kinds.Of(input.Path) ?? KindByOptions(options);

    /// <summary>Of what has been read so far.</summary>
    public Encoding Encoding => encodingSoFar() ?? EncodingDetector.Utf8;

    public byte[] Mark { get; private set; } = [];

    /// <summary>What the last reading left out, for the user to know.</summary>
    public IReadOnlyList<Message> Notices { get; private set; } = [];

    public static Document FromPath(string path, ReadOptions? options = null) =>
        new(new Input(path, System.IO.Path.GetFileName(path)), options ?? new(), TextFile.Open);

    /// <summary>The name only says what kind of file it is; nothing is opened by it.</summary>
    public static Document FromBytes(string name, byte[] bytes, ReadOptions? options = null) =>
        new(new Input(name, name), options ?? new(), _ => new MemoryStream(bytes, writable: false));

    /// <summary>For text that is decoded already, as an editor's is. Offsets count in this very string.</summary>
    /// <param name="name">For messages, and for the kind if none is given.</param>
    /// <param name="text">The source.</param>
    /// <param name="kind">Any of <see cref="Kinds"/> that is text itself.</param>
    public static Document FromText(string name, string text, string? kind = null)
    {
        kind ??= Kinds.Of(name);
        var read = new ReadOptions(EncodingDetector.Utf8, kind is null || Kinds.IsRich(kind) ? Kinds.Text : kind);
        return new Document(new Input(name, name), read, _ => new MemoryStream(Encoding.UTF8.GetBytes(text)))
        {
            given = text,
        };
    }

    public IEnumerable<Block> Read()
    {
        if (given is not null && Kind is not (Kinds.Csv or Kinds.JsonLines))
        {
            return Kind == Kinds.Text ? Plain(new StringReader(given)) : ProseOf(given).ToBlocks(given);
        }

        return ReadFile();
    }

    /// <summary>A reader of the file if it is plain text, for a caller that cuts it into blocks itself.</summary>
    public TextDecoder? OpenPlainText()
    {
        if (Kind != Kinds.Text)
        {
            return null;
        }

        var stream = Open();
        if (Kind == Kinds.Text)
        {
            return Decode(stream);
        }

        stream.Dispose();
        return null;
    }

    /// <summary>Reads and checks on the caller's thread.</summary>
    public IEnumerable<CheckedBlock> Check(Checker checker, CancellationToken cancellation = default) =>
        Read().Select(block => CheckedBlock.Of(block, checker, tokenized: false, cancellation));

    /// <summary>The file as tables: one of CSV or JSON Lines, or the sheets that have these columns.</summary>
    /// <param name="columns">Names in the header, or numbers from 1.</param>
    /// <param name="flags">The options that name them, for the message about a missing one.</param>
    public IEnumerable<Sheet> Sheets(string[] columns, string flags)
    {
        using var stream = Open();
        if (Kind == Kinds.Xlsx)
        {
            using var workbook = (Workbook)RichFile.Open(RichSource(stream), [], null);
            foreach (var sheet in workbook.Sheets(columns, flags))
            {
                yield return sheet;
            }

            yield break;
        }

        yield return Kind == Kinds.JsonLines
            ? JsonRecords.ToSheet(Decode(stream), columns, flags)
            : new Table(Decode(stream), Name, columns, options.Separator, flags).ToSheet();
    }

    /// <summary>The sentences of a Word or ODT file before and after its tracked changes.</summary>
    /// <param name="author">Whose changes count; null for everyone's.</param>
    public Revisions Revisions(string? author = null)
    {
        using var stream = Open();
        if (!Kinds.TakesMarks(Kind))
        {
            throw new MorphcheckerException(new Message("files.no-revisions", ("file", Name)));
        }

        var revisions = new Revisions(author);
        OpenRich(stream, revisions).Dispose();
        return revisions;
    }

    /// <summary>Opens a file of a rich kind again, to write a copy of it.</summary>
    public RichFile OpenRich() => OpenRich(Open(), null);

    private static string KindByOptions(ReadOptions options) =>
        options switch
        {
            { Columns: [_, ..] } => Kinds.Csv,
            { Field: not null } => Kinds.JsonLines,
            _ => Kinds.Text,
        };

    private static IEnumerable<Block> Plain(TextReader reader) =>
        Blocks.Read(reader).Select(text => new Block(text, text));

    private IEnumerable<Block> ReadFile()
    {
        using var stream = Open();
        IEnumerable<Block> blocks;
        if (Kinds.IsRich(Kind))
        {
            using var file = OpenRich(stream, null);
            (blocks, Notices) = (file.Text.ToBlocks(), file.Text.Notices);
        }
        else
        {
            blocks = ReadText(Decode(stream));
        }

        foreach (var block in blocks)
        {
            yield return block;
        }
    }

    private Stream Open()
    {
        var stream = spool?.Open() ?? open(Path);
        try
        {
            if (options.Kind is null && stream.CanSeek)
            {
                Kind = Signatures.KindOf(stream, Name) ?? Kind;
            }

            // A pipe can be read only once and only forwards.
            if (spool is null && Kinds.IsRich(Kind) && (!stream.CanSeek || Path == Input.Standard))
            {
                spool = new Spool(stream, Name, options.MaxUnpackedSize);
                stream.Dispose();
                return spool.Open();
            }

            return stream;
        }
        catch (MorphcheckerException)
        {
            stream.Dispose();
            throw;
        }
    }

    private TextDecoder Decode(Stream stream)
    {
        var decoder = new TextDecoder(stream, Name, options.Encoding);
        (Mark, encodingSoFar) = (decoder.Mark, () => decoder.Encoding);
        return decoder;
    }

    private RichSource RichSource(Stream stream) => new(stream, Name, Kind, options.MaxUnpackedSize);

    private RichFile OpenRich(Stream stream, Revisions? revisions) =>
        RichFile.Open(RichSource(stream), options.Columns ?? [], revisions);

    private IEnumerable<Block> ReadText(TextDecoder reader)
    {
        switch (Kind)
        {
            case Kinds.Text:
                return Plain(reader);
            case Kinds.Csv:
                return new Table(reader, Name, options.Columns ?? [], options.Separator, "--column").ToBlocks();
            case Kinds.JsonLines:
                return JsonLines.Read(reader, options.Field ?? "text");
            default:
                string source = ReadWhole(reader);
                return ProseOf(source).ToBlocks(source);
        }
    }

    private Prose ProseOf(string source) =>
        Kind switch
        {
            Kinds.Html => HtmlProse.Of(source),
            Kinds.Latex => LatexProse.Of(source),
            Kinds.Commit => CommitProse.Of(source),
            Kinds.Srt or Kinds.Vtt => SubtitleProse.Of(source, Name),
            _ => MarkdownProse.Of(source, Name),
        };

    private string ReadWhole(TextDecoder reader)
    {
        var whole = new StringBuilder();
        foreach (string text in Blocks.Read(reader))
        {
            if (whole.Append(text).Length > MaxMarkupLength)
            {
                throw new MorphcheckerException(
                    new Message("files.markup-too-long", ("file", Name), ("millions", MaxMarkupLength / 1_000_000))
                );
            }
        }

        return whole.ToString();
    }
}
