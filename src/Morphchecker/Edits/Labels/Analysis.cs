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

    /// <summary>Another word with the same root.</summary>
    Derivation,

    /// <summary>Another word, a word added, or one removed.</summary>
    Word,

    /// <summary>Several words for several others.</summary>
    Phrase,
}

/// <summary>The one analysis of an edit, which every scheme shows in its own labels.</summary>
/// <param name="Reason">The rule that decided.</param>
/// <param name="Categories">What changes and in what class of word, the likeliest first.</param>
internal sealed record Analysis(string Reason, params (Category Category, Gram Class)[] Categories)
{
    /// <summary>The diagnosis, where the original is no word.</summary>
    public Fault? Fault { get; init; }

    /// <summary>Whether a noun is brought into agreement with a modifier that stays as it was.</summary>
    public bool FollowsModifier { get; init; }

    /// <summary>The words themselves, where a scheme has a label for one of them.</summary>
    public string[] Lemmas { get; init; } = [];
}
