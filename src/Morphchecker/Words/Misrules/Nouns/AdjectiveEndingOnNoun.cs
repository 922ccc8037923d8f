using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>An adjective's ending on a noun.</summary>
internal sealed class AdjectiveEndingOnNoun : InflectionMisrule
{
    public override string[] Samples => ["студентыми>студентами", "городых>городах", "братого>брата"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.PartOfSpeech;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        bool feminine = form.Has(Gram.Femn);
        string? ending = (form.Parse.Grams & Gram.Case, form.Has(Gram.Plur)) switch
        {
            (Gram.Nomn, true) => "ые",
            (Gram.Gent or Gram.Loct, true) => "ых",
            (Gram.Datv, true) => "ым",
            (Gram.Ablt, true) => "ыми",
            (Gram.Nomn, false) when feminine => "ая",
            (Gram.Accs, false) when feminine => "ую",
            (Gram.Gent, false) when !feminine => "ого",
            (Gram.Datv, false) when !feminine => "ому",
            (Gram.Ablt, false) when !feminine => "ым",
            _ => null,
        };
        return ending is null ? [] : Sounds.HardAndSoft(ending).Select(other => draft with { Ending = other });
    }

    public override Explanation Explain(Mistake mistake) =>
        new Explanation(mistake.Say("nouns.adjective-ending"), Topic.NounDeclension).WithModel();
}
