namespace Morphchecker;

/// <summary>The broad kind of an error.</summary>
public enum ErrorType
{
    /// <summary>A non-word built from real morphemes that do not go together: легендов, добрость.</summary>
    Morphology,

    /// <summary>The right morphemes in the wrong letters: карова.</summary>
    Spelling,

    /// <summary>A real word that does not fit its sentence.</summary>
    Grammar,

    /// <summary>A missing or needless mark.</summary>
    Punctuation,
}

/// <summary>The language of explanations.</summary>
public enum Language
{
    /// <summary>English.</summary>
    English,

    /// <summary>Russian.</summary>
    Russian,
}

/// <summary>How sure the checker must be before it speaks.</summary>
public enum CheckLevel
{
    /// <summary>The balance that gives the best F0.5.</summary>
    Normal,

    /// <summary>Only what is very likely wrong: fewer false alarms, more misses.</summary>
    Strict,

    /// <summary>Also what is merely suspect: fewer misses, more false alarms.</summary>
    Eager,
}
