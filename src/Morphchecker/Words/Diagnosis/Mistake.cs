using Morphchecker.Lexicon;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Diagnosis;

/// <summary>The rule that a learner needs, and the topics to revise, the most specific first.</summary>
internal sealed record Explanation(Message Rule, params string[] Topics)
{
    /// <summary>Whether to add a common word that is inflected in the same way.</summary>
    public bool WantsModel { get; init; }

    public Explanation WithModel() => this with { WantsModel = true };

    /// <summary>For a word with two faults.</summary>
    public Explanation Then(Explanation next) =>
        new(new Message("words.both", ("first", Rule), ("second", next.Rule)), [.. Topics.Union(next.Topics)]);
}

/// <summary>What a misrule built, beside what was meant.</summary>
/// <param name="Form">The likeliest form that was meant.</param>
/// <param name="Built">What the misrule made of it.</param>
/// <param name="Readings">All the forms that may have been meant. They are spelled alike.</param>
internal sealed record Mistake(Target Form, Draft Built, Parse[] Readings)
{
    public Draft Right => Form.Right;

    /// <summary>
    /// A message that may use {lemma}, {word}, {form} (after "in"), {ending} and {typed} (each with its hyphen, or "no
    /// ending"), and any further values.
    /// </summary>
    public Message Say(string key, params ReadOnlySpan<(string, object?)> values) =>
        new(
            key,
            [
                .. values,
                ("lemma", ModelWords.LemmaOf(Form.Parse)),
                ("word", ModelWords.Shown(Form.Parse)),
                ("form", Form.Resources.ModelWords.NameOf(Readings)),
                ("ending", Named(RightEnding)),
                ("typed", Named(Built.Ending)),
            ]
        );

    /// <summary>Another form of the lexeme, as it is written.</summary>
    public string WordOf(Gram all) => ModelWords.Shown(Form.Find(all) ?? Form.Parse);

    // With its ё.
    private string RightEnding => Form.Parse.Word.Substring(Right.Stem.Length, Right.Ending.Length);

    private static Message Named(string ending) =>
        ending.Length == 0 ? new Message("words.no-ending") : new Message("words.ending", ("letters", ending));
}
