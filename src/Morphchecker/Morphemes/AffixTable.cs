using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>A way to read the end of a word as inflection.</summary>
/// <param name="Length">Letters, with any -ся. Zero stands for the zero ending.</param>
/// <param name="Row">The row of <see cref="AffixTable"/>.</param>
internal readonly record struct Tail(int Length, int Row);

/// <summary>
/// Which cells of a paradigm each inflectional affix can stand for. Pseudo-affixes have the cells of the affixes they
/// resemble.
/// </summary>
internal sealed class AffixTable(Resources resources, ResourceFile file) : IResource<AffixTable>
{
    public const int LongestTail = 8;
    public const byte Never = 255;
    public const float CostStep = 0.1f;

    public static AffixTable Load(Resources resources) => new(resources, resources.Open("affixes"));

    /// <summary>From an affix or pseudo-affix to its row.</summary>
    public Automaton Affixes { get; } = new(file.ReadArray<uint>());

    /// <summary>The same, for real affixes alone.</summary>
    public Automaton RealAffixes { get; } = new(file.ReadArray<uint>());

    /// <summary>For each affix, the cells that it has in some real paradigm, the commonest first.</summary>
    public JaggedArray<ushort> OwnCells { get; } = file.ReadRows<ushort>();

    /// <summary>For each affix and cell, how unlikely a writer is to mean that cell by it.</summary>
    public JaggedArray<byte> Costs { get; } = file.ReadRows<byte>();

    public float Cost(int row, int cell) => Costs[row][cell] * CostStep;

    /// <summary>Every affix that the word ends in, the longest first, and last the zero ending.</summary>
    public List<Tail> TailsOf(ReadOnlySpan<char> word)
    {
        var tails = new List<Tail>();
        for (int length = Math.Min(LongestTail, word.Length - 1); length >= 0; length--)
        {
            if (Affixes.Find(word[^length..]) is > 0 and var row && (length > 0 || !Text.Letters.IsVowel(word[^1])))
            {
                tails.Add(new Tail(length, row));
            }
        }

        return tails;
    }

    /// <summary>
    /// Whether the affix really has a cell with all of <paramref name="all"/> and any of <paramref name="any"/>.
    /// </summary>
    public bool Marks(int row, Gram any, Gram all = Gram.None)
    {
        foreach (ushort cell in OwnCells[row])
        {
            if (resources.Paradigms.Cells[cell] is var grams && grams.Has(any) && (grams & all) == all)
            {
                return true;
            }
        }

        return false;
    }
}

internal static class AffixTableResource
{
    extension(Resources resources)
    {
        public AffixTable AffixTable => resources.Get<AffixTable>();
    }
}
