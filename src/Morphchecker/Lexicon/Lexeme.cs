namespace Morphchecker.Lexicon;

/// <summary>A dictionary word: what all its forms share, and the paradigm that supplies the rest.</summary>
internal readonly record struct Lexeme(Paradigms Tables, string Stem, int Paradigm)
{
    public int FormCount => Tables.Forms[Paradigm].Length;

    public Parse Lemma => this[Tables.LemmaForms[Paradigm]];

    /// <summary>
    /// The form to name it by to a user. The lemma is at times an abbreviation (мес) or dead (деньга).
    /// </summary>
    public Parse Citation
    {
        get
        {
            var lemma = Lemma;
            bool plural = lemma.Has(Gram.Noun) && Listed.PluralHeadwords.Contains(lemma.Word);
            var cell = plural ? Gram.Noun | Gram.Nomn | Gram.Plur : lemma.Grams.Cell();
            return plural || lemma.Has(Gram.Abbr)
                ? Forms.FirstOrDefault(form => form.Grams.Cell() == cell && !form.Has(Gram.Abbr), lemma)
                : lemma;
        }
    }

    public IEnumerable<Parse> Forms
    {
        get
        {
            for (int form = 0, count = FormCount; form < count; form++)
            {
                yield return this[form];
            }
        }
    }

    public Parse this[int form] => new(this, form);

    /// <summary>The usual form in a cell, or null when the lexeme has only substandard ones there, or none.</summary>
    public Parse? InCell(int cell)
    {
        var forms = Tables.Forms[Paradigm];
        int best = -1;
        const Gram Unusual = Gram.Variant | Gram.SecondCase | Gram.AfterPreposition | Gram.Abbr;
        for (int form = 0; form < forms.Length; form++)
        {
            if (
                Tables.TagCells[forms[form].Tag] == cell
                && Tables.TagGrams[forms[form].Tag] is var grams
                && !grams.Has(Gram.Substandard)
            )
            {
                if (!grams.Has(Unusual))
                {
                    return this[form];
                }

                best = best < 0 ? form : best;
            }
        }

        return best < 0 ? null : this[best];
    }

    private static class Listed
    {
        public static readonly string[] PluralHeadwords = Storage.Tables.Words("plural-headwords");
    }
}
