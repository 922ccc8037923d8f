using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The ending of the other conjugation, or the hard ending for the soft.</summary>
internal sealed class OtherConjugation : InflectionMisrule
{
    public override string[] Samples => ["помнют>помнят", "гуляишь>гуляешь", "дышет>дышит", "звону>звоню"];

    public override FormClass Applies => FormClass.Present;

    public override Part Changes => Part.Ending;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Ending == Sounds.Twin(form.Right.Ending) ? FaultKind.HardSoft : FaultKind.OtherInflection;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        return from ending in verb.EndingsOf(!verb.IsSecond).Union(verb.EndingsOf(verb.IsSecond))
            where !verb.IsMixed && (!Sounds.EndsInUnpaired(draft.Stem) || ending != Sounds.Twin(draft.Ending))
            orderby VerbStems.CanFollow(draft.Stem, ending) descending
            select form.With(draft.Stem, ending);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var verb = mistake.Form.Verb;
        bool inIt = verb.Infinitive.Stem is [.., 'и'];
        string key = (verb.IsSecond, inIt) switch
        {
            _ when mistake.Built.Ending == Sounds.Twin(mistake.Right.Ending) => Sounds.IsSoft(mistake.Right.Ending)
                ? "verbs.soft-ending"
                : "verbs.hard-ending",
            (true, true) => "verbs.second",
            (true, false) => "verbs.second-despite",
            (false, true) => "verbs.first-despite",
            (false, false) => "verbs.first",
        };
        return new Explanation(PresentRules.Say(mistake, key), Topic.ConjugationClass).WithModel();
    }
}
