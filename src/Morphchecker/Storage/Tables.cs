namespace Morphchecker.Storage;

/// <summary>The small text tables of resources/tables, embedded in the library. # starts a line of comment.</summary>
internal static class Tables
{
    public static List<string> Lines(string name)
    {
        using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream(name + ".txt")!);
        var lines = new List<string>();
        while (reader.ReadLine() is { } line)
        {
            if (line.Length > 0 && line[0] != '#')
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    public static string[] Words(string name) =>
        string.Join(' ', Lines(name)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
