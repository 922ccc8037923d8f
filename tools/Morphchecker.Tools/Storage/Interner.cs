using System.Runtime.InteropServices;

namespace Morphchecker.Tools.Storage;

/// <summary>Numbers distinct rows in the order they first come. Row 0 is the empty one.</summary>
internal sealed class Interner
{
    private readonly Dictionary<uint[], int> numbers = new(RowComparer.Instance) { [[]] = 0 };

    public List<uint[]> Rows { get; } =
    [
        [],
    ];

    public int Add(uint[] row)
    {
        if (numbers.TryAdd(row, Rows.Count))
        {
            Rows.Add(row);
        }

        return numbers[row];
    }
}

internal sealed class RowComparer : IEqualityComparer<uint[]>
{
    public static readonly RowComparer Instance = new();

    public bool Equals(uint[]? x, uint[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(uint[] obj)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
        return hash.ToHashCode();
    }
}
