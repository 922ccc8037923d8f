using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A fleeting vowel that stays before an ending.</summary>
internal sealed class FleetingVowelKept : InflectionMisrule
{
    public override string[] Samples =>
        ["потолока>потолка", "камени>камни", "иностранецем>иностранцем", "голодена>голодна"];

    public override FormClass Applies => FormClass.Noun | FormClass.Short;

    public override Part Changes => Part.Stem;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        if (Full(form) is { } full && Sounds.FleetingVowel(full.Stem, draft.Stem) is not null)
        {
            yield return draft with
            {
                Stem = full.Stem,
            };
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        var form = mistake.Form;
        string full = form.Is(FormClass.Short)
            ? mistake.WordOf(Gram.Adjs | Gram.Masc)
            : form.Parse.Lexeme.Citation.Word;
        int place = mistake.Built.Stem.Length - (Sounds.EndsInVowel(mistake.Built.Stem) ? 1 : 2);
        string key = mistake.Right.Stem.ElementAtOrDefault(place) is 'ь' or 'й'
            ? "nouns.vowel-gives-way"
            : "nouns.vowel-drops";
        var rule = mistake.Say(
            key,
            ("full", full),
            ("vowel", full[place]),
            ("sign", mistake.Right.Stem.ElementAtOrDefault(place))
        );
        return new Explanation(rule, Topic.FleetingVowel).WithModel();
    }

    private static Draft? Full(Target form) =>
        form.Is(FormClass.Noun) ? form.Noun.Lemma
        : form.Has(Gram.Adjs) ? form.Cut(Gram.Adjs | Gram.Masc)
        : null;
}
