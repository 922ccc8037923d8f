using System.Text;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Server.Settings;

/// <summary>A file of the user's own words: one entry on a line, with # for comments.</summary>
internal static class WordList
{
    public static IEnumerable<string> Read(string path) =>
        TextFile.Lines(path).Select(line => line.Split('#')[0].Trim()).Where(entry => entry.Length > 0);

    /// <summary>Adds the words that the file lacks, in its own encoding and with its own line ends.</summary>
    public static void Add(string path, IEnumerable<string> words)
    {
        var (text, encoding) = File.Exists(path) ? Decode(path) : ("", EncodingDetector.Utf8);
        string lineEnd = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var unlisted = words.Except(text.Length == 0 ? [] : Read(path));
        string added = string.Concat(unlisted.Select(word => word + lineEnd));
        if (text is [.., not '\n'])
        {
            added = lineEnd + added;
        }

        byte[] bytes = [.. text.Length == 0 ? [] : File.ReadAllBytes(path), .. Encode(added, encoding, path)];
        AtomicFile.Write(path, stream => stream.Write(bytes), createFolder: true);
    }

    private static (string Text, Encoding Encoding) Decode(string path)
    {
        using var reader = new TextDecoder(TextFile.Open(path), path);
        string text = reader.ReadToEnd();
        return (text, text.Length == 0 ? EncodingDetector.Utf8 : reader.Encoding ?? EncodingDetector.Utf8);
    }

    private static byte[] Encode(string text, Encoding encoding, string path)
    {
        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        try
        {
            return strict.GetBytes(text);
        }
        catch (EncoderFallbackException e)
        {
            throw new MorphcheckerException(new Message("settings.narrow-encoding", ("file", path)), e);
        }
    }
}
