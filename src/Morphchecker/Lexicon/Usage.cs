namespace Morphchecker.Lexicon;

/// <summary>How native text uses a spelling: how rare it is, and whether it takes a capital.</summary>
internal readonly record struct Usage(int Packed)
{
    /// <summary>The cost of a spelling that the frequency list does not hold.</summary>
    public const float UnseenCost = 19.5f;
    public const float CostStep = 0.5f;
    public const int AttestedBit = 1 << 8;
    public const int CapitalBit = 1 << 9;
    public const int AlwaysCapitalBit = 1 << 10;

    /// <summary>Minus the natural logarithm of the spelling's probability.</summary>
    public float Cost => Packed == 0 ? UnseenCost : (Packed & 255) * CostStep;

    /// <summary>Whether the spelling itself was seen, and not only other forms of its lexeme.</summary>
    public bool IsAttested => (Packed & AttestedBit) != 0;

    /// <summary>Whether it is mostly written with a capital inside a sentence.</summary>
    public bool IsName => (Packed & CapitalBit) != 0;

    public bool IsAlwaysCapitalised => (Packed & AlwaysCapitalBit) != 0;
}
