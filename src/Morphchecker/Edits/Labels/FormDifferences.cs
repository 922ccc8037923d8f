using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Edits.Labels;

/// <summary>In which categories two forms of one lexeme differ.</summary>
internal static class FormDifferences
{
    private const Gram FunctionWord = Gram.Prep | Gram.Conj | Gram.Prcl;

    /// <summary>The analysis, or null when the words share no lexeme.</summary>
    public static Analysis? Of(WordProfile wrong, Parse from, WordProfile right, Parse to)
    {
        if (!wrong.Parses.Any(typed => Same(typed, to)))
        {
            bool Shared(Parse reading) => wrong.Parses.Any(typed => Same(typed, reading));
            if ((from.Grams | to.Grams).Has(FunctionWord) || Array.FindAll(right.Parses, Shared) is not [var other, ..])
            {
                return null;
            }

            to = other;
        }

        // The original is wrong, so its tag only breaks ties: the reading that needs the least change comes first.
        var readings = wrong
            .Parses.Where(p => Same(p, to))
            .Select(p => (p.Cell, Differences: Between(p.Grams, to.Grams)))
            .OrderBy(r => r.Differences.Count)
            .ThenBy(r => r.Cell == from.Cell ? 0 : 1)
            .ToList();
        var categories = readings
            .Where(r => r.Differences.Count == readings[0].Differences.Count || r.Cell == from.Cell)
            .SelectMany(r => r.Differences)
            .Distinct()
            .DefaultIfEmpty(Category.OtherForm);
        var reason = new Message("labels.forms", ("lemma", to.Lemma), ("form", FormNames.Of(to.Grams)));
        return new Analysis(reason, [.. categories.Select(category => new Change(category, ClassOf(to, category)))]);
    }

    public static List<Category> Between(Gram from, Gram to)
    {
        var changed = from ^ to;
        var categories = new List<Category>();
        void Add(bool differs, Category category) => categories.AddRange(differs ? [category] : []);
        bool finite = (from & to).Has(Gram.Verb);
        bool participle = from.Has(Gram.Prtf | Gram.Prts) && to.Has(Gram.Prtf | Gram.Prts);
        Add(changed.Has(Gram.Infn), Category.Infinitive);
        Add(changed.Has(Gram.Comp | Gram.Supr), Category.Degree);
        Add(
            changed.Has(Gram.Adjs | Gram.Prts) && !changed.Has(Gram.Comp) && (participle || !changed.Has(Gram.Verbal)),
            Category.ShortForm
        );
        Add(changed.Has(Gram.Pssv) && !changed.Has(Gram.Infn), Category.Voice);
        Add(changed.Has(Gram.Verbal) && !changed.Has(Gram.Infn) && !participle, Category.OtherForm);
        Add(finite && changed.Has(Gram.Impr), Category.Mood);
        Add((finite || participle) && from.Clashes(to, Gram.Tense), Category.Tense);
        bool otherAnimacy = (from & to).Has(Gram.Accs) && from.Clashes(to, Gram.Animacy) && !to.Has(Gram.Noun);
        bool secondCase = (from & to).Has(Gram.Noun) && changed.Has(Gram.SecondCase);
        Add(from.Clashes(to, Gram.Case) || otherAnimacy || secondCase, Category.Case);
        Add(from.Clashes(to, Gram.Number), Category.Number);
        Add(from.Clashes(to, Gram.Gender), Category.Gender);
        Add(from.Clashes(to, Gram.Person), Category.Person);
        return categories;
    }

    // The dictionary has он, она and они as three lexemes.
    private static bool Same(Parse one, Parse other) =>
        one.Lexeme == other.Lexeme
        || ((one.Grams & other.Grams).Has(Gram.Npro) && (one.Grams & other.Grams).Has(Gram.Per3))
        || (one.Lemma == other.Lemma && one.Grams.WordClass() == other.Grams.WordClass());

    // Participles count as adjectives for as long as they only agree.
    private static Gram ClassOf(Parse word, Category change)
    {
        if (word.Has(Gram.Npro | Gram.Apro))
        {
            return Gram.Npro | (word.Grams & Gram.Adjf);
        }

        bool agrees = change is Category.Case or Category.Number or Category.Gender or Category.ShortForm;
        return agrees && word.Has(Gram.Prtf) ? Gram.Adjf : word.Grams.WordClass();
    }
}
