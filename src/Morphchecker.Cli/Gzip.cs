using System.IO.Compression;

namespace Morphchecker.Cli;

/// <summary>Files whose names end in .gz, as corpora often do.</summary>
internal static class Gzip
{
    public static bool Names(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    public static Stream Packing(Stream file) => new GZipStream(file, CompressionMode.Compress, leaveOpen: true);

    public static IEnumerable<string> Lines(Stream packed, string path, System.Text.Encoding? encoding)
    {
        using var unpacked = new GZipStream(packed, CompressionMode.Decompress);
        using var reader = Unpacking(path, () => new Text.TextDecoder(unpacked, path, encoding));
        using var lines = reader.Lines().GetEnumerator();
        while (Unpacking(path, lines.MoveNext))
        {
            yield return lines.Current;
        }
    }

    private static T Unpacking<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException e)
        {
            throw new MorphcheckerException(new Message("edits.not-gzip", ("file", path)), e);
        }
    }
}
