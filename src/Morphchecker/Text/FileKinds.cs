namespace Morphchecker.Text;

/// <summary>Recognises files that are not text, to tell the user what they are and what to do.</summary>
internal static class FileKinds
{
    /// <summary>The advice for a file that starts with a known signature, or null.</summary>
    public static Message? BySignature(ReadOnlySpan<byte> start) =>
        start switch
        {
            _ when start.StartsWith("%PDF-"u8) => new Message("files.is-other-kind", ("kind", "PDF"), ("input", "pdf")),
            _ when start.StartsWith(@"{\rtf"u8) => new Message(
                "files.is-other-kind",
                ("kind", "RTF"),
                ("input", "rtf")
            ),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => new Message("files.is-old-office"),
            [0x50, 0x4B, 3, 4, ..] => new Message("files.is-archive"),
            [0x89, 0x50, 0x4E, 0x47, ..]
            or [0xFF, 0xD8, 0xFF, ..]
            or [0x49, 0x49, 0x2A, 0, ..]
            or [0x4D, 0x4D, 0, 0x2A, ..] => new Message("files.is-picture"),
            _ when start.StartsWith("GIF89a"u8)
                    || start.StartsWith("GIF87a"u8)
                    || (
                        start.Length > 12 && (start[8..].StartsWith("WEBPV"u8) || start[4..].StartsWith("ftyphei"u8))
                    ) => new Message("files.is-picture"),
            [0x1F, 0x8B, ..]
            or [0xFD, 0x37, 0x7A, 0x58, 0x5A, ..]
            or [0x37, 0x7A, 0xBC, 0xAF, ..]
            or [0x52, 0x61, 0x72, 0x21, 0x1A, ..] => new Message("files.is-compressed"),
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
