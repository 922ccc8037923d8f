namespace Morphchecker;

/// <summary>A set of labels for edits.</summary>
public enum LabelScheme
{
    /// <summary><c>M:</c>, <c>R:</c> or <c>U:</c> and a category, as in ERRANT: <c>R:NOUN:CASE</c>.</summary>
    Errant,

    /// <summary>Rozovskaya's: <c>Noun:Case</c>. Several are joined by a comma, the likeliest first.</summary>
    Rulec,

    /// <summary>The Russian Learner Corpus's: <c>Gov</c>. Several are joined by a comma, the likeliest first.</summary>
    Rlc,

    /// <summary><c>Morphology</c>, <c>Spelling</c>, or <c>None</c> where the original is a correct word.</summary>
    Morph,
}

/// <summary>How neighbouring differences become edits.</summary>
public enum MergeMode
{
    /// <summary>By rules that suit Russian.</summary>
    Rules,

    /// <summary>Each aligned token is an edit.</summary>
    AllSplit,

    /// <summary>All neighbouring differences are one edit.</summary>
    AllMerge,

    /// <summary>Neighbouring differences of the same kind are one edit.</summary>
    AllEqual,
}

/// <summary>
/// One change between an original and a corrected sentence. Places count tokens from 0, and ends are exclusive.
/// </summary>
public sealed record Edit
{
    internal Edit() { }

    /// <summary>The first token of the original that changes.</summary>
    public int Start { get; internal init; }

    /// <summary>The end in the original; equal to <see cref="Start"/> for an insertion.</summary>
    public int End { get; internal init; }

    /// <summary>The first token of the correction.</summary>
    public int CorrectionStart { get; internal init; }

    /// <summary>The end in the corrected sentence.</summary>
    public int CorrectionEnd { get; internal init; }

    /// <summary>The original tokens, with single spaces between them.</summary>
    public string Original { get; internal init; } = "";

    /// <summary>What replaces them; empty for a deletion.</summary>
    public string Correction { get; internal init; } = "";

    /// <summary>Its label in the chosen scheme.</summary>
    public string Label { get; internal init; } = "";

    /// <summary>
    /// For a non-word with an error of Morphology, a subtype such as <c>Inflection.HardSoft</c>; otherwise null.
    /// </summary>
    public string? Subtype { get; internal init; }

    /// <summary>Which rule gave the label, in words.</summary>
    public string Reason { get; internal init; } = "";
}
