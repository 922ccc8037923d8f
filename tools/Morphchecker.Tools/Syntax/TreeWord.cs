using System.Numerics;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// A word of a training sentence, with as much of its analysis as is known. Millions are kept at once.
/// </summary>
/// <param name="Item">The word.</param>
/// <param name="Readings">A bit for each of its readings that may be the right one.</param>
/// <param name="Head">An index, <see cref="Decision.NoHead"/> or <see cref="UnknownHead"/>.</param>
/// <param name="LabelNumber">The place of its label in <see cref="Label.All"/>.</param>
internal readonly record struct TreeWord(Item Item, uint Readings, short Head, byte LabelNumber)
{
    public const short UnknownHead = -2;
    public const int MostReadings = 32;

    /// <summary>None when the head is not known.</summary>
    public Relation Relation => Head == UnknownHead ? Relation.None : Label.All[LabelNumber].Relation;

    /// <summary>The commonest of the readings that may be right.</summary>
    public Parse? Reading => Readings == 0 ? null : Item.Word.Parses[BitOperations.TrailingZeroCount(Readings)];

    public Gram Grams => Reading?.Grams ?? Gram.None;

    public static TreeWord Unparsed(Item item) => new(item, Select(item, _ => true), UnknownHead, 0);

    public static TreeWord Of(Item item, Decision decision) =>
        new(item, Select(item, reading => reading == decision.Reading), (short)decision.Head, NumberOf(decision.Label));

    public static byte NumberOf(Label label) =>
        (byte)Array.FindIndex(Label.All, other => ReferenceEquals(other, label));

    /// <summary>The bits of the readings that pass a test.</summary>
    public static uint Select(Item item, Func<Parse, bool> passes)
    {
        uint bits = 0;
        for (int i = 0; i < Math.Min(item.Word.Parses.Length, MostReadings); i++)
        {
            bits |= passes(item.Word.Parses[i]) ? 1u << i : 0;
        }

        return bits;
    }

    /// <summary>Lists the cells of the readings that may be right, among those that are allowed.</summary>
    public Span<int> Cells(ReadOnlySpan<byte> allowed, Span<int> room)
    {
        int count = 0;
        for (uint bits = Readings; bits != 0; bits &= bits - 1)
        {
            room[count] = Item.Word.Parses[BitOperations.TrailingZeroCount(bits)].Cell;
            count += allowed.Contains((byte)room[count]) ? 1 : 0;
        }

        return room[..count];
    }
}
