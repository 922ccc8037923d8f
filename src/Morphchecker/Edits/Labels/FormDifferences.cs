using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Edits.Labels;

/// <summary>In which categories two forms of one lexeme differ.</summary>
internal static class FormDifferences
{
    /// <summary>The analysis, or null when the words share no lexeme.</summary>
    public static Analysis? Of(WordProfile wrong, Parse from, WordProfile right, Parse to)
    {
        static bool Same(Parse a, Parse b) =>
            a.Lexeme == b.Lexeme
            || (a.Has(Gram.Npro) && b.Has(Gram.Npro) && a.Has(Gram.Per3) && b.Has(Gram.Per3))
            || (a.Lemma == b.Lemma && a.Grams.WordClass() == b.Grams.WordClass());
        if (!wrong.Parses.Any(p => Same(p, to)))
        {
            if (
                to.Has(Gram.Prep | Gram.Conj | Gram.Prcl)
                || from.Has(Gram.Prep | Gram.Conj | Gram.Prcl)
                || right.Parses.Where(q => wrong.Parses.Any(p => Same(p, q))).ToArray() is not [var shared, ..]
            )
            {
                return null;
            }

            to = shared;
        }

        // The original is wrong, so its tag is only a tie-breaker: the reading that needs the least change comes first.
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

        // Participles count as adjectives for as long as they only agree.
        Gram ClassOf(Category category) =>
            to.Has(Gram.Npro) || to.Has(Gram.Apro) ? Gram.Npro | (to.Grams & Gram.Adjf)
            : to.Has(Gram.Prtf) && category is Category.Case or Category.Number or Category.Gender or Category.ShortForm
                ? Gram.Adjf
            : to.Grams.WordClass();
        return new Analysis(
            $"two forms of «{to.Lemma}»; the correction is the {FormNames.Of(to.Grams, Language.English)}",
            [.. categories.Select(category => (category, ClassOf(category)))]
        );
    }

    public static List<Category> Between(Gram from, Gram to)
    {
        var changed = from ^ to;
        var categories = new List<Category>();
        void Add(bool differs, Category category) => categories.AddRange(differs ? [category] : []);
        bool finite = (from & to).Has(Gram.Verb),
            participle = from.Has(Gram.Prtf | Gram.Prts) && to.Has(Gram.Prtf | Gram.Prts);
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
        Add(
            from.Clashes(to, Gram.Case)
                || ((from & to).Has(Gram.Accs) && from.Clashes(to, Gram.Animacy) && !to.Has(Gram.Noun))
                || ((from & to).Has(Gram.Noun) && changed.Has(Gram.SecondCase)),
            Category.Case
        );
        Add(from.Clashes(to, Gram.Number), Category.Number);
        Add(from.Clashes(to, Gram.Gender), Category.Gender);
        Add(from.Clashes(to, Gram.Person), Category.Person);
        return categories;
    }
}
