namespace Morphchecker.Lexicon;

/// <summary>Reading and comparing sets of grammemes.</summary>
internal static class Grams
{
    public static bool Has(this Gram grams, Gram any) => (grams & any) != 0;

    /// <summary>Whether two tags differ in a category that both of them have.</summary>
    public static bool Clashes(this Gram a, Gram b, Gram category) =>
        a.Has(category) && b.Has(category) && !(a & b).Has(category);

    public static Gram Parse(string tag)
    {
        var grams = Gram.None;
        foreach (string name in tag.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            grams |= name switch
            {
                "1per" => Gram.Per1,
                "2per" => Gram.Per2,
                "3per" => Gram.Per3,
                "incl" => Gram.Per1,
                "gen2" => Gram.Gent | Gram.SecondCase,
                "loc2" => Gram.Loct | Gram.SecondCase,
                "Ms-f" => Gram.Common,
                "Af-p" => Gram.AfterPreposition,
                "Dist" => Gram.Erro,
                "Arch"
                or "Litr"
                or "Coun"
                or "V-ey"
                or "V-oy"
                or "V-ej"
                or "V-be"
                or "V-en"
                or "V-ie"
                or "V-bi"
                or "V-sh"
                or "Fimp" => Gram.Variant,
                _ => Enum.TryParse(name, ignoreCase: true, out Gram gram) ? gram : Gram.None,
            };
        }

        return grams;
    }

    /// <summary>The grammemes as OpenCorpora writes them.</summary>
    public static string Names(this Gram grams) =>
        string.Join(
            ',',
            Enum.GetValues<Gram>()
                .Where(g => ulong.IsPow2((ulong)g) && grams.Has(g))
                .Select(g =>
                    g switch
                    {
                        Gram.Per1 or Gram.Per2 or Gram.Per3 => g.ToString()[^1] + "per",
                        <= Gram.Intj => g.ToString().ToUpperInvariant(),
                        _ => g.ToString().ToLowerInvariant(),
                    }
                )
        );

    /// <summary>
    /// The cell of a paradigm that a tag fills, without what belongs to the lexeme.
    /// Present and future share a cell, so that the two aspects of a verb line up.
    /// </summary>
    public static Gram Cell(this Gram grams)
    {
        var cell =
            grams
            & (
                Gram.PartOfSpeech | Gram.Number | Gram.Case | Gram.Tense | Gram.Impr | Gram.Pssv | Gram.Supr | Gram.Cmp2
            );
        if (!grams.Has(Gram.Nominal))
        {
            cell |= grams & (Gram.Gender | Gram.Person | (grams.Has(Gram.Accs) ? Gram.Animacy : 0));
        }

        return cell.Has(Gram.Futr) ? (cell & ~Gram.Futr) | Gram.Pres : cell;
    }

    /// <summary>
    /// The part of speech of the lexeme: every form of a verb is Verb, every form of an adjective Adjf.
    /// </summary>
    public static Gram WordClass(this Gram grams) =>
        grams.Has(Gram.Verbal) ? Gram.Verb
        : grams.Has(Gram.Adjectival) ? Gram.Adjf
        : grams & Gram.PartOfSpeech;
}
