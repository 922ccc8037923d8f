using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>An ending that spelling forbids after г, к, х, ж, ш, ч, щ or ц.</summary>
internal sealed class EndingAfterUnpaired : InflectionMisrule
{
    public override string[] Samples =>
        ["подругы>подруги", "товарищом>товарищем", "плащем>плащом", "свежое>свежее", "огурци>огурцы", "дышят>дышат"];

    public override FormClass Applies =>
        FormClass.Noun
        | FormClass.Adjective
        | FormClass.Short
        | FormClass.Pronoun
        | FormClass.Present
        | FormClass.Gerund;

    public override Part Changes => Part.Ending;

    public override FaultKind KindOf(Target form, Draft built) =>
        IsSameSound(form) ? FaultKind.AfterHushing : FaultKind.HardSoft;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        bool hasTwin = draft.Ending switch
        {
            ['и' or 'е', ..] when form.Is(FormClass.Present) => false,
            "е" or "ей" when form.Is(FormClass.Noun) => form.Has(Gram.Sing) && !form.Has(Gram.Datv | Gram.Loct),
            _ => true,
        };
        if (hasTwin && Sounds.EndsInUnpaired(draft.Stem))
        {
            yield return draft with
            {
                Ending = Sounds.Twin(draft.Ending),
            };
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        var (stem, ending, _) = mistake.Right;
        bool velar = Sounds.EndsInVelar(stem);
        bool stressed = mistake.Form.Parse.Word[stem.Length] == 'ё';
        string key = ending[0] switch
        {
            'и' => "nouns.i-after-unpaired",
            'ы' => "nouns.y-after-ts",
            'а' or 'у' => "nouns.a-after-unpaired",
            'о' => velar ? "nouns.o-after-velar" : "nouns.stressed-o",
            'е' when !velar && !stressed => "nouns.unstressed-e",
            _ => "nouns.ending",
        };
        string second =
            mistake.Form.Is(FormClass.Pronoun) ? Topic.PronounNumeral
            : mistake.Form.Is(FormClass.Gerund) ? Topic.ParticipleGerund
            : mistake.Form.Is(FormClass.Noun) && mistake.Form.Noun.IsGenitivePlural ? Topic.GenitivePlural
            : mistake.Form.Is(FormClass.Adjective) && ending[0] is 'о' or 'е' ? Topic.HardSoftAdjective
            : Topic.VowelAfterSibilant;
        return velar && second == Topic.VowelAfterSibilant
            ? new Explanation(mistake.Say(key), Topic.SpellingRuleEnding)
            : new Explanation(mistake.Say(key), Topic.SpellingRuleEnding, second);
    }

    // A verb has no soft twin to confuse, and ч and щ are soft anyway: the form is right, and only misspelled.
    private static bool IsSameSound(Target form) => form.Is(FormClass.Present) && form.Right.Stem is [.., 'ч' or 'щ'];
}
