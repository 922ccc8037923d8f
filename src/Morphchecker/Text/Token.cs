namespace Morphchecker.Text;

internal enum TokenKind : byte
{
    /// <summary>A Russian word, perhaps with a stray Latin letter.</summary>
    Word,

    /// <summary>Anything with a digit: 2024, 3,5, 5-й.</summary>
    Number,

    /// <summary>A word in another alphabet, a compound with one, or an opaque thing with its ending.</summary>
    Foreign,

    /// <summary>A web or e-mail address, a hashtag or a handle.</summary>
    Address,
    Punctuation,
    Symbol,

    /// <summary>
    /// Russian letters that are no whole word, and that nothing may change: пяти-, студент(ка), м..локо.
    /// </summary>
    Fragment,
}

internal readonly record struct Token(int Start, int Length, TokenKind Kind)
{
    public int End => Start + Length;

    public ReadOnlySpan<char> In(ReadOnlySpan<char> text) => text.Slice(Start, Length);
}
