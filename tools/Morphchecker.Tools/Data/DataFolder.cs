using SharpCompress.Compressors.Xz;

namespace Morphchecker.Tools.Data;

/// <summary>The folder of training and development data, laid out as docs/data.md describes.</summary>
internal sealed class DataFolder(string root)
{
    public string PathOf(string name) => Path.Combine(root, name);

    public IEnumerable<string> Lines(string name)
    {
        using var file = File.OpenRead(PathOf(name));
        using var reader = new StreamReader(
            name.EndsWith(".xz", StringComparison.Ordinal) ? new XZStream(new BufferedStream(file)) : file
        );
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    public List<string[]> Rows(string name) => [.. Lines(name).Select(line => line.Split('\t'))];
}
