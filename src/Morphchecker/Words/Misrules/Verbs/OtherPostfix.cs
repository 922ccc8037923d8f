using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>-ся for -сь, or -сь for -ся.</summary>
internal sealed class OtherPostfix : InflectionMisrule
{
    public override string[] Samples => ["умываюся>умываюсь", "купалсь>купался", "смеющаясь>смеющаяся"];

    public override FormClass Applies => FormClass.Verbal;

    public override Part Changes => Part.Postfix;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.OtherInflection;

    public override IEnumerable<Draft> Build(Target form, Draft draft) =>
        draft.Postfix == "" ? [] : [draft with { Postfix = draft.Postfix == "ся" ? "сь" : "ся" }];

    public override Explanation Explain(Mistake mistake) =>
        mistake.Form.Is(FormClass.Participle)
            ? new(mistake.Say("verbs.postfix-participle"), Topic.Reflexive, Topic.ParticipleGerund)
        : mistake.Form.Is(FormClass.Gerund)
            ? new(mistake.Say("verbs.postfix-after-vowel"), Topic.Reflexive, Topic.ParticipleGerund)
        : mistake.Right.Postfix == "сь" ? new(mistake.Say("verbs.postfix-after-vowel"), Topic.Reflexive)
        : new(mistake.Say("verbs.postfix-after-consonant"), Topic.Reflexive);
}
