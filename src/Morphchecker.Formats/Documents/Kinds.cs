namespace Morphchecker.Formats.Documents;

/// <summary>The kinds of file, by the names that --input takes.</summary>
internal static class Kinds
{
    public const string Text = "text";
    public const string Markdown = "markdown";
    public const string Html = "html";
    public const string Csv = "csv";
    public const string JsonLines = "jsonl";
    public const string Docx = "docx";
    public const string Odt = "odt";
    public const string Rtf = "rtf";
    public const string Pdf = "pdf";
    public const string Xlsx = "xlsx";
    public const string Srt = "srt";
    public const string Vtt = "vtt";
    public const string Latex = "latex";
    public const string Commit = "commit";

    public static string[] All =>
        [Text, Markdown, Html, Csv, JsonLines, Docx, Odt, Rtf, Pdf, Xlsx, Srt, Vtt, Latex, Commit];

    /// <summary>Null for plain text, and for a name that says nothing.</summary>
    public static string? Of(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".md" or ".markdown" => Markdown,
            ".html" or ".htm" or ".xhtml" => Html,
            ".csv" or ".tsv" => Csv,
            ".jsonl" or ".ndjson" => JsonLines,
            ".docx" or ".docm" or ".dotx" => Docx,
            ".odt" or ".ott" => Odt,
            ".rtf" => Rtf,
            ".pdf" => Pdf,
            ".xlsx" or ".xlsm" => Xlsx,
            ".srt" => Srt,
            ".vtt" => Vtt,
            ".tex" or ".ltx" => Latex,
            _ => Path.GetFileName(path) is "COMMIT_EDITMSG" or "MERGE_MSG" or "TAG_EDITMSG" ? Commit : null,
        };

    /// <summary>Whether the text is taken out of such a file, as opposed to the file being text itself.</summary>
    public static bool IsRich(string? kind) => kind is Docx or Odt or Rtf or Pdf or Xlsx;

    /// <summary>Whether such a file can hold comments and tracked changes.</summary>
    public static bool TakesMarks(string? kind) => kind is Docx or Odt;
}
