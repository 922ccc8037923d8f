using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar;

internal enum ChangeKind : byte
{
    Replace,

    /// <summary>New words go before the word, and after the mark that stands before it.</summary>
    Insert,

    /// <summary>New words go right after the word.</summary>
    Append,
    Delete,

    /// <summary>The word and the next become one, solid or with a hyphen.</summary>
    Join,

    /// <summary>Another mark, or none, stands before the word.</summary>
    Mark,
    Capitalise,
    Decapitalise,
}

/// <summary>One step of a repair.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="At">The index of the word in its tree.</param>
/// <param name="Text">One or more words, with ё, and in lower case unless they are names.</param>
internal readonly record struct Change(ChangeKind Kind, int At, string Text = "")
{
    /// <summary>The reading that <see cref="Text"/> is meant in, where that is known.</summary>
    public Parse? Form { get; init; }

    public Gap Mark { get; init; }

    /// <summary>Whether it rewrites or removes the word at an index.</summary>
    public bool Rewrites(int index) =>
        Kind switch
        {
            ChangeKind.Insert or ChangeKind.Append or ChangeKind.Mark => false,
            ChangeKind.Join => index == At || index == At + 1,
            _ => index == At,
        };
}
