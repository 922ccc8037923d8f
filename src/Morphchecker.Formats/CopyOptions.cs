namespace Morphchecker.Formats;

/// <summary>What a copy of a checked file holds.</summary>
public enum CopyKind
{
    /// <summary>The confident corrections; as tracked changes if the document has tracking on.</summary>
    Corrected,

    /// <summary>The confident corrections as tracked changes, each with its reason as a comment.</summary>
    Tracked,

    /// <summary>The confident corrections, untracked even if the document has tracking on.</summary>
    Untracked,

    /// <summary>The text as it was, with a comment on each finding.</summary>
    Commented,
}

/// <summary>How to write a copy of a checked file. Comments and tracked changes need a Word or ODT copy.</summary>
public sealed record CopyOptions
{
    internal const string DefaultAuthor = "Morphchecker";

    /// <summary>What the copy holds.</summary>
    public CopyKind Kind { get; init; }

    /// <summary>The name on comments and tracked changes.</summary>
    public string Author
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = DefaultAuthor;

    /// <summary>Comment on each finding with its topic alone, and correct nothing, whatever the kind.</summary>
    public bool Hints { get; init; }

    internal Language Language { get; init; }

    internal bool OnlyComments => Hints || Kind == CopyKind.Commented;

    internal bool NeedsMarks => OnlyComments || Kind == CopyKind.Tracked;
}
