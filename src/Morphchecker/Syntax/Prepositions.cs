using Morphchecker.Lexicon;

namespace Morphchecker.Syntax;

/// <summary>
/// The prepositions, the cases they take, and the longer shapes that some have before certain sounds.
/// </summary>
internal static class Prepositions
{
    /// <summary>The fifteen that learners confuse, which the error model chooses among.</summary>
    public static readonly string[] Confused =
    [
        "в",
        "на",
        "с",
        "к",
        "о",
        "по",
        "из",
        "от",
        "для",
        "у",
        "за",
        "до",
        "при",
        "над",
        "через",
    ];

    public static string Base(string key) =>
        key switch
        {
            "во" => "в",
            "со" => "с",
            "ко" => "к",
            "об" or "обо" => "о",
            "изо" => "из",
            "ото" => "от",
            "подо" => "под",
            "передо" => "перед",
            _ => key,
        };

    /// <summary>The place of a word in <see cref="Confused"/>, or -1.</summary>
    public static int Number(string key) => key.Length > 5 ? -1 : Array.IndexOf(Confused, Base(key));

    public static Gram Cases(string key) =>
        Base(key) switch
        {
            "в" or "на" or "о" => Gram.Accs | Gram.Loct,
            "за" or "под" => Gram.Accs | Gram.Ablt,
            "с" => Gram.Gent | Gram.Ablt,
            "по" => Gram.Datv | Gram.Accs | Gram.Loct,
            "к" or "благодаря" or "согласно" or "вопреки" or "навстречу" => Gram.Datv,
            "про" or "через" or "сквозь" or "спустя" => Gram.Accs,
            "над" or "перед" or "между" => Gram.Ablt,
            "при" => Gram.Loct,
            "из"
            or "от"
            or "для"
            or "у"
            or "до"
            or "без"
            or "из-за"
            or "из-под"
            or "около"
            or "после"
            or "кроме"
            or "среди"
            or "против"
            or "вокруг"
            or "возле"
            or "вместо"
            or "ради"
            or "мимо"
            or "внутри"
            or "вдоль"
            or "вне"
            or "напротив"
            or "помимо"
            or "вследствие"
            or "насчет"
            or "ввиду" => Gram.Gent,
            _ => Gram.None,
        };

    /// <summary>
    /// The shape that a preposition must have before a word: об экзамене, со своим, во вторник, ко мне.
    /// </summary>
    public static string Before(string preposition, string next) =>
        (Base(preposition), next) switch
        {
            ("о", "мне" or "всем" or "всех") => "обо",
            ("о", ['а' or 'и' or 'о' or 'у' or 'э' or 'ы', ..]) => "об",
            ("в", ['в' or 'ф', var second, ..]) when IsConsonant(second) => "во",
            ("в", "мне" or "рту" or "льду" or "ржи" or "лжи" or "мгле") => "во",
            ("в" or "с", ['м', 'н', 'о', 'г' or 'ж', ..]) => Base(preposition) + "о",
            ("с", ['с' or 'з' or 'ш' or 'ж', var second, ..]) when IsConsonant(second) => "со",
            (
                "с",
                ['щ', ..]
                    or ['в', 'с' or 'т', ..]
                    or ['в', 'р', 'е', 'м', ..]
                    or "мной"
                    or "мною"
                    or "дня"
                    or "дна"
                    or "льдом"
                    or "вкусом"
            ) => "со",
            ("к", "мне" or "дну" or "сну" or "всем" or "всему" or "всей" or ['в', 'т', 'о', 'р', ..]) => "ко",
            ("над" or "под" or "перед", "мной" or "мною") => Base(preposition) + "о",
            var (plain, _) => plain,
        };

    private static bool IsConsonant(char c) => c is >= 'б' and <= 'щ' && !Text.Letters.IsVowel(c);
}
