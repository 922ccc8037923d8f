using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The ending that the same case has in another declension.</summary>
internal sealed class OtherDeclension : InflectionMisrule
{
    public override string[] Samples =>
        ["тетрадем>тетрадью", "дедушком>дедушкой", "рублью>рублём", "лекцие>лекции", "озеры>озёра"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.Ending;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.Gender;

    public override bool IsGeneral => true;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        if (form.Noun.IsGenitivePlural || form.Noun.HasIrregularPlural)
        {
            return [];
        }

        // A last letter that is merely missing is a slip of the pen.
        return NounStems
            .EndingsOf(form.Parse.Grams)
            .Where(hard => hard.Length > 0 && hard != Sounds.Harden(draft.Ending))
            .SelectMany(Sounds.HardAndSoft)
            .Where(ending => ending != "ью" || !Sounds.EndsInVowel(draft.Stem))
            .Select(ending => draft with { Ending = ending });
    }

    public override Explanation Explain(Mistake mistake)
    {
        var (form, noun) = (mistake.Form, mistake.Form.Noun);
        string key = noun.Declension switch
        {
            _ when noun.EndsInI && form.Has(Gram.Sing) && mistake.Right.Ending == "и" && !form.Has(Gram.Gent) =>
                "nouns.in-i",
            _ when form.Has(Gram.SecondCase) => "nouns.ending",
            Declension.Masculine => "nouns.masculine",
            Declension.Neuter => "nouns.neuter",
            Declension.Feminine => "nouns.feminine",
            Declension.MasculineInA => "nouns.masculine-in-a",
            Declension.FeminineInSoftSign => "nouns.feminine-in-soft-sign",
            Declension.NeuterInMya => "nouns.neuter-in-mya",
            _ => "nouns.own-declension",
        };
        string second = noun.IsNominativePlural ? Topic.IrregularPlural : Topic.HardSoftNoun;
        bool hasSecond = noun.IsNominativePlural || (noun.IsSoft && !Sounds.IsSoft(mistake.Built.Ending));
        string[] topics = hasSecond ? [Topic.NounDeclension, second] : [Topic.NounDeclension];
        return new Explanation(mistake.Say(key), topics).WithModel();
    }
}
