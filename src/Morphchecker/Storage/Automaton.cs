using System.Numerics;
using System.Runtime.CompilerServices;

namespace Morphchecker.Storage;

/// <summary>
/// A minimal acyclic automaton from lower-case Russian keys to numbers. A state is a 64-bit header
/// (36 bits for the labels it has, 20 for its value, 8 for the least low byte of any value below it)
/// and then one target per label, so a step is a population count.
/// </summary>
internal readonly struct Automaton(MappedArray<uint> units)
{
    public const string Alphabet = "абвгдежзийклмнопрстуфхцчшщъыьэюя-'1’";
    public const int None = 0;
    public const int MaxValue = (1 << 20) - 1;

    public int Root => (int)units[0];

    /// <summary>A letter's place in <see cref="Alphabet"/>, or 63, which no state has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Label(char c) =>
        (uint)(c - 'а') < 32
            ? c - 'а'
            : c switch
            {
                'ё' => 5,
                '-' => 32,
                '\'' => 33,
                '1' => 34,
                '’' => 35,
                _ => 63,
            };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Labels(int state) => units[state] | ((ulong)(units[state + 1] & 15) << 32);

    /// <summary>The value of the key that ends here; 0 when none does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Value(int state) => (int)(units[state + 1] >> 4) & MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LeastBelow(int state) => (int)(units[state + 1] >> 24);

    /// <summary>The target of the state's nth label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Child(int state, int nth) => (int)units[state + 2 + nth];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Step(int state, int label)
    {
        ulong labels = Labels(state),
            bit = 1UL << label;
        return (labels & bit) == 0 ? None : Child(state, BitOperations.PopCount(labels & (bit - 1)));
    }

    public int Walk(int state, ReadOnlySpan<char> letters)
    {
        for (int i = 0; i < letters.Length && state != None; i++)
        {
            state = Step(state, Label(letters[i]));
        }

        return state;
    }

    public int Find(ReadOnlySpan<char> key) => Find(Root, key);

    public int Find(int state, ReadOnlySpan<char> rest) => (state = Walk(state, rest)) == None ? 0 : Value(state);

    /// <summary>Every key that starts with the prefix, in the order of the alphabet.</summary>
    public IEnumerable<(string Key, int Value)> Entries(string prefix = "")
    {
        var pending = new Stack<(int State, string Key)>();
        if (Walk(Root, prefix) is var first and not None)
        {
            pending.Push((first, prefix));
        }

        while (pending.TryPop(out var top))
        {
            if (Value(top.State) != 0)
            {
                yield return (top.Key, Value(top.State));
            }

            for (ulong labels = Labels(top.State); labels != 0; )
            {
                int label = BitOperations.Log2(labels);
                labels ^= 1UL << label;
                pending.Push((Step(top.State, label), top.Key + Alphabet[label]));
            }
        }
    }
}
