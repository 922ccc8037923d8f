using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;

namespace Morphchecker.Storage;

/// <summary>
/// A compiled resource, mapped into memory: a header (magic, format version, checksum of the rest),
/// then sections that are read back in the order they were written.
/// </summary>
internal sealed unsafe class ResourceFile
{
    public const uint Magic = 0x4B48434D;
    public const int FormatVersion = 2;
    public const int OldestVersion = 1;
    public const int HeaderSize = 16;

    private readonly byte* start;
    private readonly long size;
    private readonly string path;
    private long position = HeaderSize;

    private ResourceFile(string path, byte* start, long size)
    {
        this.path = path;
        this.start = start;
        this.size = size;
    }

    /// <summary>Of the layout of this file, for a model whose sections have changed since.</summary>
    public int Version => *(int*)(start + sizeof(uint));

    public static ResourceFile Open(string path)
    {
        try
        {
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.Read | FileShare.Delete,
                0
            );
            long size = stream.Length;
            if (size is < HeaderSize or > int.MaxValue)
            {
                throw Damaged(path, "it has an impossible size");
            }

            using var map = MemoryMappedFile.CreateFromFile(
                stream,
                null,
                0,
                MemoryMappedFileAccess.Read,
                HandleInheritability.None,
                true
            );
            using var view = map.CreateViewAccessor(0, size, MemoryMappedFileAccess.Read);
            byte* start = null;

            // The pointer is never released, so the mapping outlives the accessor.
            view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
            try
            {
                Verify(path, new ReadOnlySpan<byte>(start, (int)size));
            }
            catch (MorphcheckerException)
            {
                view.SafeMemoryMappedViewHandle.ReleasePointer();
                throw;
            }

            return new ResourceFile(path, start, size);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new MorphcheckerException($"{path}: this resource is missing; reinstall Morphchecker", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new MorphcheckerException($"{path}: this resource cannot be read: {e.Message}", e);
        }
    }

    public MappedArray<T> ReadArray<T>()
        where T : unmanaged
    {
        long bytes = position + 8 <= size ? *(long*)(start + position) : -1;
        if (bytes < 0 || bytes > size - position - 8 || bytes % sizeof(T) != 0)
        {
            throw Damaged(path, "it holds other data than its name says");
        }

        var section = new MappedArray<T>((T*)(start + position + 8), (int)(bytes / sizeof(T)));
        position += 8 + ((bytes + 7) & ~7L);
        return section;
    }

    public JaggedArray<T> ReadRows<T>()
        where T : unmanaged => new(ReadArray<T>(), ReadArray<int>());

    private static void Verify(string path, ReadOnlySpan<byte> bytes)
    {
        if (MemoryMarshal.Read<uint>(bytes) != Magic)
        {
            throw Damaged(path, "it is not a Morphchecker resource");
        }

        int version = MemoryMarshal.Read<int>(bytes[4..]);
        if (version is < OldestVersion or > FormatVersion)
        {
            throw new MorphcheckerException(
                $"{path}: this resource has format {version}, and this Morphchecker reads format {FormatVersion}; upgrade or reinstall it"
            );
        }

        if (MemoryMarshal.Read<ulong>(bytes[8..]) != XxHash64.HashToUInt64(bytes[HeaderSize..]))
        {
            throw Damaged(path, "its checksum does not match");
        }
    }

    private static MorphcheckerException Damaged(string path, string cause) =>
        new($"{path}: this resource is damaged ({cause}); reinstall Morphchecker");
}
