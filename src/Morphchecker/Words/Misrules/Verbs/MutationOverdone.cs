using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A mutated consonant in a form that keeps the plain one.</summary>
internal sealed class MutationOverdone : InflectionMisrule
{
    public override string[] Samples => ["ношишь>носишь", "готовлят>готовят", "поможут>помогут", "плывлю>плыву"];

    public override FormClass Applies => FormClass.Present;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        var own = verb.PresentStems.Where(stem => Sounds.Between(draft.Stem, stem) is not null);
        bool neverMutates = verb.I == verb.They && verb.He == verb.They && form.HasAll(Gram.Per1 | Gram.Sing);
        var stems = neverMutates ? Sounds.Mutate(draft.Stem).Take(1) : own;
        return verb.IsMixed ? [] : stems.SelectMany(verb.ConjugateBothWays);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var verb = mistake.Form.Verb;
        string key =
            verb.I != verb.They ? "verbs.mutation-only-first-person"
            : verb.He != verb.They ? "verbs.mutation-only-before-e"
            : "verbs.no-mutation";
        var rule = PresentRules.Say(mistake, key, Sounds.Between(mistake.Right.Stem, mistake.Built.Stem));
        return new Explanation(rule, Topic.OverMutation, verb.IsSecond ? Topic.ConsonantMutation : Topic.IrregularVerb);
    }
}
