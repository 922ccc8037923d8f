namespace Morphchecker.Lexicon;

/// <summary>
/// A reading of a word, which may have a second part that inflects along: школе-интернату, двум-трём.
/// </summary>
/// <param name="Head">The word, or its first part, whose grammemes the whole has.</param>
/// <param name="Partner">The second part.</param>
internal readonly record struct WordForm(Parse Head, Parse? Partner = null)
{
    public string Word => Partner is { } second ? $"{Head.Word}-{second.Word}" : Head.Word;

    /// <summary>What all the forms of one word have in common.</summary>
    public (Lexeme, Lexeme?) Lexemes => (Head.Lexeme, Partner?.Lexeme);

    public WordForm Lemma => In(Head.Lexeme.Citation) ?? this;

    public IEnumerable<WordForm> Forms => Head.Lexeme.Forms.Select(In).OfType<WordForm>();

    /// <summary>Whether two parts can stand in one form. Nouns keep their own genders.</summary>
    public static bool Agree(Parse first, Parse second)
    {
        const Gram Same =
            Gram.PartOfSpeech | Gram.Case | Gram.Number | Gram.Person | Gram.Tense | Gram.Impr | Gram.Pssv;
        return (first.Grams & Same) == (second.Grams & Same)
            && (first.Has(Gram.Noun) || !first.Grams.Clashes(second.Grams, Gram.Gender))
            && (first.Has(Gram.Noun) || !first.Grams.Clashes(second.Grams, Gram.Animacy));
    }

    private WordForm? In(Parse head)
    {
        const Gram Unusual = Gram.Substandard | Gram.Variant | Gram.Abbr | Gram.SecondCase | Gram.Cmp2 | Gram.Supr;
        if (Partner is not { } partner)
        {
            return new WordForm(head);
        }

        var matches = partner.Lexeme.Forms.Where(form =>
            Agree(head, form) && !((head.Grams | form.Grams).Has(Unusual))
        );
        return matches
            .OrderBy(form => form.Has(Gram.Anim) != head.Has(Gram.Anim))
            .Select(form => (WordForm?)new WordForm(head, form))
            .FirstOrDefault();
    }
}
