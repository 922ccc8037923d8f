namespace Morphchecker.Words;

/// <summary>Why a word is wrong in any context.</summary>
internal enum Verdict : byte
{
    Right,
    Unknown,

    /// <summary>
    /// Listed, but substandard, or a form that nobody writes beside a common word that looks like it.
    /// </summary>
    Unlikely,
    LookAlike,

    /// <summary>A known word with ё where it has none, or without ё when the user asks for it.</summary>
    Yo,

    /// <summary>Unlisted, but well formed and perhaps meant: it is queried, and never replaced.</summary>
    Coined,
}

/// <summary>Where a word stands, which tells what its capital means.</summary>
internal enum WordPlace : byte
{
    /// <summary>By itself, as someone who doubts it would type it.</summary>
    Alone,

    /// <summary>First in a sentence that goes on.</summary>
    Opening,

    /// <summary>After another word, where only a name has a capital.</summary>
    Inside,
}
