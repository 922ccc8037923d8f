using System.Numerics;
using System.Text;
using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words;

/// <summary>The misrules that make some change to the end of a form in this cell, one bit for each.</summary>
internal readonly record struct CellMisrules(Gram Cell, ulong Misrules);

/// <summary>
/// The misrules of inflection, run backwards. It holds every change that they make to the end of a word, such as -кее
/// for -че. A change is only a lead: <see cref="MisruleSet.Explain"/> checks it against the lexeme.
/// </summary>
internal sealed class MisruleIndex : IResource<MisruleIndex>
{
    /// <summary>Stands in a key between the wrong letters, last first, and the right ones.</summary>
    public const char Separator = '1';

    private readonly Automaton forms;
    private readonly Automaton changes;
    private readonly JaggedArray<CellMisrules> rows;

    // False when misrules were added or renamed since the file was made, so that its bits mean nothing.
    private readonly bool hasOurBits;

    private MisruleIndex(Resources resources, ResourceFile file)
    {
        forms = resources.Frequencies.Forms;
        hasOurBits = file.ReadArray<byte>().Span.SequenceEqual(NamesOf(resources.MisruleSet));
        changes = new Automaton(file.ReadArray<uint>());
        rows = file.ReadRows<CellMisrules>();
    }

    public static MisruleIndex Load(Resources resources) => new(resources, resources.Open("misrules"));

    public static byte[] NamesOf(MisruleSet misrules) =>
        Encoding.UTF8.GetBytes(string.Join(' ', Array.ConvertAll(misrules.Inflections, misrule => misrule.Name)));

    public static string KeyOf(string typed, string right)
    {
        int shared = typed.AsSpan().CommonPrefixLength(right);
        char[] key = [.. typed.AsSpan(shared), Separator, .. right.AsSpan(shared)];
        key.AsSpan(0, typed.Length - shared).Reverse();
        return new string(key);
    }

    /// <summary>The row for what one folded word changes in another; 0 when no misrule does that.</summary>
    public int RowOf(string typed, string right)
    {
        int shared = typed.AsSpan().CommonPrefixLength(right);
        int state = changes.Root;
        for (int at = typed.Length - 1; at >= shared && state != Automaton.None; at--)
        {
            state = changes.Step(state, Automaton.Label(typed[at]));
        }

        return changes.Find(changes.Walk(state, [Separator]), right.AsSpan(shared));
    }

    /// <summary>The misrules of a row that apply to a tag.</summary>
    public ulong MisrulesOf(int row, Gram tag)
    {
        var cell = tag.Cell();
        foreach (var entry in rows[row])
        {
            if (entry.Cell == cell)
            {
                return hasOurBits ? entry.Misrules : MisruleSet.Every;
            }
        }

        return 0;
    }

    /// <summary>Adds the common words from which a listed change leads to a folded word.</summary>
    public void FindLeads(string typed, List<(string Word, Usage Usage)> leads)
    {
        Span<int> starts = stackalloc int[typed.Length + 1];
        starts[0] = forms.Root;
        for (int at = 0; at < typed.Length && starts[at] != Automaton.None; at++)
        {
            starts[at + 1] = forms.Step(starts[at], Automaton.Label(typed[at]));
        }

        Span<char> path = stackalloc char[MorphDictionary.MaxWordLength + 1];
        int state = changes.Root;
        for (int cut = typed.Length; cut >= 0 && state != Automaton.None; cut--)
        {
            int change = changes.Step(state, Automaton.Label(Separator));
            if (change != Automaton.None && starts[cut] != Automaton.None && cut < path.Length)
            {
                typed.AsSpan(0, cut).CopyTo(path);
                Follow(starts[cut], change, path, cut, leads);
            }

            state = cut > 0 ? changes.Step(state, Automaton.Label(typed[cut - 1])) : Automaton.None;
        }
    }

    // Walks the words and the right letters together.
    private void Follow(int word, int change, Span<char> path, int length, List<(string, Usage)> leads)
    {
        if (changes.Value(change) != 0 && forms.Value(word) is not 0 and var usage)
        {
            leads.Add((new string(path[..length]), new Usage(usage)));
        }

        for (
            ulong next = forms.Labels(word) & changes.Labels(change);
            next != 0 && length < path.Length;
            next &= next - 1
        )
        {
            int label = BitOperations.TrailingZeroCount(next);
            path[length] = Automaton.Alphabet[label];
            Follow(forms.Step(word, label), changes.Step(change, label), path, length + 1, leads);
        }
    }
}

internal static class MisruleIndexResource
{
    extension(Resources resources)
    {
        public MisruleIndex MisruleIndex => resources.Get<MisruleIndex>();
    }
}
