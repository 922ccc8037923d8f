using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The genitive plural of another class of nouns, most often -ов.</summary>
internal sealed class OtherGenitivePlural : InflectionMisrule
{
    private static readonly string[] AfterHard = ["ов", "ей", "ев", "", "ий"];
    private static readonly string[] AfterSoft = ["ев", "ов", "ей", "", "ий"];

    public override string[] Samples =>
        ["комнатов>комнат", "числов>чисел", "врачов>врачей", "зданиев>зданий", "стулов>стульев"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Stem == form.Right.Stem || !form.Noun.HasPluralStem ? FaultKind.Gender : FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var noun = form.Noun;
        if (!noun.IsGenitivePlural)
        {
            yield break;
        }

        foreach (string stem in new[] { noun.Oblique, noun.Lemma.Stem, (noun.Plural ?? draft).Stem }.Distinct())
        {
            foreach (string ending in noun.IsSoft ? AfterSoft : AfterHard)
            {
                bool isTwin = stem == draft.Stem && ending is "ов" or "ев" && draft.Ending is "ов" or "ев";
                bool isSlip =
                    ending == "" && (draft.Ending is "ь" or "й" || Sounds.FleetingVowel(draft.Stem, stem) > 0);
                bool keepsVowel = ending == draft.Ending && Sounds.FleetingVowel(stem, draft.Stem) > 0;

                // The genitive -ей follows only consonants: after a vowel it reads as an instrumental.
                bool isPossible = ending == "ий" ? draft.Ending == "ей" : ending != "ей" || !Sounds.EndsInVowel(stem);
                if (!isTwin && !isSlip && !keepsVowel && isPossible)
                {
                    yield return new Draft(stem, ending);
                }
            }
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        var (noun, right) = (mistake.Form.Noun, mistake.Right);
        bool addsVowel = Sounds.FleetingVowel(right.Stem, noun.Oblique) is not null;
        bool masculine = noun.Declension == Declension.Masculine;
        string key = (noun.Lemma.Ending, right.Ending) switch
        {
            _ when noun.Declension == Declension.PluralOnly => "nouns.genitive-plural-only",
            _ when noun.HasPluralStem || noun.Declension == Declension.NeuterInMya => "nouns.genitive-own-stem",
            ("а" or "о", "") => addsVowel ? "nouns.genitive-zero-vowel" : "nouns.genitive-zero",
            ("я" or "е", "й") when noun.EndsInI => "nouns.genitive-ij",
            ("я", "ь" or "й" or "") => addsVowel ? "nouns.genitive-soft-vowel" : "nouns.genitive-soft",
            ("ь", "ей") => "nouns.genitive-ej",
            ("", "ей") when Sounds.EndsInHushing(right.Stem) => "nouns.genitive-ej",
            ("я", "ей") when noun.Lemma.Stem is [.., 'ь'] => "nouns.genitive-ja",
            ("", "ов") when masculine => "nouns.genitive-ov",
            ("й", "ев") => "nouns.genitive-ev",
            ("", "ев") when right.Stem is [.., 'ц'] => "nouns.genitive-ev",
            ("", "") when masculine => "nouns.genitive-masculine-zero",
            _ => "nouns.genitive-exception",
        };
        string[] topics =
            noun.HasPluralStem ? [Topic.GenitivePlural, Topic.IrregularPlural]
            : addsVowel ? [Topic.GenitivePlural, Topic.FleetingVowel]
            : [Topic.GenitivePlural];
        var rule = mistake.Say(key, ("plural", mistake.WordOf(Gram.Plur | Gram.Nomn)));
        return new Explanation(rule, topics).WithModel();
    }
}
