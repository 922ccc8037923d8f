using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>Finds the form of a word that a repair needs.</summary>
internal static class Forms
{
    private const Gram Mood = Gram.Tense | Gram.Impr;
    private const Gram Kept = Gram.Pssv | Gram.Supr | Gram.Anum | Gram.Cmp2;
    private const Gram Unusual = Gram.Variant | Gram.Abbr | Gram.SecondCase | Gram.AfterPreposition;

    private static readonly Gram[] Categories =
    [
        Gram.PartOfSpeech,
        Gram.Case,
        Gram.Number,
        Gram.Gender,
        Gram.Person,
        Gram.Animacy,
        Mood,
    ];

    public static Parse? Of(Word word, Gram wanted) => word.Reading is { } reading ? Of(reading, wanted) : null;

    /// <summary>The form that has the wanted grammemes, and the reading's own in the categories not named.</summary>
    public static Parse? Of(Parse reading, Gram wanted) => Find(reading.Lexeme, Merge(reading.Grams, wanted), reading);

    /// <summary>A form of another verb. The present of one aspect answers to the future of the other.</summary>
    public static Parse? OfVerb(Resources resources, string lemma, Gram like, Gram wanted = Gram.None)
    {
        var target = Merge(like, wanted);
        var tenses =
            !target.Has(Gram.Pres | Gram.Futr) ? Gram.None
            : lemma == "быть" ? Gram.Futr
            : Gram.Pres | Gram.Futr;
        target = tenses == Gram.None ? target : (target & ~Gram.Tense) | tenses;
        return resources.AspectPairs.Verb(lemma) is { } verb ? Find(verb, target, null) : null;
    }

    /// <summary>A form of another word of the dictionary, named by its own lemma.</summary>
    public static Parse? OfAdjective(Resources resources, string lemma, Gram wanted) =>
        Of(resources.Dictionary.Analyze(lemma).First(reading => reading.Has(Gram.Adjf | Gram.Adjs)), wanted);

    /// <summary>The change to a form: none if it is spelled the same, and null if there is no form.</summary>
    public static Change[]? Change(Word word, Parse? form) =>
        form is not { } found ? null
        : Letters.Fold(found.Word) == word.Form ? []
        : [new Change(ChangeKind.Replace, word.Index, found.Word) { Form = found }];

    private static Gram Merge(Gram own, Gram wanted)
    {
        var merged = (own & Kept) | (wanted & Unusual);
        foreach (var category in Categories)
        {
            merged |= (wanted.Has(category) ? wanted : own) & category;
        }

        // An impersonal twin of a verb (везёт) has no person, and stands for the third.
        return merged.Has(Gram.Verb) && merged.Has(Gram.Pres | Gram.Futr) && !merged.Has(Gram.Person)
            ? merged | Gram.Per3
            : merged;
    }

    private static Parse? Find(Lexeme lexeme, Gram target, Parse? typed) =>
        lexeme
            .Forms.Where(form => !form.Has(Gram.Substandard) && Fills(form.Grams, target))
            .OrderBy(form => ulong.PopCount((ulong)((form.Grams ^ target) & Unusual)))
            .ThenBy(form => typed is { } near ? Distance(form, near) : 0)
            .Cast<Parse?>()
            .FirstOrDefault();

    // A lexeme may have two superlatives or two presents (болит, болеет). The repair stays with the typed one.
    private static int Distance(Parse form, Parse typed) =>
        typed.Has(Gram.Supr | Gram.Prtf) ? -form.Word.AsSpan().CommonPrefixLength(typed.Word)
        : typed.Has(Gram.Pres) && IsSecondConjugation(form) != IsSecondConjugation(typed) ? 1
        : 0;

    private static bool IsSecondConjugation(Parse form) => form.Suffix is [.., 'и' or 'я' or 'а', 'т'];

    private static bool Fills(Gram form, Gram target)
    {
        // A noun's gender and animacy are its own, whatever is asked.
        var free = form.Has(Gram.Nominal) ? Gram.Gender | Gram.Animacy | Gram.Person : Gram.None;
        foreach (var category in Categories)
        {
            if (!free.Has(category) && form.Clashes(target, category))
            {
                return false;
            }
        }

        return (form & Kept) == (target & Kept);
    }
}
