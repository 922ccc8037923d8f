using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The -ова- or -ева- of the infinitive, kept in the present.</summary>
internal sealed class OvaKept : InflectionMisrule
{
    public override string[] Samples => ["советоваешь>советуешь", "ночевает>ночует", "пробовую>пробую"];

    public override FormClass Applies => FormClass.Present;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        if (!verb.IsOva)
        {
            return [];
        }

        string[] stems = [verb.Infinitive.Stem, verb.Root, verb.Root + "у", verb.Root[..^2] + "ова"];
        return stems.Distinct().SelectMany(stem => verb.Conjugate(stem, second: false));
    }

    public override Explanation Explain(Mistake mistake)
    {
        var verb = mistake.Form.Verb;
        var rule = mistake.Say(
            "verbs.ova",
            ("tense", verb.Tense),
            ("from", verb.Infinitive.Stem[^3..]),
            ("to", verb.They[^1]),
            ("forms", verb.KeyForms)
        );
        return new Explanation(rule, Topic.OvaVerbs).WithModel();
    }
}
