using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>Tells a file by its content: students rename files, and some programs save RTF as .doc.</summary>
internal static class Signatures
{
    private const int HeadLength = 64;

    /// <summary>Null if the content does not say. The stream is left where it was.</summary>
    public static string? KindOf(Stream stream, string name)
    {
        long start = stream.Position;
        try
        {
            ReadOnlySpan<byte> head = Read(stream, HeadLength);
            return head switch
            {
                _ when head.StartsWith("%PDF-"u8) => Kinds.Pdf,
                _ when head.StartsWith(@"{\rtf"u8) => Kinds.Rtf,
                [0x50, 0x4B, 3, 4, ..] => KindOfArchive(stream),
                [0xD0, 0xCF, 0x11, 0xE0, ..] when HoldsEncryptedPackage(stream, head) =>
                    throw new MorphcheckerException(new Message("files.encrypted", ("file", name))),
                _ => null,
            };
        }
        catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            // The reader that the name chooses will meet the same fault, and say what it is.
            return null;
        }
        finally
        {
            stream.Position = start;
        }
    }

    public static byte[] Read(Stream stream, int count)
    {
        byte[] bytes = new byte[count];
        return bytes[..stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false)];
    }

    private static string? KindOfArchive(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.GetEntry("mimetype") is { } entry)
        {
            using var type = entry.Open();
            return Read(type, HeadLength).AsSpan().IndexOf("opendocument.text"u8) >= 0 ? Kinds.Odt : null;
        }

        return zip.GetEntry("word/document.xml") is not null ? Kinds.Docx
            : zip.GetEntry("xl/workbook.xml") is not null ? Kinds.Xlsx
            : null;
    }

    // A Word or Excel file with a password is wrapped in the container of the old formats, under this name.
    private static bool HoldsEncryptedPackage(Stream stream, ReadOnlySpan<byte> head)
    {
        const int SectorShiftAt = 0x1E;
        const int DirectoryAt = 0x30;
        const int DirectoryLength = 1 << 14;
        if (head.Length < HeadLength || head[SectorShiftAt] is not (9 or 12))
        {
            return false;
        }

        long directory = (BinaryPrimitives.ReadUInt32LittleEndian(head[DirectoryAt..]) + 1L) << head[SectorShiftAt];
        stream.Position = Math.Min(directory, stream.Length);
        return Read(stream, DirectoryLength).AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0;
    }
}
