using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>-ый or -ий where the stress asks for -ой.</summary>
internal sealed class StressedOj : InflectionMisrule
{
    public override string[] Samples => ["простый>простой", "плохий>плохой"];

    public override FormClass Applies => FormClass.Adjective;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.OtherInflection;

    public override IEnumerable<Draft> Build(Target form, Draft draft) =>
        draft.Ending == "ой" && form.Has(Gram.Masc) && form.Has(Gram.Nomn | Gram.Accs)
            ? [draft with { Ending = "ый" }, draft with { Ending = "ий" }]
            : [];

    public override Explanation Explain(Mistake mistake) =>
        new Explanation(
            mistake.Say("adjectives.stressed-oj"),
            Topic.HardSoftAdjective,
            Topic.SpellingRuleEnding
        ).WithModel();
}
