using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>A word cut where inflection starts. The postfix is -ся or -сь.</summary>
internal readonly record struct Inflected(string Stem, string Ending, string Postfix)
{
    /// <summary>Everything after the stem.</summary>
    public string Tail => Ending + Postfix;
}

/// <summary>
/// Finds the inflectional ending of a known form. A paradigm's own stem is only what all forms share (баллотир|уется),
/// which is not where a learner cuts. A final ь or й counts as an ending, since it gives way to one.
/// </summary>
internal sealed class Endings(Resources resources) : IResource<Endings>
{
    public static readonly string[] Noun =
    [
        "ами",
        "ями",
        "ьми",
        "ам",
        "ям",
        "ах",
        "ях",
        "ов",
        "ев",
        "ей",
        "ой",
        "ою",
        "ею",
        "ом",
        "ем",
        "ью",
        "а",
        "я",
        "о",
        "е",
        "у",
        "ю",
        "ы",
        "и",
        "ь",
        "й",
    ];
    public static readonly string[] Adjective =
    [
        "ого",
        "его",
        "ому",
        "ему",
        "ыми",
        "ими",
        "ый",
        "ий",
        "ой",
        "ей",
        "ая",
        "яя",
        "ое",
        "ее",
        "ые",
        "ие",
        "ую",
        "юю",
        "ою",
        "ею",
        "ым",
        "им",
        "ом",
        "ем",
        "ых",
        "их",
        "а",
        "я",
        "о",
        "е",
        "у",
        "ю",
        "ы",
        "и",
    ];
    public static readonly string[] Present =
    [
        "ешь",
        "ишь",
        "ете",
        "ите",
        "ет",
        "ит",
        "ем",
        "им",
        "ут",
        "ют",
        "ат",
        "ят",
        "у",
        "ю",
    ];
    public static readonly string[] Past = ["ла", "ло", "ли", "л"];
    public static readonly string[] Infinitive = ["ть", "ти", "чь"];

    private static readonly string[] Imperative = ["емте", "имте", "ите", "йте", "ьте", "ем", "им", "и", "й", "ь"];
    private static readonly string[] Gerund = ["вши", "ши", "в", "а", "я"];
    private static readonly string[] Short = ["а", "я", "о", "е", "ы", "и"];
    private static readonly string[] Comparative = ["ее", "ей", "ше", "е"];
    private static readonly string[] Numeral = ["умя", "емя", "ьмя", "ух", "ех", "ум", .. Noun, "ими", "их", "им"];
    private static readonly string[] Participle =
    [
        "ющ",
        "ущ",
        "ащ",
        "ящ",
        "вш",
        "ш",
        "енн",
        "нн",
        "ем",
        "им",
        "ом",
        "т",
    ];

    public static Endings Load(Resources resources) => new(resources);

    public Inflected Split(Parse parse)
    {
        string word = parse.Word.Replace('ё', 'е');
        bool reflexive =
            parse.Has(Gram.Verbal)
            && (word.EndsWith("ся", StringComparison.Ordinal) || word.EndsWith("сь", StringComparison.Ordinal));
        int end = reflexive ? word.Length - 2 : word.Length;
        int length = Longest(word.AsSpan(0, end), Choices(parse), parse.Has(Gram.Noun) ? parse.Suffix.Length : end - 1);
        if (parse.Has(Gram.Prtf))
        {
            length += Longest(word.AsSpan(0, end - length), Participle, end - length - 1);
        }

        return new Inflected(word[..(end - length)], word[(end - length)..end], word[end..]);
    }

    /// <summary>True of nouns such as рабочий and столовая, too.</summary>
    public bool DeclinesAsAdjective(Lexeme lexeme)
    {
        foreach (var form in resources.Paradigms.Forms[lexeme.Paradigm])
        {
            if (resources.Paradigms.Suffixes[form.Suffix] is [.., 'ы' or 'и', 'м', 'и'])
            {
                return true;
            }
        }

        return false;
    }

    public static int Longest(ReadOnlySpan<char> word, string[] endings, int most)
    {
        int longest = 0;
        foreach (string ending in endings)
        {
            if (ending.Length > longest && ending.Length <= most && word.EndsWith(ending))
            {
                longest = ending.Length;
            }
        }

        return longest;
    }

    private string[] Choices(Parse parse)
    {
        if (parse.Has(Gram.Fixd))
        {
            return [];
        }

        return (parse.Grams & Gram.PartOfSpeech) switch
        {
            Gram.Noun => NounChoices(parse),
            Gram.Adjf or Gram.Prtf => Adjective,
            Gram.Npro => [.. Adjective, .. Noun],
            Gram.Adjs or Gram.Prts => Short,
            Gram.Comp => Comparative,
            Gram.Numr => Numeral,
            Gram.Infn => Infinitive,
            Gram.Grnd => Gerund,
            Gram.Verb => parse.Has(Gram.Impr) ? Imperative
            : parse.Has(Gram.Past) ? Past
            : Present,
            _ => [],
        };
    }

    private string[] NounChoices(Parse parse)
    {
        if (DeclinesAsAdjective(parse.Lexeme))
        {
            return Adjective;
        }

        // The -ем of заём and the -ей of ручей belong to the stem.
        return
            parse.Suffix.SequenceEqual(parse.Lexeme.Lemma.Suffix)
            && parse.Has(Gram.Sing)
            && parse.Suffix is not [.., 'а' or 'я' or 'о' or 'е' or 'ё']
            ? ["ь", "й"]
            : Noun;
    }
}

internal static class EndingsResource
{
    extension(Resources resources)
    {
        public Endings Endings => resources.Get<Endings>();
    }
}
