using Morphchecker.Storage;

namespace Morphchecker.Tools.Storage;

/// <summary>Builds the units of a minimal <see cref="Automaton"/> from keys and their non-zero values.</summary>
internal sealed class AutomatonBuilder
{
    private readonly List<uint> units = [0];
    private readonly Dictionary<uint[], int> states = new(RowComparer.Instance);
    private readonly string[] keys;
    private readonly int[] values;

    private AutomatonBuilder(List<KeyValuePair<string, int>> entries)
    {
        keys = [.. entries.Select(e => string.Create(e.Key.Length, e.Key, ToLabels))];
        values = [.. entries.Select(e => e.Value)];
        Array.Sort(keys, values, StringComparer.Ordinal);
    }

    public static List<uint> Build(IEnumerable<KeyValuePair<string, int>> entries)
    {
        var builder = new AutomatonBuilder([.. entries]);
        builder.units[0] = (uint)builder.State(0, builder.keys.Length, 0);
        return builder.units;
    }

    private static void ToLabels(Span<char> labels, string key)
    {
        for (int i = 0; i < key.Length; i++)
        {
            labels[i] = Automaton.Label(key[i]) is < 63 and var label
                ? (char)label
                : throw new InvalidDataException($"«{key}» has a letter outside the alphabet");
        }
    }

    private int State(int from, int to, int depth)
    {
        int value = from < to && keys[from].Length == depth ? values[from++] : 0;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Automaton.MaxValue);
        uint least = value == 0 ? 255 : (uint)value & 255;
        ulong labels = 0;
        List<uint> row = [0, 0];
        while (from < to)
        {
            int label = keys[from][depth],
                end = from;
            while (end < to && keys[end][depth] == label)
            {
                end++;
            }

            int child = State(from, end, depth + 1);
            labels |= 1UL << label;
            least = Math.Min(least, units[child + 1] >> 24);
            row.Add((uint)child);
            from = end;
        }

        row[0] = (uint)labels;
        row[1] = (uint)(labels >> 32) | ((uint)value << 4) | (least << 24);
        uint[] state = [.. row];
        if (states.TryAdd(state, units.Count))
        {
            units.AddRange(state);
        }

        return states[state];
    }
}
