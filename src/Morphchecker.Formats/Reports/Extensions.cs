namespace Morphchecker.Formats.Reports;

/// <summary>The format that an output file's name asks for.</summary>
internal static class Extensions
{
    /// <summary>Null for a name that asks for none. A format that the command cannot write is refused.</summary>
    public static string? FormatOf(string? path, string[] formats)
    {
        string extension = Path.GetExtension(path)?.ToLowerInvariant() ?? "";
        string? format = extension switch
        {
            ".html" or ".htm" => "html",
            ".jsonl" or ".ndjson" or ".json" => "jsonl",
            ".tsv" when formats.Contains("anki") => "anki",
            ".tsv" when !formats.Contains("tsv") => "csv",
            ".csv" or ".tsv" or ".xlsx" or ".gift" or ".anki" => extension[1..],
            ".docx" or ".doc" or ".odt" or ".rtf" or ".pdf" or ".xls" or ".ods" => extension[1..],
            ['.', .. var named] when formats.Contains(named) => named,
            _ => null,
        };
        return format is null || formats.Contains(format)
            ? format
            : throw new MorphcheckerException(
                new Message(
                    "reports.wrong-extension",
                    ("file", path),
                    ("extension", extension),
                    ("formats", string.Join(", ", formats))
                )
            );
    }

    public static char? SeparatorOf(string? path) =>
        ".tsv".Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase) ? '\t' : null;
}
