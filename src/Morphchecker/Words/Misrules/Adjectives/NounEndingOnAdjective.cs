using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A noun's ending on an adjective.</summary>
internal sealed class NounEndingOnAdjective : InflectionMisrule
{
    public override string[] Samples => ["красивами>красивыми", "новах>новых", "умнов>умных"];

    public override FormClass Applies => FormClass.Adjective;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.PartOfSpeech;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        // Elsewhere a noun's ending is one letter, and looks like a short form or a slip.
        if (!form.Has(Gram.Plur) || form.Has(Gram.Nomn | Gram.Accs))
        {
            return [];
        }

        return Sounds
            .HardAndSoft(NounStems.EndingsOf(form.Parse.Grams).FirstOrDefault(draft.Ending))
            .Select(ending => draft with { Ending = ending });
    }

    public override Explanation Explain(Mistake mistake) =>
        new Explanation(mistake.Say("adjectives.noun-ending"), Topic.HardSoftAdjective).WithModel();
}
