using System.IO.Hashing;
using System.Text;
using Morphchecker.Storage;

namespace Morphchecker.Tools.Pipeline;

/// <summary>
/// For each step, a hash of all that it read and wrote when it last ended. Contents count and dates do not, so the
/// stamps hold in any clone.
/// </summary>
internal sealed class Stamps
{
    public const string FileName = "stamps.txt";

    private readonly Job job;
    private readonly SortedDictionary<string, string> recorded = new(StringComparer.Ordinal);

    // The data does not change during a build, and several steps read the same large files.
    private readonly Dictionary<string, string> dataHashes = [];

    public Stamps(Job job)
    {
        this.job = job;
        foreach (string line in File.Exists(Location) ? File.ReadAllLines(Location) : [])
        {
            if (line.Split(' ') is [var name, var stamp])
            {
                recorded[name] = stamp;
            }
        }
    }

    private string Location => Path.Combine(job.Resources.Folder!, FileName);

    public bool IsCurrent(ToolCommand step) => recorded.GetValueOrDefault(step.Name) == StampOf(step);

    public void Record(ToolCommand step)
    {
        if (step.Writes.Select(ResourcePath).FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            throw new InvalidDataException($"{missing}: the step {step.Name} has not written it");
        }

        recorded[step.Name] = StampOf(step);
        string text = string.Concat(recorded.Select(entry => $"{entry.Key} {entry.Value}\n"));
        AtomicFile.Write(Location, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
    }

    private static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(XxHash3.Hash(bytes));

    private static string HashOfFile(string path) => File.Exists(path) ? Hash(File.ReadAllBytes(path)) : "none";

    private string ResourcePath(string name) => Path.Combine(job.Resources.Folder!, name + ".bin");

    private string StampOf(ToolCommand step)
    {
        var resources = step.Reads.Concat(step.Writes).Select(ResourcePath).Select(HashOfFile);
        var data = step.Data.SelectMany(DataFiles).Select(HashOfData);
        return Hash(Encoding.UTF8.GetBytes($"{step.Revision} {string.Join(' ', resources.Concat(data))}"));
    }

    private IEnumerable<string> DataFiles(string name)
    {
        string path = job.Data.PathOf(name);
        return Directory.Exists(path)
                ? Directory.GetFiles(path, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            : File.Exists(path) ? [path]
            : throw new FileNotFoundException($"{path}: no such data; docs/data.md describes the folder for --data");
    }

    private string HashOfData(string path) =>
        dataHashes.TryGetValue(path, out string? hash) ? hash : dataHashes[path] = HashOfFile(path);
}
