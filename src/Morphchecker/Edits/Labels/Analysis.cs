using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Edits.Labels;

/// <summary>What an edit changes, apart from any scheme.</summary>
internal enum Category
{
    Unchanged,
    Punctuation,
    Capital,
    Space,
    Hyphen,

    /// <summary>Letters, whether the original is a word or not.</summary>
    Spelling,

    /// <summary>The original is a non-word made of real morphemes.</summary>
    NonWordMorphology,
    Foreign,
    WordOrder,
    Case,
    Number,
    Gender,
    Person,
    Tense,
    Mood,
    Infinitive,
    ShortForm,
    Degree,
    OtherForm,
    Aspect,

    /// <summary>A verb of motion in one direction for its partner in many: идти, ходить.</summary>
    Direction,
    Voice,

    /// <summary>A verb for its partner with or without -ся.</summary>
    Reflexive,

    /// <summary>Another word with the same root.</summary>
    Derivation,

    /// <summary>Another word, a word added, or one removed.</summary>
    Word,

    /// <summary>Several words for several others.</summary>
    Phrase,
}

/// <summary>What changes, and in what class of word if that matters.</summary>
internal readonly record struct Change(Category Category, Gram Class)
{
    public static implicit operator Change(Category category) => new(category, Gram.None);
}

/// <summary>The one analysis of an edit, which every scheme shows in its own labels.</summary>
/// <param name="Reason">The rule that decided.</param>
/// <param name="Changes">The likeliest first.</param>
internal sealed record Analysis(Message Reason, params Change[] Changes)
{
    public Change Main => Changes[0];

    /// <summary>The diagnosis, where the original is no word.</summary>
    public Fault? Fault { get; init; }

    /// <summary>What calls for the new form, where the tree shows it.</summary>
    public Link? Link { get; init; }

    /// <summary>The words themselves, where a scheme has a label for one of them.</summary>
    public string[] Lemmas { get; init; } = [];
}
