using Morphchecker.Lexicon;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Diagnosis;

/// <summary>One misrule, what it built, and whether that is the first thing that it builds.</summary>
internal readonly record struct Step(InflectionMisrule Misrule, Draft Built, bool IsPlain);

/// <summary>A learner's word as a lexeme, a form that was meant, and one or two misrules.</summary>
internal sealed record Misbuilding(Target Form, Step First, Step? Second)
{
    /// <summary>Minus the log probability that the misrules are applied to this form.</summary>
    public float Cost { get; init; }

    /// <summary>Minus the log of the share that <see cref="Readings"/> have in the uses of their spelling.</summary>
    public float FormCost { get; init; }

    /// <summary>The forms that may have been meant, the likeliest first. They are spelled alike.</summary>
    public Parse[] Readings { get; init; } = [];

    /// <summary>Whether the learner also misspelled what the misrules built.</summary>
    public bool HasTypo { get; init; }

    public Draft Built => (Second ?? First).Built;

    public FaultKind Kind => First.Misrule.KindOf(Form, First.Built);

    public Explanation Explain()
    {
        var first = First.Misrule.Explain(new Mistake(Form, First.Built, Readings));
        if (
            Second is var (misrule, built, _)
            && misrule.Explain(new Mistake(Form, built, Readings)) is var second
            && !first.Topics.Contains(second.Topics[0])
        )
        {
            return first.Then(second);
        }

        if (!first.WantsModel || HasTypo || Form.Resources.ModelWords.Like(Form) is not { } model)
        {
            return first;
        }

        var rule = new Message("words.model", ("rule", first.Rule), ("lemma", model.Lemma), ("word", model.Word));
        return first with { Rule = rule };
    }
}
