using System.Text;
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
    /// <summary>Of a Word file, in bytes.</summary>
    public long MaxUnpackedSize { get; init; } = 200_000_000;
}

/// <summary>A file of any supported kind, as blocks of prose.</summary>
internal sealed class Document(Input input, ReadOptions options, Func<string, Stream> open)
{
    /// <summary>Markdown and HTML are parsed whole.</summary>
    public const int MaxMarkupLength = 20_000_000;

    public static readonly string[] Kinds = ["text", "markdown", "html", "csv", "jsonl", "docx"];

    private TextDecoder? decoder;

    public Input Input => input;

    public string Path => input.Path;

    public string Name => Input.NameOf(Path);

    public string Kind { get; } =
        options.Kind
        ?? KindOf(input.Path)
        ?? (
            options.Columns is [_, ..] ? "csv"
            : options.Field is null ? "text"
            : "jsonl"
        );

    /// <summary>Of what has been read so far.</summary>
    public Encoding Encoding => decoder?.Encoding ?? EncodingDetector.Utf8;

    public byte[] Mark => decoder?.Mark ?? [];

    /// <summary>Once read, if it is a Word file.</summary>
    public WordFile? Word { get; set; }

    /// <summary>Null for plain text.</summary>
    public static string? KindOf(string path) =>
        System.IO.Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".md" or ".markdown" => "markdown",
            ".html" or ".htm" or ".xhtml" => "html",
            ".csv" or ".tsv" => "csv",
            ".jsonl" or ".ndjson" => "jsonl",
            ".docx" => "docx",
            _ => null,
        };

    public IEnumerable<Block> Read()
    {
        using var stream = open(Path);
        decoder = Kind == "docx" ? null : new TextDecoder(stream, Name, options.Encoding);
        if (Kind == "text")
        {
            foreach (string text in Blocks.Read(decoder!))
            {
                yield return new Block(text, text);
            }

            yield break;
        }

        foreach (var block in ReadMarkedUp(stream))
        {
            yield return block;
        }
    }

    private IEnumerable<Block> ReadMarkedUp(Stream stream) =>
        Kind switch
        {
            "docx" => Blocks
                .Read(new StringReader((Word = new WordFile(stream, Name, options.MaxUnpackedSize)).Text))
                .Select(text => new Block(text, text)),
            "csv" => new Table(decoder!, Name, options.Columns ?? [], options.Separator, "--column").ToBlocks(),
            "jsonl" => JsonLines.Read(decoder!, options.Field ?? "text"),
            _ => ReadWhole() is var source && Kind == "html"
                ? HtmlProse.Of(source).ToBlocks(source)
                : MarkdownProse.Of(source, Name).ToBlocks(source),
        };

    private string ReadWhole()
    {
        var whole = new StringBuilder();
        foreach (string text in Blocks.Read(decoder!))
        {
            if (whole.Append(text).Length > MaxMarkupLength)
            {
                throw new MorphcheckerException(
                    $"{Name}: Markdown and HTML may have up to {MaxMarkupLength:N0} characters; split the file, or read it with --input text"
                );
            }
        }

        return whole.ToString();
    }
}
