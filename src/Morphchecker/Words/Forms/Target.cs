using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Forms;

/// <summary>Forms that are built alike. A participle is also an adjective, long or short.</summary>
[Flags]
internal enum FormClass
{
    None = 0,
    Noun = 1 << 0,
    Indeclinable = 1 << 1,
    Adjective = 1 << 2,
    Short = 1 << 3,
    Comparative = 1 << 4,

    /// <summary>Pronouns, and the adjectives that decline as they do: мой, этот, третий.</summary>
    Pronoun = 1 << 5,
    Numeral = 1 << 6,

    /// <summary>The present, or the future of a perfective verb.</summary>
    Present = 1 << 7,
    Past = 1 << 8,
    Infinitive = 1 << 9,
    Imperative = 1 << 10,
    Gerund = 1 << 11,
    Participle = 1 << 12,
    Verbal = Present | Past | Infinitive | Imperative | Gerund | Participle,
    Declined = Noun | Adjective | Pronoun | Numeral,
    Any = Verbal | Declined | Indeclinable | Short | Comparative,
}

/// <summary>A folded word in the parts that a learner puts together. The postfix is -ся or -сь.</summary>
internal readonly record struct Draft(string Stem, string Ending, string Postfix = "")
{
    public string Word => Stem + Ending + Postfix;

    public bool Spells(string word) =>
        word.Length == Stem.Length + Ending.Length + Postfix.Length
        && word.StartsWith(Stem, StringComparison.Ordinal)
        && word.AsSpan(Stem.Length).StartsWith(Ending)
        && word.EndsWith(Postfix, StringComparison.Ordinal);
}

/// <summary>The form that a learner meant, with what a misrule needs to know of its lexeme.</summary>
internal sealed class Target
{
    private const Gram Unusual = Gram.Substandard | Gram.Variant | Gram.Voct | Gram.Abbr | Gram.Cmp2;

    public Target(Resources resources, Parse parse)
    {
        Resources = resources;
        Parse = parse;
        Class = ClassOf(parse);
        Right = Cuts.Of(parse, Class);
    }

    public Resources Resources { get; }

    public Parse Parse { get; }

    public FormClass Class { get; }

    /// <summary>The form as it should be.</summary>
    public Draft Right { get; }

    public string Lemma => field ??= Letters.Fold(Parse.Lexeme.Citation.Word);

    public NounStems Noun => field ??= new NounStems(this);

    public VerbStems Verb => field ??= new VerbStems(this);

    /// <summary>False for a form that stands beside the usual one. The dictionary counts -вшись among those.</summary>
    public static bool IsUsual(Gram tag) => !tag.Has(tag.Has(Gram.Grnd) ? Gram.Substandard : Unusual);

    public bool Is(FormClass any) => (Class & any) != 0;

    public bool Has(Gram any) => Parse.Has(any);

    public bool HasAll(Gram all) => (Parse.Grams & all) == all;

    /// <summary>The usual form of the same lexeme that has all these grammemes.</summary>
    public Parse? Find(Gram all, Gram none = Gram.None) => Find(Parse.Lexeme, all, none);

    /// <summary>That form in its parts.</summary>
    public Draft? Cut(Gram all, Gram none = Gram.None) =>
        Find(all, none) is { } form ? Cuts.Of(form, ClassOf(form)) : null;

    /// <summary>A draft of this form, with the shape of -ся that suits its last letter.</summary>
    public Draft With(string stem, string ending)
    {
        if (Right.Postfix.Length == 0 || Is(FormClass.Participle))
        {
            return new Draft(stem, ending, Right.Postfix);
        }

        return new Draft(stem, ending, Sounds.EndsInVowel(ending.Length > 0 ? ending : stem) ? "сь" : "ся");
    }

    public static Parse? Find(Lexeme lexeme, Gram all, Gram none = Gram.None)
    {
        var forms = lexeme.Tables.Forms[lexeme.Paradigm];
        for (int form = 0; form < forms.Length; form++)
        {
            var grams = lexeme.Tables.TagGrams[forms[form].Tag];
            if ((grams & all) == all && !grams.Has(none | Unusual | Gram.SecondCase))
            {
                return lexeme[form];
            }
        }

        return null;
    }

    private static FormClass ClassOf(Parse parse) =>
        (parse.Grams & Gram.PartOfSpeech) switch
        {
            Gram.Noun when parse.Has(Gram.Fixd) => FormClass.Indeclinable,
            _ when parse.Has(Gram.Fixd) => FormClass.None,
            Gram.Noun => DeclinesAsAdjective(parse) ? FormClass.Adjective : FormClass.Noun,
            Gram.Adjf => DeclinesAsPronoun(parse) ? FormClass.Pronoun : FormClass.Adjective,
            Gram.Adjs => FormClass.Short,
            Gram.Comp => FormClass.Comparative,
            Gram.Npro => FormClass.Pronoun,
            Gram.Numr => FormClass.Numeral,
            Gram.Infn => FormClass.Infinitive,
            Gram.Grnd => FormClass.Gerund,
            Gram.Prtf => FormClass.Participle | FormClass.Adjective,
            Gram.Prts => FormClass.Participle | FormClass.Short,
            Gram.Verb when parse.Has(Gram.Impr) => parse.Has(Gram.Per1) ? FormClass.None : FormClass.Imperative,
            Gram.Verb => parse.Has(Gram.Past) ? FormClass.Past : FormClass.Present,
            _ => FormClass.None,
        };

    private static bool DeclinesAsAdjective(Parse noun) =>
        Find(noun.Lexeme, Gram.Plur | Gram.Ablt) is { Suffix: [.., 'ы' or 'и', 'м', 'и'] }
        || Find(noun.Lexeme, Gram.Gent) is { Suffix: [.., 'о' or 'е', 'г', 'о'] };

    private static bool DeclinesAsPronoun(Parse adjective) =>
        Find(adjective.Lexeme, Gram.Adjf | Gram.Femn | Gram.Nomn) is not { Suffix: [.., 'а' or 'я', 'я'] };
}
