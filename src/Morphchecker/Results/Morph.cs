namespace Morphchecker;

/// <summary>The kinds of morph in Russian school grammar.</summary>
public enum MorphType
{
    /// <summary>A prefix: до- in доливка.</summary>
    Prefix,

    /// <summary>A root.</summary>
    Root,

    /// <summary>A suffix. The -ть of an infinitive and the -л of the past count as suffixes.</summary>
    Suffix,

    /// <summary>An inflectional ending.</summary>
    Ending,

    /// <summary>The vowel that joins two roots: -о- in паровоз.</summary>
    Link,

    /// <summary>What follows the ending: -ся.</summary>
    Postfix,

    /// <summary>A hyphen, or a space between two words.</summary>
    Hyphen,
}

/// <summary>A piece of a word. A word's morphs concatenate to the word.</summary>
/// <param name="Text">The letters, as they were typed.</param>
/// <param name="Type">What kind of piece it is.</param>
public readonly record struct Morph(string Text, MorphType Type);
