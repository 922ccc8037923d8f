using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The hard ending on a soft adjective, or the soft on a hard one.</summary>
internal sealed class HardSoftAdjective : InflectionMisrule
{
    public override string[] Samples => ["вечерная>вечерняя", "соседным>соседним", "важние>важные"];

    public override FormClass Applies => FormClass.Adjective | FormClass.Short;

    public override Part Changes => Part.Ending;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.HardSoft;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        if (!Sounds.EndsInUnpaired(draft.Stem) && !(form.Is(FormClass.Short) && draft.Ending == "о"))
        {
            yield return draft with
            {
                Ending = Sounds.Twin(draft.Ending),
            };
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        string key =
            !Sounds.IsSoft(mistake.Right.Ending) ? "adjectives.hard"
            : mistake.Form.Lemma.EndsWith("ний", StringComparison.Ordinal) ? "adjectives.soft-nij"
            : "adjectives.soft";
        return new Explanation(mistake.Say(key), Topic.HardSoftAdjective).WithModel();
    }
}
