using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Syntax;

/// <summary>The other forms of a word that a writer could have meant by it.</summary>
internal sealed class FormChoices(Resources resources) : IResource<FormChoices>
{
    private const Gram Never = Gram.Substandard | Gram.Variant | Gram.Voct | Gram.Comp | Gram.Abbr;
    private const Gram Participle = Gram.Prtf | Gram.Prts;

    public static FormChoices Load(Resources resources) => new(resources);

    /// <summary>Each other form, with the reading that it replaces.</summary>
    public List<(Parse From, Parse To)> Of(WordProfile word)
    {
        var choices = new List<(Parse From, Parse To)>();
        Visit(word, (from, form) => choices.Add((from, from.Lexeme[form])));
        return choices;
    }

    public byte[] Cells(WordProfile word)
    {
        var cells = new List<byte>();
        var tables = resources.Paradigms;
        Visit(word, (from, form) =>
        {
            if (
                (byte)tables.TagCells[tables.Forms[from.Lexeme.Paradigm][form].Tag] is var cell
                && !cells.Contains(cell)
            )
            {
                cells.Add(cell);
            }
        });
        return [.. cells];
    }

    private void Visit(WordProfile word, Action<Parse, int> visit)
    {
        var tables = resources.Paradigms;
        for (int i = 0; i < word.Parses.Length && word.IsKnown; i++)
        {
            var from = word.Parses[i];
            if (!Inflects(word, i))
            {
                continue;
            }

            var forms = tables.Forms[from.Lexeme.Paradigm];
            for (int form = 0; form < forms.Length; form++)
            {
                if (
                    Reaches(from.Grams, tables.TagGrams[forms[form].Tag])
                    && !SameLetters(tables.Suffixes[forms[form].Suffix], from.Suffix)
                )
                {
                    visit(from, form);
                }
            }
        }
    }

    // A conjunction or a common word is not to be inflected as the rare noun or name that happens to share its
    // spelling.
    private static bool Inflects(WordProfile word, int reading)
    {
        var parse = word.Parses[reading];
        for (int i = 0; i < reading; i++)
        {
            if (word.Parses[i].Lexeme == parse.Lexeme && word.Parses[i].Has(Participle) == parse.Has(Participle))
            {
                return false;
            }
        }

        return !parse.Has(Gram.Fixd | Gram.Comp | Gram.Abbr)
            && (reading == 0 || parse.Has(Gram.Apro) || !word.Mostly(Gram.Prep | Gram.Conj))
            && (!parse.Has(Gram.Proper) || word.Mostly(Gram.Proper) || word.Usage.IsName);
    }

    private static bool Reaches(Gram from, Gram to) =>
        !to.Has(Never)
        && (from & Gram.Supr) == (to & Gram.Supr)
        && !(to.Has(Gram.Impr) && to.Has(Gram.Per1))
        && from.Has(Participle) == to.Has(Participle)
        && (!from.Has(Participle) || ((from ^ to) & (Gram.Pssv | Gram.Tense)) == 0);

    private static bool SameLetters(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        for (int i = 0; i < a.Length && a.Length == b.Length; i++)
        {
            if (a[i] != b[i] && (a[i], b[i]) is not (('е', 'ё') or ('ё', 'е')))
            {
                return false;
            }
        }

        return a.Length == b.Length;
    }
}

internal static class FormChoicesResource
{
    extension(Resources resources)
    {
        public FormChoices FormChoices => resources.Get<FormChoices>();
    }
}
