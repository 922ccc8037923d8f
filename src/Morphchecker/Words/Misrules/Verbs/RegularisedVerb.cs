using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>хотеть, бежать, дать or есть, conjugated as an ordinary verb.</summary>
internal sealed class RegularisedVerb : InflectionMisrule
{
    public override string[] Samples => ["захотешь>захочешь", "передадишь>передашь", "убежат>убегут"];

    public override FormClass Applies => FormClass.Present;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) =>
        Sounds.Between(form.Right.Stem, built.Stem) is null && Sounds.Between(built.Stem, form.Right.Stem) is null
            ? FaultKind.StemVariant
            : FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        if (!verb.IsMixed)
        {
            return [];
        }

        string[] stems = verb.IsAthematic
            ?
            [
                verb.They,
                verb.He,
                verb.Infinitive.Stem,
                .. Sounds.Mutate(verb.They).Take(1),
                verb.He[..^2] + "ш",
                verb.He[..^2] + "м",
            ]
            : [verb.They, verb.He, verb.Infinitive.Stem];
        return stems.Distinct().SelectMany(verb.ConjugateBothWays);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var (right, built) = (mistake.Right.Stem, mistake.Built.Stem);
        string second =
            Sounds.Between(built, right) is not null ? Topic.ConsonantMutation
            : Sounds.Between(right, built) is not null ? Topic.OverMutation
            : Topic.ConjugationClass;
        return new(mistake.Say("verbs.irregular", ("forms", mistake.Form.Verb.AllForms)), Topic.IrregularVerb, second);
    }
}
