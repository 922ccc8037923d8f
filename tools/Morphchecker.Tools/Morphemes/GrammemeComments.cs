using System.Text.RegularExpressions;
using Morphchecker.Lexicon;

namespace Morphchecker.Tools.Morphemes;

/// <summary>Reads the comments of an annotated .aff file, such as (N.ед.ч.р.п. и мн.ч.и.п.+в.п.).</summary>
internal static partial class GrammemeComments
{
    /// <summary>
    /// One set of grammemes for each form that the comment lists. A later form inherits what it does not restate.
    /// </summary>
    public static IEnumerable<Gram> Parse(string comment)
    {
        var grams = PartOfSpeech().Match(comment).Groups[1].Value switch
        {
            "N" => Gram.Noun,
            "V" or "A" when comment.Contains("деепр", StringComparison.Ordinal) => Gram.Grnd,
            "V" => Gram.Verb,
            "A" when comment.Contains("кратк", StringComparison.Ordinal) => Gram.Adjs,
            "A" when comment.Contains("ср.ст", StringComparison.Ordinal) => Gram.Comp,
            "A" or "AP" => Gram.Adjf,
            "NUM" => Gram.Numr,
            _ => Gram.None,
        };
        foreach (string part in grams == Gram.None ? [] : comment.Split(["+", " и "], StringSplitOptions.None))
        {
            foreach (Match match in Grammeme().Matches(part))
            {
                var (gram, category) = Meaning(match.Value);
                grams = (grams & ~category) | gram;
            }

            // The file marks past forms as н.в. too; having no person gives them away.
            var form = grams.Has(Gram.Verb) && !grams.Has(Gram.Person | Gram.Impr) ? grams | Gram.Past : grams;
            if (form.Has(Gram.Number | Gram.Case | Gram.Grnd | Gram.Comp))
            {
                yield return form.Has(Gram.Noun | Gram.Plur) ? form & ~Gram.Gender : form;
            }
        }
    }

    private static (Gram Gram, Gram Category) Meaning(string text) =>
        (text[0], text[^1]) switch
        {
            ('е', 'ч') => (Gram.Sing, Gram.Number),
            (_, 'ч') => (Gram.Plur, Gram.Number),
            ('м', 'р') => (Gram.Masc, Gram.Gender),
            ('ж', 'р') => (Gram.Femn, Gram.Gender),
            (_, 'р') => (Gram.Neut, Gram.Gender),
            (_, 'н') => (Gram.Impr, Gram.None),
            (var person, 'л') => (
                person == 'п' ? Gram.Per1
                : person == 'в' ? Gram.Per2
                : Gram.Per3,
                Gram.Person
            ),
            (var name, _) => (
                name switch
                {
                    'и' => Gram.Nomn,
                    'р' => Gram.Gent,
                    'д' => Gram.Datv,
                    'в' => Gram.Accs,
                    'т' => Gram.Ablt,
                    _ => Gram.Loct,
                },
                Gram.Case
            ),
        };

    [GeneratedRegex(@"^\((NUM|AP|[NVA])\.")]
    private static partial Regex PartOfSpeech();

    [GeneratedRegex(@"(?:ед|м\.?н)\.ч|(?:м|ж|ср?)\.р|п\.н|[пвт]\.л|(?:им|[ирдвтп])\d?\.п")]
    private static partial Regex Grammeme();
}
