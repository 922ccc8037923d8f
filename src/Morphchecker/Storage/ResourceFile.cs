using System.IO.Hashing;
using System.IO.MemoryMappedFiles;

namespace Morphchecker.Storage;

/// <summary>
/// A compiled resource, mapped into memory: a header (magic, format version, checksum), sections that are read back
/// in the order they were written, and <see cref="BlockChecksums"/>. Version 1 has one checksum for all its sections.
/// </summary>
internal sealed unsafe class ResourceFile
{
    public const uint Magic = 0x4B48434D;
    public const int FormatVersion = 2;
    public const int OldestVersion = 1;
    public const int HeaderSize = 16;

    /// <summary>A section starts with its length in bytes, and is padded to a multiple of this.</summary>
    public const int Alignment = sizeof(long);

    private readonly string path;
    private readonly byte* start;
    private readonly int bodyEnd;
    private readonly BlockChecksums? checksums;
    private long position = HeaderSize;

    private ResourceFile(string path, byte* start, int size)
    {
        var header = *(Header*)start;
        if (header.Magic != Magic)
        {
            throw Damaged(path, new Message("storage.foreign"));
        }

        if (header.Version is < OldestVersion or > FormatVersion)
        {
            throw new MorphcheckerException(
                new Message("storage.version", ("path", path), ("version", header.Version), ("newest", FormatVersion))
            );
        }

        checksums = header.Version == OldestVersion ? null : BlockChecksums.Read(path, start, size, header.Checksum);
        bool isIntact =
            header.Version == OldestVersion
                ? MatchesWhole(new ReadOnlySpan<byte>(start, size), header)
                : checksums is not null;
        if (!isIntact)
        {
            throw Damaged(path, new Message("storage.checksum"));
        }

        this.path = path;
        this.start = start;
        bodyEnd = checksums?.BodyEnd ?? size;
        Version = header.Version;
    }

    /// <summary>Of the layout of this file, for a model whose sections have changed since.</summary>
    public int Version { get; }

    public static ResourceFile Open(string path)
    {
        try
        {
            return Map(path);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new MorphcheckerException(new Message("storage.missing", ("path", path)), e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new MorphcheckerException(new Message("storage.unreadable", ("path", path), ("cause", e.Message)), e);
        }
    }

    public static MorphcheckerException Damaged(string path, Message cause) =>
        new(new Message("storage.damaged", ("path", path), ("cause", cause)));

    public MappedArray<T> ReadArray<T>()
        where T : unmanaged
    {
        long room = bodyEnd - position - Alignment;
        long bytes = room >= 0 ? new MappedArray<long>((long*)(start + position), 1, checksums)[0] : -1;
        if (bytes < 0 || bytes > room || bytes % sizeof(T) != 0)
        {
            throw Damaged(path, new Message("storage.other-data"));
        }

        var section = new MappedArray<T>((T*)(start + position + Alignment), (int)(bytes / sizeof(T)), checksums);
        position += Alignment + bytes + (-bytes & (Alignment - 1));
        return section;
    }

    public JaggedArray<T> ReadRows<T>()
        where T : unmanaged => new(ReadArray<T>(), ReadArray<int>());

    private static bool MatchesWhole(ReadOnlySpan<byte> bytes, Header header) =>
        XxHash64.HashToUInt64(bytes[HeaderSize..]) == header.Checksum;

    private static ResourceFile Map(string path)
    {
        using var handle = File.OpenHandle(path, share: FileShare.Read | FileShare.Delete);
        long size = RandomAccess.GetLength(handle);
        if (size is < HeaderSize or > int.MaxValue)
        {
            throw Damaged(path, new Message("storage.size"));
        }

        const MemoryMappedFileAccess Access = MemoryMappedFileAccess.Read;
        using var map = MemoryMappedFile.CreateFromFile(handle, null, 0, Access, HandleInheritability.None, true);
        using var view = map.CreateViewAccessor(0, size, Access);
        byte* start = null;

        // The pointer is never released, so the mapping outlives the accessor.
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
        try
        {
            return new ResourceFile(path, start, (int)size);
        }
        catch (MorphcheckerException)
        {
            view.SafeMemoryMappedViewHandle.ReleasePointer();
            throw;
        }
    }

    private readonly record struct Header(uint Magic, int Version, ulong Checksum);
}
