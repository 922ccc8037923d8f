using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>A link from one part of a Word or Excel file to another. The type is the last word of its URI.</summary>
internal sealed record Relationship(string Id, string Type, string Part);

/// <summary>The zip archive of an office file. XML is loaded when asked for; pictures are streamed.</summary>
internal sealed class Package
{
    public const string OdfTypePart = "mimetype";

    /// <summary>XML takes about ten times its size in memory.</summary>
    private const long MaxXmlSize = 64_000_000;

    /// <summary>XML is walked by recursion, and a stack overflow cannot be caught.</summary>
    private const int MaxDepth = 200;

    /// <summary>A part that shrank by less is not worth compressing again.</summary>
    private const double Incompressible = 0.9;

    private static readonly DateTimeOffset Epoch = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly RichSource source;
    private readonly List<ZipArchiveEntry> entries;
    private readonly Dictionary<string, ZipArchiveEntry> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, XDocument> loaded = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<XDocument> changed = [];
    private long xmlSize;

    public Package(RichSource source)
    {
        this.source = source;

        // An entry never gives more than the size that it declares.
        entries = [.. new ZipArchive(source.Stream, ZipArchiveMode.Read, leaveOpen: true).Entries];
        if (entries.Sum(entry => (double)Math.Max(entry.Length, entry.CompressedLength)) > source.MaxSize)
        {
            throw source.TooLarge();
        }

        if (entries.Exists(entry => entry.IsEncrypted))
        {
            throw source.Encrypted();
        }

        entries.ForEach(entry => byName.TryAdd(NameOf(entry), entry));
    }

    /// <summary>Writes a new archive of text parts, in this order.</summary>
    public static void Create(Stream target, params IEnumerable<(string Name, Action<TextWriter> Write)> parts) =>
        WriteArchive(target, zip =>
        {
            foreach (var (name, write) in parts)
            {
                using var writer = new StreamWriter(Begin(zip, name, Epoch, compress: true));
                write(writer);
            }
        });

    public static string RelationshipsOf(string part) => $"{FolderOf(part)}_rels/{part[FolderOf(part).Length..]}.rels";

    public static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];

    public bool Has(string part) => byName.ContainsKey(part) || loaded.ContainsKey(part);

    /// <summary>The root of a part, or null if there is none. Changes to it are saved with the copy.</summary>
    public XElement? Load(string? part)
    {
        if (part is null || loaded.ContainsKey(part) || !byName.TryGetValue(part, out var entry) || entry.Length == 0)
        {
            return loaded.GetValueOrDefault(part ?? "")?.Root;
        }

        xmlSize += entry.Length;
        var document = xmlSize <= MaxXmlSize ? Parse(entry) : throw source.TooMuchText(MaxXmlSize);
        document.Changed += (_, _) => changed.Add(document);
        loaded[part] = document;
        return document.Root;
    }

    public XElement Add(string part, XElement root)
    {
        changed.Add(loaded[part] = new XDocument(root));
        return root;
    }

    /// <param name="part">Empty for the package itself.</param>
    public List<Relationship> Relationships(string part) =>
        [
            .. from link in Load(RelationshipsOf(part))?.Elements() ?? []
            where (string?)link.Attribute("TargetMode") != "External"
            let type = (string?)link.Attribute("Type") ?? ""
            select new Relationship(
                (string?)link.Attribute("Id") ?? "",
                type[(type.LastIndexOf('/') + 1)..],
                Resolve(part, (string?)link.Attribute("Target") ?? "")
            ),
        ];

    public string? Related(string part, string type) => Relationships(part).Find(link => link.Type == type)?.Part;

    public void Save(Stream target) => WriteArchive(target, zip =>
        {
            var parts = entries.Where(entry => byName[NameOf(entry)] == entry);
            foreach (var entry in parts.OrderBy(entry => entry.FullName != OdfTypePart))
            {
                bool isChanged = loaded.TryGetValue(NameOf(entry), out var document) && changed.Contains(document);
                bool compress = isChanged || entry.CompressedLength < Incompressible * entry.Length;
                using var stream = Begin(zip, NameOf(entry), entry.LastWriteTime, compress);
                if (isChanged)
                {
                    Write(document!, stream);
                }
                else
                {
                    Unpack(entry, stream);
                }
            }

            foreach (var (name, document) in loaded.Where(part => !byName.ContainsKey(part.Key)))
            {
                using var stream = Begin(zip, name, Epoch, compress: true);
                Write(document, stream);
            }
        });

    private static string NameOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private static string Resolve(string from, string target)
    {
        var path = new List<string>();
        foreach (
            string step in Uri.UnescapeDataString(target is ['/', ..] ? target : FolderOf(from) + target).Split('/')
        )
        {
            if (step == ".." && path.Count > 0)
            {
                path.RemoveAt(path.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                path.Add(step);
            }
        }

        return string.Join('/', path);
    }

    // Into a pipe, sizes would be written after their data, which office programs refuse for a stored part.
    private static void WriteArchive(Stream target, Action<ZipArchive> write)
    {
        using var buffer = target.CanSeek ? null : new FileStream(Spool.CreateFile(), FileAccess.ReadWrite);
        using (var zip = new ZipArchive(buffer ?? target, ZipArchiveMode.Create, leaveOpen: true))
        {
            write(zip);
        }

        buffer?.Seek(0, SeekOrigin.Begin);
        buffer?.CopyTo(target);
    }

    private static Stream Begin(ZipArchive zip, string name, DateTimeOffset time, bool compress)
    {
        var level = compress && name != OdfTypePart ? CompressionLevel.Optimal : CompressionLevel.NoCompression;
        var entry = zip.CreateEntry(name, level);
        entry.LastWriteTime = time;
        return entry.Open();
    }

    private static void Write(XDocument document, Stream stream)
    {
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(false),
            NewLineHandling = NewLineHandling.Entitize,
        };
        using var writer = XmlWriter.Create(stream, settings);
        document.Save(writer);
    }

    private XDocument Parse(ZipArchiveEntry entry)
    {
        using var bytes = new MemoryStream((int)entry.Length);
        Unpack(entry, bytes);
        XmlReader Reader()
        {
            bytes.Position = 0;
            return XmlReader.Create(bytes, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
        }

        try
        {
            using var probe = Reader();
            while (probe.Read())
            {
                if (probe.Depth > MaxDepth)
                {
                    throw source.TooDeep(entry.FullName, MaxDepth);
                }
            }

            using var reader = Reader();
            return XDocument.Load(reader, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException e)
        {
            throw source.Damaged(e);
        }
    }

    // A copy must not give a damaged part a sound checksum.
    private void Unpack(ZipArchiveEntry entry, Stream target)
    {
        const int BufferSize = 1 << 14;
        var checksum = new Crc32();
        byte[] buffer = new byte[BufferSize];
        try
        {
            using var stream = entry.Open();
            for (int count; (count = stream.Read(buffer)) > 0; )
            {
                checksum.Append(buffer.AsSpan(0, count));
                target.Write(buffer, 0, count);
            }
        }
        catch (InvalidDataException e)
        {
            throw source.Damaged(e);
        }

        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw source.Damaged();
        }
    }
}
