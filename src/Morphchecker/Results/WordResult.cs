namespace Morphchecker;

/// <summary>The verdict on one word out of context.</summary>
public sealed record WordResult
{
    internal WordResult() { }

    /// <summary>The word as it was given.</summary>
    public string Word { get; internal init; } = "";

    /// <summary>Whether the word can be right in some context.</summary>
    public bool Correct { get; internal init; }

    /// <summary>The type of the error that the first suggestion implies; null for a correct word.</summary>
    public ErrorType? Type { get; internal init; }

    /// <summary>For Morphology, a subtype such as <c>Inflection.HardSoft</c>; otherwise null.</summary>
    public string? Subtype { get; internal init; }

    /// <summary>What may have been meant, the best first.</summary>
    public IReadOnlyList<Suggestion> Suggestions { get; internal init; } = [];
}

/// <summary>A word that may have been meant.</summary>
public sealed record Suggestion
{
    internal Suggestion() { }

    /// <summary>The correction, with the capitals of the word that was typed.</summary>
    public string Word { get; internal init; } = "";

    /// <summary>The type of the error, if this is what was meant.</summary>
    public ErrorType Type { get; internal init; }

    /// <summary>For Morphology, a subtype such as <c>Inflection.HardSoft</c>; otherwise null.</summary>
    public string? Subtype { get; internal init; }

    /// <summary>The estimated probability that this is what was meant.</summary>
    public double Score { get; internal init; }

    /// <summary>One sentence that says what went wrong.</summary>
    public string Explanation { get; internal init; } = "";

    /// <summary>The dictionary form of the word that was meant; null when it has none.</summary>
    public string? Lemma { get; internal init; }

    /// <summary>The form that was meant, in OpenCorpora's names.</summary>
    public IReadOnlyList<string> Grammemes { get; internal init; } = [];

    /// <summary>The ids of the topics to revise, the most specific first.</summary>
    public IReadOnlyList<string> Topics { get; internal init; } = [];
}

/// <summary>A wrong word compared with its correction, morpheme by morpheme.</summary>
public sealed record WordDiagnosis
{
    internal WordDiagnosis() { }

    /// <summary>Morphology or Spelling; null when the original is a correct word.</summary>
    public ErrorType? Type { get; internal init; }

    /// <summary>For Morphology, a subtype such as <c>Inflection.HardSoft</c>; otherwise null.</summary>
    public string? Subtype { get; internal init; }

    /// <summary>One sentence that says what went wrong; null when the original is a correct word.</summary>
    public string? Explanation { get; internal init; }

    /// <summary>The morphs of the original.</summary>
    public IReadOnlyList<Morph> Original { get; internal init; } = [];

    /// <summary>The morphs of the correction.</summary>
    public IReadOnlyList<Morph> Correction { get; internal init; } = [];

    /// <summary>The places in <see cref="Original"/> of the morphs that are wrong.</summary>
    public IReadOnlyList<int> Faulty { get; internal init; } = [];

    /// <summary>The places in <see cref="Correction"/> of the morphs that put them right.</summary>
    public IReadOnlyList<int> Mended { get; internal init; } = [];
}
