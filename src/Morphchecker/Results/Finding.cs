namespace Morphchecker;

/// <summary>One error in a text.</summary>
public sealed record Finding
{
    internal Finding() { }

    /// <summary>Where the error starts, in UTF-16 units from 0.</summary>
    public int Offset { get; internal init; }

    /// <summary>Its length in UTF-16 units, never 0. Findings do not overlap.</summary>
    public int Length => Text.Length;

    /// <summary>The text that a suggestion replaces.</summary>
    public string Text { get; internal init; } = "";

    /// <summary>The broad kind of the error.</summary>
    public ErrorType Type { get; internal init; }

    /// <summary>For Morphology, a subtype such as <c>Inflection.HardSoft</c>; otherwise null.</summary>
    public string? Subtype { get; internal init; }

    /// <summary>The stable id of the rule that found it.</summary>
    public string Rule { get; internal init; } = "";

    /// <summary>One sentence that names the cause.</summary>
    public string Message { get; internal init; } = "";

    /// <summary>
    /// Replacements for <see cref="Text"/>, the best first. There may be none, and an empty one means "delete".
    /// </summary>
    public IReadOnlyList<string> Suggestions { get; internal init; } = [];

    /// <summary>The estimated probability that the first suggestion is right.</summary>
    public double Confidence { get; internal init; }

    /// <summary>Whether the first suggestion is sure enough for <see cref="Checker.Correct"/> to apply it.</summary>
    public bool IsConfident { get; internal init; }

    /// <summary>The ids of the topics to revise, the most specific first.</summary>
    public IReadOnlyList<string> Topics { get; internal init; } = [];

    /// <summary>The word that decides what is right here, such as a governing verb; null when there is none.</summary>
    public Cause? Cause { get; internal init; }
}

/// <summary>The deciding word of a finding.</summary>
public sealed record Cause
{
    internal Cause() { }

    /// <summary>Where it starts, in UTF-16 units from 0.</summary>
    public int Offset { get; internal init; }

    /// <summary>Its length in UTF-16 units.</summary>
    public int Length => Text.Length;

    /// <summary>The word as it is written.</summary>
    public string Text { get; internal init; } = "";
}

/// <summary>What checking a text found.</summary>
public sealed record CheckResult
{
    internal CheckResult() { }

    /// <summary>The errors, in the order of the text.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>Says that some of the text is not Russian and was not checked; otherwise null.</summary>
    public string? Notice { get; internal init; }
}

/// <summary>A kind of finding that can be switched off.</summary>
public sealed record RuleInfo
{
    internal RuleInfo() { }

    /// <summary>The id that findings carry. It does not change between releases.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>The type of its findings.</summary>
    public ErrorType Type { get; internal init; }

    /// <summary>What it checks.</summary>
    public string Description { get; internal init; } = "";
}
