using Morphchecker.Lexicon;

namespace Morphchecker.Words.Forms;

/// <summary>The classes of nouns that a textbook teaches.</summary>
internal enum Declension
{
    Masculine,
    Neuter,
    Feminine,

    /// <summary>папа, дядя.</summary>
    MasculineInA,

    /// <summary>ночь, мать.</summary>
    FeminineInSoftSign,

    /// <summary>имя, время.</summary>
    NeuterInMya,
    PluralOnly,

    /// <summary>путь, дитя, домишко.</summary>
    Other,
}

/// <summary>The stems and the declension of a noun.</summary>
internal sealed class NounStems
{
    private readonly Target form;

    public NounStems(Target form)
    {
        this.form = form;
        var citation = form.Parse.Lexeme.Citation;
        Lemma = Cuts.Of(citation, FormClass.Noun);
        var dative = citation.Has(Gram.Plur) ? null : form.Cut(Gram.Sing | Gram.Datv);
        Oblique = (dative ?? Lemma).Stem;
        Declension = (Lemma.Ending, dative?.Ending) switch
        {
            (_, null) => Declension.PluralOnly,
            ("я", "и") when Oblique.EndsWith("мен", StringComparison.Ordinal) => Declension.NeuterInMya,
            ("а" or "я", _) when form.Has(Gram.Masc) => Declension.MasculineInA,
            ("а" or "я", _) when !form.Has(Gram.Neut) => Declension.Feminine,
            ("ь", "и") when form.Has(Gram.Femn) => Declension.FeminineInSoftSign,
            ("о" or "е", "у" or "ю") when form.Has(Gram.Neut) => Declension.Neuter,
            ("" or "ь" or "й", "у" or "ю") => Declension.Masculine,
            _ => Declension.Other,
        };
        Plural = form.Has(Gram.Plur) ? form.Cut(Gram.Plur | Gram.Nomn) : null;
    }

    /// <summary>The dictionary form.</summary>
    public Draft Lemma { get; }

    /// <summary>The stem of the other cases of the singular: дн for день.</summary>
    public string Oblique { get; }

    public Declension Declension { get; }

    /// <summary>The nominative plural, when the form is plural.</summary>
    public Draft? Plural { get; }

    public bool IsNeuter => Declension is Declension.Neuter or Declension.NeuterInMya;

    public bool IsSoft => Sounds.IsSoft(Lemma.Ending);

    /// <summary>линия, здание, сценарий.</summary>
    public bool EndsInI => Lemma is { Stem: [.., 'и'], Ending: "я" or "е" or "й" };

    public bool HasPluralStem => Plural is { } plural && plural.Stem != Oblique && plural.Stem != Lemma.Stem;

    /// <summary>Whether the form is a plural that the singular does not foretell.</summary>
    public bool HasIrregularPlural =>
        Declension != Declension.PluralOnly
        && Plural is { } plural
        && (HasPluralStem || Sounds.Harden(plural.Ending) != (IsNeuter ? "а" : "ы") || ChangesSoftness(plural));

    /// <summary>The genitive plural, or an accusative that is like it.</summary>
    public bool IsGenitivePlural =>
        form.HasAll(Gram.Plur | Gram.Gent) || form.HasAll(Gram.Plur | Gram.Accs | Gram.Anim);

    public bool IsNominativePlural => form.Has(Gram.Plur) && form.Has(Gram.Nomn | Gram.Accs) && !IsGenitivePlural;

    /// <summary>The hard endings that the form's case and number have, in any declension.</summary>
    public static string[] EndingsOf(Gram grams) =>
        (grams & Gram.Case, grams.Has(Gram.Plur)) switch
        {
            (Gram.Nomn, false) => ["", "а", "о"],
            (Gram.Gent, false) => ["а", "ы"],
            (Gram.Datv, false) => ["у", "е", "и"],
            (Gram.Accs, false) => grams.Has(Gram.Anim) ? ["у", "а"] : ["у", "", "о"],
            (Gram.Ablt, false) => ["ом", "ой", "ью"],
            (Gram.Loct, false) => ["е", "и"],
            (Gram.Gent, true) => ["ов", "ей", ""],
            (Gram.Accs, true) when grams.Has(Gram.Anim) => ["ов", "ей", ""],
            (Gram.Nomn or Gram.Accs, true) => ["ы", "а"],
            (Gram.Datv, true) => ["ам"],
            (Gram.Ablt, true) => ["ами"],
            (Gram.Loct, true) => ["ах"],
            _ => [],
        };

    // сосед, соседи; колено, колени.
    private bool ChangesSoftness(Draft plural) =>
        !IsSoft && plural.Ending == "и" && !Sounds.EndsInUnpaired(plural.Stem);
}
