using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Morphchecker.Storage;

/// <summary>
/// The trailer of a resource: a checksum for each block of the file, and then the place where the trailer starts.
/// The header, which has the trailer's own checksum, is in no block.
/// </summary>
internal sealed unsafe class BlockChecksums(string path, byte* file, int bodyEnd)
{
    /// <summary>A page of memory.</summary>
    public const int BlockSize = 4096;

    private readonly bool[] verified = new bool[CountFor(bodyEnd)];

    public int BodyEnd => bodyEnd;

    /// <summary>The trailer for a header and a body.</summary>
    public static byte[] TrailerOf(ReadOnlySpan<byte> content)
    {
        var numbers = new ulong[CountFor(content.Length) + 1];
        for (int block = 0; block < numbers.Length - 1; block++)
        {
            numbers[block] = Checksum(content, block);
        }

        numbers[^1] = (ulong)content.Length;
        return MemoryMarshal.AsBytes(numbers.AsSpan()).ToArray();
    }

    /// <summary>Null when the file has no trailer with that checksum.</summary>
    public static BlockChecksums? Read(string path, byte* file, int size, ulong checksum)
    {
        var bytes = new ReadOnlySpan<byte>(file, size);
        long bodyEnd = MemoryMarshal.Read<long>(bytes[^sizeof(long)..]);
        bool fits =
            bodyEnd >= ResourceFile.HeaderSize
            && bodyEnd < size
            && size - bodyEnd == sizeof(ulong) * (CountFor(bodyEnd) + 1);
        return fits && XxHash3.HashToUInt64(bytes[(int)bodyEnd..]) == checksum ? new(path, file, (int)bodyEnd) : null;
    }

    public void Verify(byte* first, int bytes)
    {
        int end = CountFor(first + bytes - file);
        for (int block = (int)((ulong)(first - file) / BlockSize); block < end; block++)
        {
            if (!verified[block])
            {
                VerifyBlock(block);
            }
        }
    }

    private static int CountFor(long bytes) => (int)((ulong)(bytes + BlockSize - 1) / BlockSize);

    private static ulong Checksum(ReadOnlySpan<byte> content, int block)
    {
        int from = Math.Max(ResourceFile.HeaderSize, block * BlockSize);
        int to = Math.Min(content.Length, (block + 1) * BlockSize);
        return XxHash3.HashToUInt64(content[from..to]);
    }

    private void VerifyBlock(int block)
    {
        ulong stored = ((ulong*)(file + bodyEnd))[block];
        if (Checksum(new ReadOnlySpan<byte>(file, bodyEnd), block) != stored)
        {
            throw ResourceFile.Damaged(path, new Message("storage.checksum"));
        }

        verified[block] = true;
    }
}
