using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>No vowel, or the wrong one, between the last two consonants of a form without an ending.</summary>
internal sealed class FleetingVowelMissed : InflectionMisrule
{
    public override string[] Samples => ["чашк>чашек", "сумек>сумок", "кресл>кресел", "трудн>труден"];

    public override FormClass Applies => FormClass.Noun | FormClass.Short;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        string? reduced =
            form.Is(FormClass.Noun) ? form.Noun.Oblique
            : form.Has(Gram.Adjs) ? form.Cut(Gram.Adjs | Gram.Femn)?.Stem
            : null;
        if (reduced is null || Sounds.FleetingVowel(draft.Stem, reduced) is not { } vowel || reduced is [.., 'ь'])
        {
            yield break;
        }

        yield return draft with
        {
            Stem = reduced,
        };
        yield return new Draft(reduced, "");
        if (form.Has(Gram.Plur))
        {
            yield return draft with
            {
                Stem = draft.Stem[..^2] + (vowel == 'о' ? 'е' : 'о') + draft.Stem[^1],
            };
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        char vowel = mistake.Form.Parse.Word[mistake.Right.Stem.Length - 2];
        var rule = mistake.Say("nouns.vowel-appears", ("vowel", vowel));
        string[] topics = mistake.Form.Has(Gram.Plur)
            ? [Topic.FleetingVowel, Topic.GenitivePlural]
            : [Topic.FleetingVowel];
        return new Explanation(rule, topics).WithModel();
    }
}
