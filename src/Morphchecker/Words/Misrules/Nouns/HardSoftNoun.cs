using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The hard ending on a soft stem, or the soft on a hard one.</summary>
internal sealed class HardSoftNoun : InflectionMisrule
{
    public override string[] Samples => ["календаром>календарём", "неделу>неделю", "газети>газеты", "трамваа>трамвая"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.Ending;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.HardSoft;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        // The -е of the dative and prepositional, and the -ей of the genitive plural, serve both kinds of stem.
        bool hasTwin = draft.Ending switch
        {
            "е" => form.Has(Gram.Sing) && form.Has(Gram.Nomn | Gram.Accs),
            "ей" => form.Has(Gram.Sing),
            "и" => !(form.Has(Gram.Sing) && form.Has(Gram.Datv | Gram.Loct)),
            _ => true,
        };
        if (hasTwin && !Sounds.EndsInUnpaired(draft.Stem) && !form.Noun.HasIrregularPlural)
        {
            yield return draft with
            {
                Ending = Sounds.Twin(draft.Ending),
            };
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        var rule = mistake.Say(Sounds.IsSoft(mistake.Right.Ending) ? "nouns.soft" : "nouns.hard");
        string[] topics = mistake.Form.Noun.IsGenitivePlural
            ? [Topic.HardSoftNoun, Topic.GenitivePlural]
            : [Topic.HardSoftNoun];
        return new Explanation(rule, topics).WithModel();
    }
}
