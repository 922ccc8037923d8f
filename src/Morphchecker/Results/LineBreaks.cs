namespace Morphchecker;

/// <summary>What a single line break means. A blank line always ends a sentence.</summary>
public enum LineBreaks
{
    /// <summary>It is a space in wrapped prose, and an end after a heading, a list item or a line of verse.</summary>
    Auto,

    /// <summary>It is a space.</summary>
    Wrapped,

    /// <summary>It ends a sentence.</summary>
    Sentences,
}
