namespace Morphchecker.Text;

/// <summary>Recognises files that are not text, to tell the user what they are and what to do.</summary>
internal static class FileKinds
{
    private const string Picture =
        "this is a picture, not text; type the text in, or run it through text recognition first";

    /// <summary>The advice for a file that starts with a known signature, or null.</summary>
    public static string? BySignature(ReadOnlySpan<byte> start) =>
        start switch
        {
            _ when start.StartsWith("%PDF-"u8) =>
                "this is a PDF file; copy its text into a .txt or .docx file, or convert it with pdftotext",
            _ when start.StartsWith(@"{\rtf"u8) =>
                "this is an RTF file; open it in Word or LibreOffice and save it as .docx",
            [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                "this is an old Word or Excel file (.doc, .xls), or one with a password; open it and save it as .docx or .csv without a password",
            [0x50, 0x4B, 3, 4, ..] =>
                "this is a zip archive or an office file (.xlsx, .odt, .pages), not plain text; unpack it, or save it as .txt, .csv or, for check, .docx",
            [0x89, 0x50, 0x4E, 0x47, ..]
            or [0xFF, 0xD8, 0xFF, ..]
            or [0x49, 0x49, 0x2A, 0, ..]
            or [0x4D, 0x4D, 0, 0x2A, ..] => Picture,
            _ when start.StartsWith("GIF89a"u8)
                    || start.StartsWith("GIF87a"u8)
                    || (
                        start.Length > 12 && (start[8..].StartsWith("WEBPV"u8) || start[4..].StartsWith("ftyphei"u8))
                    ) => Picture,
            [0x1F, 0x8B, ..]
            or [0xFD, 0x37, 0x7A, 0x58, 0x5A, ..]
            or [0x37, 0x7A, 0xBC, 0xAF, ..]
            or [0x52, 0x61, 0x72, 0x21, 0x1A, ..] => "this is a compressed file; unpack it first",
            _ => null,
        };

    public static bool IsBinary(ReadOnlySpan<byte> start)
    {
        start = start[..Math.Min(start.Length, 4096)];
        int controls = 0;
        foreach (byte b in start)
        {
            controls += b < 9 || b is > 13 and < 26 ? 1 : 0;
        }

        return start.Contains((byte)0) || controls > 2 + (start.Length / 50);
    }
}
