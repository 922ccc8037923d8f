using System.Runtime.CompilerServices;

namespace Morphchecker.Storage;

/// <summary>Hashes that are stored in resources, and so must be the same in every process and release.</summary>
internal static class Hashing
{
    public const ulong Seed = 0xCBF29CE484222325;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Add(ulong hash, uint value) => (hash ^ value) * 0x100000001B3;

    public static ulong Of(ReadOnlySpan<char> text, uint kind = 0)
    {
        ulong hash = Add(Seed, kind);
        foreach (char c in text)
        {
            hash = Add(hash, c);
        }

        return Finish(hash);
    }

    public static ulong Combine(ulong first, ulong second) => Finish((first * 0x9E3779B97F4A7C15) + second + 1);

    /// <summary>The SplitMix64 finaliser, which spreads every input bit over the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Finish(ulong x)
    {
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bucket(ulong hash, int size) => (int)(((hash >> 32) * (uint)size) >> 32);
}
