using Morphchecker.Lexicon;

namespace Morphchecker.Grammar.Judging;

/// <summary>Which forms an ending stands for, in any declension or conjugation.</summary>
internal static class EndingSignals
{
    /// <summary>The endings that words of all classes have for the cell of a tag.</summary>
    public static string[] Of(Gram tag) =>
        tag.Has(Gram.Noun) ? OfNoun(tag & Gram.Case, tag.Has(Gram.Plur))
        : tag.Has(Gram.Verb) && !tag.Has(Gram.Impr) ? OfVerb(tag & Gram.Person, tag.Has(Gram.Plur))
        : [];

    /// <summary>
    /// Whether a typed word is the stem of a form with some class's ending for that form: книгя, пишат.
    /// </summary>
    public static bool Signals(Endings endings, string typed, Parse form)
    {
        if (Of(form.Grams) is not [_, ..] possible)
        {
            return false;
        }

        var (stem, _, postfix) = endings.Split(form);
        return typed.StartsWith(stem, StringComparison.Ordinal)
            && Array.Exists(possible, ending => typed.AsSpan(stem.Length).SequenceEqual(ending + postfix));
    }

    private static string[] OfNoun(Gram inCase, bool isPlural) =>
        (inCase, isPlural) switch
        {
            (Gram.Nomn, false) => ["", "а", "я", "о", "е", "ь"],
            (Gram.Gent, false) => ["а", "я", "ы", "и"],
            (Gram.Datv, false) => ["у", "ю", "е", "и"],
            (Gram.Accs, false) => ["у", "ю", "а", "я"],
            (Gram.Ablt, false) => ["ом", "ем", "ой", "ей", "ью"],
            (Gram.Loct, false) => ["е", "и"],
            (Gram.Nomn or Gram.Accs, true) => ["ы", "и", "а", "я"],
            (Gram.Gent, true) => ["ов", "ев", "ей", ""],
            (Gram.Datv, true) => ["ам", "ям"],
            (Gram.Ablt, true) => ["ами", "ями"],
            (Gram.Loct, true) => ["ах", "ях"],
            _ => [],
        };

    private static string[] OfVerb(Gram person, bool isPlural) =>
        (person, isPlural) switch
        {
            (Gram.Per1, false) => ["у", "ю"],
            (Gram.Per2, false) => ["ешь", "ишь"],
            (Gram.Per3, false) => ["ет", "ит"],
            (Gram.Per1, true) => ["ем", "им"],
            (Gram.Per2, true) => ["ете", "ите"],
            (Gram.Per3, true) => ["ут", "ют", "ат", "ят"],
            _ => [],
        };
}
