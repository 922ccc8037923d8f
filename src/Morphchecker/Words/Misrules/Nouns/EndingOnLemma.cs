using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>An ending added to the dictionary form, and not put in place of its last letter.</summary>
internal sealed class EndingOnLemma : InflectionMisrule
{
    public override string[] Samples => ["музейом>музеем", "учительа>учителя", "озероа>озера"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.PseudoAffix;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var lemma = form.Noun.Lemma;
        if (draft.Ending == "ью" && lemma.Ending == "ь")
        {
            yield return new Draft(lemma.Word, "ем");
            yield return new Draft(lemma.Word, "ей");
        }

        if (lemma.Ending != "" && lemma.Ending != draft.Ending && draft.Ending is not ("" or "й" or ['ь', ..]))
        {
            yield return new Draft(lemma.Word, draft.Ending);
            yield return new Draft(lemma.Word, Sounds.Twin(draft.Ending));
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        var noun = mistake.Form.Noun;
        if (mistake.Right.Ending == "ью")
        {
            return new Explanation(mistake.Say("nouns.feminine-in-soft-sign"), Topic.NounDeclension).WithModel();
        }

        var rule = mistake.Say("nouns.ending-replaces", ("letter", noun.Lemma.Ending));
        string[] topics = noun.IsSoft ? [Topic.HardSoftNoun, Topic.NounDeclension] : [Topic.NounDeclension];
        return new Explanation(rule, topics).WithModel();
    }
}
