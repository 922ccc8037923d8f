namespace Morphchecker.Text;

/// <summary>Opens the files that users name, and says plainly why one cannot be opened.</summary>
internal static class TextFile
{
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string key = e switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "text.no-file",
                UnauthorizedAccessException => Directory.Exists(path) ? "text.is-folder" : "text.denied",
                _ => "text.cannot-open",
            };
            throw new MorphcheckerException(new Message(key, ("file", path), ("cause", e.Message)), e);
        }
    }

    public static IEnumerable<string> Lines(string path)
    {
        using var reader = new TextDecoder(Open(path), path);
        foreach (string line in reader.Lines())
        {
            yield return line;
        }
    }
}
