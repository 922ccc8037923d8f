namespace Morphchecker;

/// <summary>One form of one lexeme.</summary>
public sealed record Reading
{
    internal Reading() { }

    /// <summary>The form, with ё. It is in lower case, save for a name that was inflected.</summary>
    public string Word { get; internal init; } = "";

    /// <summary>The dictionary form, with its capitals if it is a name.</summary>
    public string Lemma { get; internal init; } = "";

    /// <summary>OpenCorpora grammemes, the part of speech first: <c>NOUN</c>, <c>femn</c>, <c>gent</c>.</summary>
    public IReadOnlyList<string> Grammemes { get; internal init; } = [];

    /// <summary>True when the dictionary lists it, false when it is guessed by analogy.</summary>
    public bool Known { get; internal init; }

    /// <summary>Whether the dictionary marks it as colloquial, distorted or wrong.</summary>
    public bool Substandard { get; internal init; }

    /// <summary>Whether it is the name of a person, a place or an organisation.</summary>
    public bool Name { get; internal init; }

    /// <summary>Whether it is the form that a learner should use.</summary>
    public FormUse Use { get; internal init; }
}

/// <summary>All the forms of one lexeme.</summary>
public sealed record Paradigm
{
    internal Paradigm() { }

    /// <summary>The dictionary form.</summary>
    public Reading Lemma { get; internal init; } = new();

    /// <summary>The forms that tell it from a homograph: пишу, пишешь or писаю, писаешь.</summary>
    public IReadOnlyList<string> KeyForms { get; internal init; } = [];

    /// <summary>All its forms, in the dictionary's order. <see cref="Reading.Use"/> marks those to avoid.</summary>
    public IReadOnlyList<Reading> Forms { get; internal init; } = [];
}
