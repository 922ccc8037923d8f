using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words;

/// <summary>Which sources proposed a candidate.</summary>
[Flags]
internal enum Origin
{
    None = 0,
    Speller = 1,

    /// <summary>The paper's pipeline: a speller's lemma with the typed root, put into the form that the typed ending marks.</summary>
    Reconstruction = 2,

    /// <summary>The same for a lemma whose root is misspelled too.</summary>
    TypoAndEnding = 4,
    Reinflection = 8,
    Rederivation = 16,
    Sound = 32,
    Spacing = 64,
    User = 128,

    /// <summary>Another form of a candidate that ranked high.</summary>
    OtherForm = 256,
    All = 511,
}

/// <summary>A word that may have been meant, with the evidence for it.</summary>
internal sealed class Candidate(string key)
{
    /// <summary>Folded; it may be two words.</summary>
    public string Key => key;

    public Origin Origins { get; set; }

    /// <summary>The cheapest explanation that a source gave for writing the typed word instead of this one.</summary>
    public float SlipCost { get; set; } = float.MaxValue;

    public float LetterCost { get; init; }

    public float WordCost { get; init; }

    public Usage Usage { get; init; }

    public float Prior => SlipCost + WordCost;

    public Parse[] Parses { get; set; } = [];

    public Fault Fault { get; set; }

    public float[] Features { get; set; } = [];

    public int[] Patterns { get; set; } = [];

    public float Probability { get; set; }
}
