namespace Morphchecker.Lexicon;

/// <summary>One form of one lexeme: a way to read a word.</summary>
internal readonly record struct Parse
{
    private readonly FormPattern pattern;

    public Parse(Lexeme lexeme, int form)
    {
        var tables = lexeme.Tables;
        Lexeme = lexeme;
        Form = form;
        pattern = tables.Forms[lexeme.Paradigm][form];
        Grams = tables.TagGrams[pattern.Tag];
        Cell = tables.TagCells[pattern.Tag];
    }

    public Lexeme Lexeme { get; }

    public int Form { get; }

    public Gram Grams { get; }

    /// <summary>The number of this form's cell in <see cref="Paradigms.Cells"/>.</summary>
    public int Cell { get; }

    public int TagNumber => pattern.Tag;

    public string Tag => Lexeme.Tables.TagTexts[pattern.Tag].ToString();

    public string Prefix => Paradigms.Prefixes[pattern.Prefix];

    public ReadOnlySpan<char> Suffix => Lexeme.Tables.Suffixes[pattern.Suffix];

    public string Word => string.Concat(Prefix, Lexeme.Stem, Suffix);

    public string Lemma => Lexeme.Lemma.Word;

    public bool Has(Gram any) => Grams.Has(any);
}
