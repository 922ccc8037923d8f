using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A numeral with the endings of another, or with its first part undeclined.</summary>
internal sealed class OtherNumeral : InflectionMisrule
{
    private static readonly string[] SecondParts = ["десят", "сот", "ста", "сти"];

    public override string[] Samples =>
        ["шестьми>шестью", "четырью>четырьмя", "семьдесяти>семидесяти", "сороком>сорока"];

    public override FormClass Applies => FormClass.Numeral;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Stem == form.Right.Stem ? FaultKind.OtherInflection : FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        string[] endings = (form.Parse.Grams & Gram.Case) switch
        {
            Gram.Gent or Gram.Loct => ["и", "ух", "ех", "их", "ых", "ах", "а", "ов", "ей", "е"],
            Gram.Datv => ["и", "ум", "ем", "им", "ам", "ям", "у"],
            Gram.Ablt =>
            [
                "ью",
                "мя",
                "умя",
                "емя",
                "ьмя",
                "ми",
                "ьми",
                "ими",
                "ыми",
                "еми",
                "ами",
                "ями",
                "ом",
                "ем",
                "мью",
            ],
            _ => [],
        };
        string lemma = form.Lemma;
        string bare = lemma[^1] is 'ь' or 'а' or 'о' or 'е' or 'и' ? lemma[..^1] : lemma;
        string beforeM = draft.Ending is [.., 'м', 'я'] ? draft.Word[..^2] : draft.Stem;
        string[] stems = [draft.Stem, bare, beforeM, beforeM + "м"];
        var drafts =
            from stem in stems.Take(beforeM == draft.Stem ? 2 : 4).Distinct()
            from ending in endings
            select new Draft(stem, ending);
        return endings.Length == 0 ? [] : drafts.Concat(HalfDeclined(lemma, draft.Word));
    }

    public override Explanation Explain(Mistake mistake)
    {
        var form = mistake.Form;
        string key = form.Lemma switch
        {
            _ when SecondPart(form.Lemma) > 0 => "adjectives.numeral-compound",
            "сорок" or "девяносто" or "сто" => "adjectives.numeral-two-forms",
            "два" or "три" or "четыре" when form.Has(Gram.Ablt) => "adjectives.numeral-mya",
            [.., 'ь'] => "adjectives.numeral-soft-sign",
            _ => "adjectives.own-declension",
        };
        var gender = form.Parse.Grams & Gram.Gender;
        var forms = new[] { Gram.Nomn, Gram.Gent, Gram.Datv, Gram.Ablt }.Select(inCase =>
            mistake.WordOf(Gram.Numr | gender | inCase)
        );
        return new(mistake.Say(key, ("forms", string.Join(", ", forms.Distinct()))), Topic.PronounNumeral);
    }

    private static IEnumerable<Draft> HalfDeclined(string lemma, string word)
    {
        if (SecondPart(lemma) is > 0 and var plain && SecondPart(word) is > 0 and var declined)
        {
            yield return new Draft(lemma[..plain], word[declined..]);
            yield return new Draft(word[..declined], lemma[plain..]);
            yield return new Draft(
                word[..declined],
                lemma.Contains("десят", StringComparison.Ordinal) ? "десяти" : "ста"
            );
        }
    }

    // Where -десят or a form of -сто starts, in the tens and the hundreds.
    private static int SecondPart(string word) =>
        word.StartsWith("девяност", StringComparison.Ordinal) || word.Contains("дцат", StringComparison.Ordinal)
            ? -1
            : SecondParts
                .Select(part => word.LastIndexOf(part, StringComparison.Ordinal))
                .FirstOrDefault(place => place > 2, -1);
}
