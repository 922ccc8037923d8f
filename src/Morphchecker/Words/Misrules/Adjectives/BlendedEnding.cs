using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>An ending that no word has, with the vowels of the right one mixed up.</summary>
internal sealed class BlendedEnding : InflectionMisrule
{
    public override string[] Samples => ["новымы>новыми", "летняю>летнюю", "умныя>умные"];

    public override FormClass Applies => FormClass.Adjective;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.PseudoAffix;

    public override bool IsLastResort => true;

    public override IEnumerable<Draft> Build(Target form, Draft draft) =>
        Blends(
                draft.Ending is "ее" or "ие" or "ий" or "ими" or "яя" or "юю"
                    ? Sounds.Harden(draft.Ending)
                    : draft.Ending
            )
            .Select(ending => draft with { Ending = ending });

    public override Explanation Explain(Mistake mistake) =>
        new Explanation(mistake.Say("adjectives.no-such-ending"), Topic.HardSoftAdjective).WithModel();

    private static string[] Blends(string ending) =>
        ending switch
        {
            "ыми" => ["ымы", "имы", "оми", "еми"],
            "ая" => ["оя", "ея", "аа", "яа"],
            "ую" => ["аю", "яю", "уу", "юу"],
            "ое" => ["ае", "ео", "оо"],
            "ые" => ["ыи", "ыя"],
            "ой" => ["ай"],
            "ого" => ["ога", "аго"],
            "его" => ["ега"],
            _ => [],
        };
}
