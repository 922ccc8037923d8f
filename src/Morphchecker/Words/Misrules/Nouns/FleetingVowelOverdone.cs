using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A vowel dropped, or put in, as if it were fleeting.</summary>
internal sealed class FleetingVowelOverdone : InflectionMisrule
{
    public override string[] Samples => ["игрка>игрока", "кузнца>кузнеца", "форем>форм"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var (stem, noun) = (draft.Stem, form.Noun);
        if (noun.Lemma.Stem != noun.Oblique || stem != noun.Oblique)
        {
            yield break;
        }

        bool looksFleeting = stem is [_, _, .., 'о' or 'е', 'к'] or [_, _, .., 'е', 'ц' or 'н'];
        if (looksFleeting && noun.Declension == Declension.Masculine && draft.Ending is not ("" or "ь"))
        {
            yield return draft with
            {
                Stem = stem.Remove(stem.Length - 2, 1),
            };
        }

        if (draft.Ending == "" && form.Has(Gram.Plur) && Sounds.EndsInTwoConsonants(stem))
        {
            yield return draft with
            {
                Stem = stem.Insert(stem.Length - 1, "о"),
            };
            yield return draft with
            {
                Stem = stem.Insert(stem.Length - 1, "е"),
            };
        }
    }

    public override Explanation Explain(Mistake mistake) =>
        mistake.Built.Stem.Length < mistake.Right.Stem.Length
            ? new(mistake.Say("nouns.vowel-stays", ("vowel", mistake.Right.Stem[^2])), Topic.FleetingVowel)
            : new(mistake.Say("nouns.no-vowel"), Topic.FleetingVowel, Topic.GenitivePlural);
}
