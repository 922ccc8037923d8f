using System.Runtime.CompilerServices;

namespace Morphchecker.Storage;

/// <summary>
/// A read-only map from a key's hash to a small number. An entry holds the value under a fingerprint of the key,
/// never the key itself, so no source text can be read back from it.
/// </summary>
internal readonly struct HashedTable
{
    private readonly MappedArray<uint> entries;
    private readonly int valueBits;

    public HashedTable(ResourceFile file)
    {
        valueBits = file.ReadArray<int>()[0];
        entries = file.ReadArray<uint>();
    }

    /// <summary>The key's value, or -1.</summary>
    public int this[ulong hash]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            uint fingerprint = Fingerprint(hash, valueBits);
            int place = Hashing.Bucket(hash, entries.Length);
            while (entries[place] is var entry and not 0)
            {
                if (entry >> valueBits == fingerprint)
                {
                    return (int)(entry & ((1u << valueBits) - 1));
                }

                place = place + 1 == entries.Length ? 0 : place + 1;
            }

            return -1;
        }
    }

    public static uint Fingerprint(ulong hash, int valueBits) => Math.Max(1, (uint)hash >> valueBits);
}
