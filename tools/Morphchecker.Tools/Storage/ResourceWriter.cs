using System.IO.Hashing;
using System.Runtime.InteropServices;
using Morphchecker.Storage;

namespace Morphchecker.Tools.Storage;

/// <summary>Writes the sections that <see cref="ResourceFile"/> reads, in the same order.</summary>
internal sealed class ResourceWriter
{
    private readonly List<byte> body = [];

    public ResourceWriter Array<T>(IEnumerable<T> items)
        where T : unmanaged
    {
        var bytes = MemoryMarshal.AsBytes<T>(items.ToArray().AsSpan());
        body.AddRange(BitConverter.GetBytes((long)bytes.Length));
        body.AddRange(bytes);
        body.AddRange(new byte[-bytes.Length & 7]);
        return this;
    }

    public ResourceWriter Rows<T>(IEnumerable<IEnumerable<T>> rows)
        where T : unmanaged
    {
        List<T> items = [];
        List<int> starts = [0];
        foreach (var row in rows)
        {
            items.AddRange(row);
            starts.Add(items.Count);
        }

        return Array(items).Array(starts);
    }

    public ResourceWriter Automaton(IEnumerable<KeyValuePair<string, int>> entries) =>
        Array(AutomatonBuilder.Build(entries));

    /// <summary>Writes a <see cref="HashedTable"/>.</summary>
    public ResourceWriter Hashed(IEnumerable<(ulong Hash, int Value)> entries, int valueBits, bool keepOrder = false)
    {
        // An entry that is put in early is found at the first probe.
        var sorted = (keepOrder ? entries : entries.OrderBy(e => e.Hash)).ToList();
        var table = new uint[(int)(sorted.Count / 0.75) + 2];
        foreach (var (hash, value) in sorted)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)value, 1u << valueBits);
            int i = Hashing.Bucket(hash, table.Length);
            while (table[i] != 0)
            {
                i = (i + 1) % table.Length;
            }

            table[i] = (HashedTable.Fingerprint(hash, valueBits) << valueBits) | (uint)value;
        }

        return Array([valueBits]).Array(table);
    }

    /// <summary>Saves into the folder that the tools read their resources from.</summary>
    public void Save(Resources resources, string name)
    {
        SaveAs(Path.Combine(resources.Folder!, name + ".bin"));
        Log.Line($"wrote {name}.bin, {body.Count / 1e6:F2} MB");
    }

    public void SaveAs(string path) => Write(path, CollectionsMarshal.AsSpan(body));

    /// <summary>Puts a header and a trailer round sections.</summary>
    public static void Write(string path, ReadOnlySpan<byte> sections)
    {
        byte[] content = [.. new byte[ResourceFile.HeaderSize], .. sections];
        byte[] trailer = BlockChecksums.TrailerOf(content);
        using (var header = new BinaryWriter(new MemoryStream(content)))
        {
            header.Write(ResourceFile.Magic);
            header.Write(ResourceFile.FormatVersion);
            header.Write(XxHash3.HashToUInt64(trailer));
        }

        AtomicFile.Write(path, stream => stream.Write([.. content, .. trailer]));
    }
}
