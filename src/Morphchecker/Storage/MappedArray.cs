using System.Runtime.CompilerServices;

namespace Morphchecker.Storage;

/// <summary>
/// A section of a resource, which stays mapped for the life of the process. Nothing is read from it before its block
/// has matched its checksum, so a short call verifies only the pages that it touches.
/// </summary>
internal sealed unsafe class MappedArray<T>(T* start, int length, BlockChecksums? checksums)
    where T : unmanaged
{
    /// <summary>Verifying this many bytes costs about as much as one read by the slow path.</summary>
    private const int BytesPerSlowRead = 32;

    // It is 0 until the whole section is verified, so the bounds check is all that the fast path needs.
    private int trusted = checksums is null ? length : 0;
    private int slowReadsLeft = length * sizeof(T) / BytesPerSlowRead;

    public int Length => length;

    /// <summary>All of it, verified at once. For a few items of a large section, index or slice it instead.</summary>
    public ReadOnlySpan<T> Span => Slice(0, length);

    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index < (uint)trusted ? start[index] : *Verify(index, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Slice(int first, int count) =>
        new((ulong)(uint)first + (uint)count <= (uint)trusted ? start + first : Verify(first, count), count);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T* Verify(int first, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)(uint)first + (uint)count, (uint)length, nameof(first));
        if (count == length || --slowReadsLeft < 0)
        {
            checksums?.Verify((byte*)start, length * sizeof(T));
            trusted = length;
        }
        else
        {
            checksums?.Verify((byte*)(start + first), count * sizeof(T));
        }

        return start + first;
    }
}
