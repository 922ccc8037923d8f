using System.Runtime.CompilerServices;

namespace Morphchecker.Storage;

/// <summary>A bounds-checked view of a resource section. Its memory stays mapped for the life of the process.</summary>
internal readonly unsafe struct MappedArray<T>(T* start, int length)
    where T : unmanaged
{
    public int Length => length;

    public ReadOnlySpan<T> Span => new(start, length);

    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Span[index];
    }
}
