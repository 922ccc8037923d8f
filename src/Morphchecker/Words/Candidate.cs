using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words;

/// <summary>Which sources proposed a candidate.</summary>
[Flags]
internal enum Origin
{
    None = 0,
    Speller = 1 << 0,

    /// <summary>The paper's pipeline: a speller's lemma with the typed root, in the ending's form.</summary>
    Reconstruction = 1 << 1,

    /// <summary>The same for a lemma whose root is misspelled too.</summary>
    TypoAndEnding = 1 << 2,
    Misrule = 1 << 3,
    Rederivation = 1 << 4,
    Sound = 1 << 5,
    Spacing = 1 << 6,
    User = 1 << 7,

    /// <summary>Another form of a candidate that ranked high.</summary>
    OtherForm = 1 << 8,
    All = Speller | Reconstruction | TypoAndEnding | Misrule | Rederivation | Sound | Spacing | User | OtherForm,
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

    /// <summary>Its readings; null until they are looked up.</summary>
    public Parse[]? Listed { get; set; }

    /// <summary>Those that may be suggested.</summary>
    public Parse[] Parses { get; set; } = [];

    /// <summary>How the misrules build the typed word from this one, if they do.</summary>
    public Misbuilding? Misbuilding { get; set; }

    public Fault Fault { get; set; }

    public float[] Features { get; set; } = [];

    public int[] Patterns { get; set; } = [];

    public float Probability { get; set; }
}
