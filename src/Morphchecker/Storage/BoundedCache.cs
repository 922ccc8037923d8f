namespace Morphchecker.Storage;

/// <summary>A lock-free cache of fixed size: a key has two places, and a newcomer pushes out the older.</summary>
internal sealed class BoundedCache<T>(int capacity)
{
    /// <summary>Longer keys would make the bound on entries no bound on memory.</summary>
    private const int LongestKey = 128;

    private readonly Entry?[] entries = new Entry?[capacity & ~1];

    public T Get(ReadOnlySpan<char> key, Func<string, T> compute)
    {
        int place = Hashing.Bucket(Hashing.Of(key), entries.Length) & ~1;
        Entry? newer = entries[place],
            older = entries[place + 1];
        if (newer is not null && key.SequenceEqual(newer.Key))
        {
            return newer.Value;
        }

        if (older is not null && key.SequenceEqual(older.Key))
        {
            return older.Value;
        }

        string text = key.ToString();
        T value = compute(text);

        if (key.Length <= LongestKey)
        {
            entries[place + 1] = newer;
            Volatile.Write(ref entries[place], new Entry(text, value));
        }

        return value;
    }

    private sealed record Entry(string Key, T Value);
}
