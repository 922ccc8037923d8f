using System.Numerics;
using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Syntax;

/// <summary>What is stored of a lemma in one role. The counts of the commonest words are scaled down to fit.</summary>
/// <param name="Check">More bits of the key than the hashed table keeps, so that no word gets another's frames.</param>
/// <param name="Uses">How often it was seen.</param>
/// <param name="Position">For a verb, its places that answer где.</param>
/// <param name="Movement">Those that answer куда.</param>
internal readonly record struct LemmaCounts(ushort Check, ushort Uses, ushort Position, ushort Movement);

/// <summary>A stored <see cref="Frame"/>: the number of its preposition, and the bit of its case.</summary>
internal readonly record struct FrameCount(byte Preposition, byte CaseBit, ushort Count)
{
    public Gram Case => (Gram)(1UL << CaseBit);

    public static byte BitOf(Gram inCase) => (byte)BitOperations.TrailingZeroCount((ulong)inCase);
}

/// <summary>government.bin: a row of frames for each lemma and role, found by hash.</summary>
internal sealed class FrameTable(ResourceFile file) : IFrameCounts
{
    public const int RowBits = 18;

    private readonly JaggedArray<char> prepositions = file.ReadRows<char>();
    private readonly HashedTable rows = new(file);
    private readonly MappedArray<LemmaCounts> lemmas = file.ReadArray<LemmaCounts>();
    private readonly JaggedArray<FrameCount> frames = file.ReadRows<FrameCount>();

    public static ulong Key(string lemma, Role role) => Hashing.Of(lemma, (uint)role);

    public Valency Of(string lemma, Role role)
    {
        if (Find(lemma, role) is not { } row)
        {
            return Valency.Unseen;
        }

        int uses = lemmas[row].Uses;
        Frame Unpack(FrameCount frame) =>
            new(prepositions[frame.Preposition].ToString(), frame.Case, frame.Count, (float)frame.Count / uses);
        return new Valency(uses, Array.ConvertAll(frames[row].ToArray(), Unpack));
    }

    public MotionUse Motion(string verb) =>
        Find(verb, Role.Governor) is { } row ? new MotionUse(lemmas[row].Position, lemmas[row].Movement) : default;

    private int? Find(string lemma, Role role)
    {
        ulong key = Key(lemma, role);
        return rows[key] is >= 0 and var row && lemmas[row].Check == (ushort)key ? row : null;
    }
}
