using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The consonant of the infinitive, or the wrong mutation of it, where it should change.</summary>
internal sealed class MutationMissed : InflectionMisrule
{
    public override string[] Samples => ["носю>ношу", "ловю>ловлю", "резет>режет", "пекёшь>печёшь"];

    public override FormClass Applies => FormClass.Present;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        if (verb.IsMixed || Plain(form) is not { } plain)
        {
            return [];
        }

        return Sounds.Mutate(plain).Where(stem => stem != draft.Stem).Prepend(plain).SelectMany(verb.ConjugateBothWays);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var verb = mistake.Form.Verb;
        var mutation = Sounds.Between(Plain(mistake.Form)!, mistake.Right.Stem);
        string key =
            verb.I != verb.They ? "verbs.mutation-first-person"
            : verb.He != verb.They ? "verbs.mutation-before-e"
            : "verbs.mutation-throughout";
        string[] topics = verb.IsSecond ? [Topic.ConsonantMutation] : [Topic.ConsonantMutation, Topic.IrregularVerb];
        return new Explanation(PresentRules.Say(mistake, key, mutation), topics).WithModel();
    }

    private static string? Plain(Target form) =>
        Array.Find([form.Verb.They, form.Verb.Root], stem => Sounds.Between(stem, form.Right.Stem) is not null);
}
