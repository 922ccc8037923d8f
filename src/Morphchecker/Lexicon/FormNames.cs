namespace Morphchecker.Lexicon;

/// <summary>Grammemes in the words of a textbook.</summary>
internal static class FormNames
{
    private static readonly (Gram Gram, string English, string Russian)[] Names =
    [
        (Gram.Infn, "infinitive", "инфинитив"),
        (Gram.Grnd, "gerund", "деепричастие"),
        (Gram.Comp, "comparative", "сравнительная степень"),
        (Gram.Impr, "imperative", "повелительное наклонение"),
        (Gram.Adjs | Gram.Prts, "short", "краткая форма"),
        (Gram.Per1, "first person", "1-е лицо"),
        (Gram.Per2, "second person", "2-е лицо"),
        (Gram.Per3, "third person", "3-е лицо"),
        (Gram.Masc, "masculine", "мужской род"),
        (Gram.Femn, "feminine", "женский род"),
        (Gram.Neut, "neuter", "средний род"),
        (Gram.Nomn, "nominative", "именительный падеж"),
        (Gram.Gent, "genitive", "родительный падеж"),
        (Gram.Datv, "dative", "дательный падеж"),
        (Gram.Accs, "accusative", "винительный падеж"),
        (Gram.Ablt, "instrumental", "творительный падеж"),
        (Gram.Loct, "prepositional", "предложный падеж"),
        (Gram.Voct, "vocative", "звательная форма"),
        (Gram.Sing, "singular", "единственное число"),
        (Gram.Plur, "plural", "множественное число"),
        (Gram.Past, "past", "прошедшее время"),
        (Gram.Prtf | Gram.Prts, "participle", "причастие"),
    ];

    /// <summary>The name of the cell that a tag fills: "genitive plural".</summary>
    public static string Of(Gram grams, Language language) =>
        List(grams.Cell(), language) is { Length: > 0 } name ? name
        : language == Language.Russian ? "эта форма"
        : "form";

    /// <summary>The names of just these grammemes.</summary>
    public static string List(Gram grams, Language language, string? separator = null)
    {
        string text = "";
        foreach (var (gram, english, russian) in Names)
        {
            if (grams.Has(gram))
            {
                text +=
                    (text.Length == 0 ? "" : separator ?? (language == Language.Russian ? ", " : " "))
                    + (language == Language.Russian ? russian : english);
            }
        }

        return text;
    }
}
