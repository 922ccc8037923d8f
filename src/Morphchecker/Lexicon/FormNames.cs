namespace Morphchecker.Lexicon;

/// <summary>The case in which a form's name stands in a Russian message. English names do not change.</summary>
internal enum NameCase
{
    /// <summary>Здесь нужен родительный падеж.</summary>
    Nominative,

    /// <summary>Требует родительного падежа; форма родительного падежа.</summary>
    Genitive,

    /// <summary>Стоит в родительном падеже.</summary>
    Prepositional,
}

/// <summary>Grammemes in the words of a textbook.</summary>
internal static class FormNames
{
    // What a form is, before its case, gender and number. The first that applies is named.
    private static readonly (Gram Gram, string Key)[] Kinds =
    [
        (Gram.Infn, "infinitive"),
        (Gram.Grnd, "gerund"),
        (Gram.Comp, "comparative"),
        (Gram.Impr, "imperative"),
        (Gram.Adjs, "short"),
        (Gram.Prts, "short-participle"),
        (Gram.Prtf, "participle"),
        (Gram.Supr, "superlative"),
        (Gram.Past, "past"),
    ];

    private static readonly (Gram Gram, string Key)[] Tenses = [(Gram.Pres, "present"), (Gram.Futr, "future")];

    private static readonly (Gram Gram, string Key)[] Cases =
    [
        (Gram.Nomn, "nominative"),
        (Gram.Gent, "genitive"),
        (Gram.Datv, "dative"),
        (Gram.Accs, "accusative"),
        (Gram.Ablt, "instrumental"),
        (Gram.Loct, "prepositional"),
        (Gram.Voct, "vocative"),
    ];

    private static readonly (Gram Gram, string Key)[] Persons =
    [
        (Gram.Per1, "first-person"),
        (Gram.Per2, "second-person"),
        (Gram.Per3, "third-person"),
    ];

    private static readonly (Gram Gram, string Key)[] Genders =
    [
        (Gram.Masc, "masculine"),
        (Gram.Femn, "feminine"),
        (Gram.Neut, "neuter"),
    ];

    private static readonly (Gram Gram, string Key)[] Numbers = [(Gram.Sing, "singular"), (Gram.Plur, "plural")];

    /// <summary>The name of the cell that a whole tag fills: "genitive plural", "feminine past tense".</summary>
    public static Message Of(Gram tag, NameCase nameCase = NameCase.Nominative) => Just(Named(tag), nameCase);

    /// <summary>
    /// The cells that one spelling may fill: "genitive or accusative singular",
    /// "genitive singular or nominative plural".
    /// </summary>
    public static Message Of(IEnumerable<Gram> tags, NameCase nameCase = NameCase.Nominative)
    {
        var names = tags.Select(Named)
            .GroupBy(cell => cell & ~(Gram.Case | Gram.Gender))
            .SelectMany(Merge)
            .Select(cell => Just(cell, nameCase));
        return Either([.. names]) ?? Name("form", nameCase);
    }

    /// <summary>
    /// The name of just these grammemes: "dative", "plural", "feminine". Several of one category are alternatives:
    /// "genitive or accusative".
    /// </summary>
    public static Message Just(Gram grams, NameCase nameCase = NameCase.Nominative)
    {
        string? kind = Array.Find(Kinds, entry => grams.Has(entry.Gram)).Key;
        if (kind is null)
        {
            return Inflection(grams, nameCase) ?? Category(Tenses, grams, nameCase) ?? Name("form", nameCase);
        }

        return Inflection(grams, NameCase.Genitive) is { } rest
            ? new Message("forms.head-last", ("head", Name(kind, nameCase)), ("rest", rest))
            : Name(kind, nameCase);
    }

    /// <summary>The name of the cell that a tag fills, in a language.</summary>
    public static string Of(Gram grams, Language language) => Of(grams).In(language);

    /// <summary>The names of just these grammemes, in a language.</summary>
    public static string List(Gram grams, Language language) => Just(grams).In(language);

    // A gender implies the singular, and an imperative its person.
    private static Gram Named(Gram tag)
    {
        var cell = tag.Cell() & ~(Gram.Animacy | Gram.Pssv | Gram.Cmp2 | Gram.Pres);
        cell &= ~(Gram.Noun | Gram.Npro | Gram.Adjf | Gram.Numr | Gram.Verb);
        return cell.Has(Gram.Gender) ? cell & ~Gram.Sing : cell;
    }

    // Cases of one gender share a name, and so do genders of the same cases.
    private static IEnumerable<Gram> Merge(IEnumerable<Gram> cells) =>
        cells
            .GroupBy(cell => cell & Gram.Gender, (_, same) => same.Aggregate((all, cell) => all | cell))
            .GroupBy(cell => cell & Gram.Case, (_, same) => same.Aggregate((all, cell) => all | cell));

    // In Russian only the first name stands in the case asked for: дательный падеж женского рода.
    private static Message? Inflection(Gram grams, NameCase nameCase)
    {
        Message? name = Category(Cases, grams, nameCase) is { } cases
            ? new Message(KeyOf("case", nameCase), ("name", cases))
            : null;
        foreach (var category in (ReadOnlySpan<(Gram, string)[]>)[Persons, Genders, Numbers])
        {
            if (Category(category, grams, name is null ? nameCase : NameCase.Genitive) is { } next)
            {
                name = name is null ? next : new Message("forms.head-first", ("head", name), ("rest", next));
            }
        }

        return name;
    }

    private static Message? Category((Gram Gram, string Key)[] values, Gram grams, NameCase nameCase) =>
        Either([.. values.Where(value => grams.Has(value.Gram)).Select(value => Name(value.Key, nameCase))]);

    private static Message? Either(Message[] names) =>
        names switch
        {
            [] => null,
            [var only] => only,
            [var first, var last] => new Message("forms.or", ("first", first), ("last", last)),
            [var first, .. var rest] => new Message("forms.comma", ("first", first), ("last", Either(rest))),
        };

    private static Message Name(string name, NameCase nameCase) => new(KeyOf(name, nameCase));

    private static string KeyOf(string name, NameCase nameCase) =>
        nameCase switch
        {
            NameCase.Genitive => $"forms.{name}-of",
            NameCase.Prepositional => $"forms.{name}-in",
            _ => $"forms.{name}",
        };
}
