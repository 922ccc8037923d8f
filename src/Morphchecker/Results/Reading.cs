namespace Morphchecker;

/// <summary>One form of one lexeme.</summary>
public sealed record Reading
{
    internal Reading() { }

    /// <summary>The form in lower case, with ё.</summary>
    public string Word { get; internal init; } = "";

    /// <summary>The dictionary form.</summary>
    public string Lemma { get; internal init; } = "";

    /// <summary>OpenCorpora grammemes, the part of speech first: <c>NOUN</c>, <c>inan</c>, <c>femn</c>, <c>plur</c>, <c>gent</c>.</summary>
    public IReadOnlyList<string> Grammemes { get; internal init; } = [];

    /// <summary>True when the dictionary lists it, false when it is guessed by analogy.</summary>
    public bool Known { get; internal init; }

    /// <summary>Whether the dictionary marks it as colloquial, distorted or wrong.</summary>
    public bool Substandard { get; internal init; }

    /// <summary>Whether it is the name of a person, a place or an organisation.</summary>
    public bool Name { get; internal init; }
}

/// <summary>All the forms of one lexeme.</summary>
public sealed record Paradigm
{
    internal Paradigm() { }

    /// <summary>The dictionary form.</summary>
    public Reading Lemma { get; internal init; } = new();

    /// <summary>The forms, in the dictionary's order.</summary>
    public IReadOnlyList<Reading> Forms { get; internal init; } = [];
}
