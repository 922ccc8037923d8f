using System.Runtime.CompilerServices;

namespace Morphchecker.Storage;

/// <summary>Numbered rows of unequal length that are read in place.</summary>
internal readonly struct JaggedArray<T>(MappedArray<T> items, MappedArray<int> starts)
    where T : unmanaged
{
    public int Count => starts.Length - 1;

    public ReadOnlySpan<T> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int first = starts[row];
            return items.Slice(first, starts[row + 1] - first);
        }
    }
}
