using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>A word in its tree. A test of grammemes or relations passes on any of those given.</summary>
internal sealed class Word(Tree tree, int index, Decision decision)
{
    private Word? firstDependent;
    private Word? nextSibling;
    private string? lemma;
    private bool? isQuoted;

    public Tree Tree => tree;

    /// <summary>Its place in the tree's words, which is also that of its item.</summary>
    public int Index => index;

    public Item Item => tree.Utterance.Items[index];

    public WordProfile Profile => Item.Word;

    /// <summary>As it was typed.</summary>
    public string Text => tree.Utterance.TextOf(index);

    /// <summary>In lower case, with е for ё. For a non-word it is the correction.</summary>
    public string Form => Profile.Key;

    public Casing Casing => Item.Casing;

    /// <summary>The comma or dash before it.</summary>
    public Gap MarkBefore => Item.Gap;

    public Gap MarkAfter => Next?.MarkBefore ?? Gap.None;

    public bool IsRussian => Profile.IsRussian;

    /// <summary>Whether its readings are the dictionary's, and not guesses.</summary>
    public bool IsKnown => Profile.IsKnown;

    /// <summary>Whether it is written in digits: 21, 3,5, 5-й.</summary>
    public bool IsNumber => Form is [>= '0' and <= '9', ..];

    /// <summary>Whether it is punctuation or a symbol.</summary>
    public bool IsMark => !IsRussian && !char.IsLetterOrDigit(Form.FirstOrDefault());

    /// <summary>Whether a quotation mark is open where it stands.</summary>
    public bool IsQuoted => isQuoted ??= Previous is { } before && before.IsQuoted != before.IsQuotationMark;

    private bool IsQuotationMark => Form is "\"" or "«" or "»" or "“" or "”" or "„";

    /// <summary>Every way to read what was typed, the commonest first.</summary>
    public Parse[] Readings => Profile.Parses;

    /// <summary>The tagger's choice among <see cref="Readings"/>; null for marks, numbers and foreign words.</summary>
    public Parse? Reading => decision.Reading;

    /// <summary>The grammemes of <see cref="Reading"/>.</summary>
    public Gram Grams => Reading?.Grams ?? Gram.None;

    /// <summary>The dictionary form, with е for ё; the form itself when there is no reading.</summary>
    public string Lemma => lemma ??= Reading is { } reading ? Letters.Fold(reading.Lemma) : Form;

    public Gram PartOfSpeech => Grams & Gram.PartOfSpeech;

    /// <summary>The grammemes of the form that the context calls for: accusative in «Я читаю книга».</summary>
    public Gram Intended => decision.Intended;

    /// <summary>The tagger's probability that the form which was typed is the one that was meant.</summary>
    public float FormConfidence => decision.FormConfidence;

    /// <summary>The tagger's probability for each of the profile's possible cells; null when it has no doubt.</summary>
    public float[]? CellShares => decision.CellShares;

    /// <summary>Null for the root.</summary>
    public Word? Head => decision.Head < 0 ? null : tree.Words[decision.Head];

    public Relation Relation => decision.Label.Relation;

    public Label Label => decision.Label;

    /// <summary>The probability that the head is right.</summary>
    public float HeadConfidence => decision.HeadConfidence;

    /// <summary>The probability that both the head and the relation are right.</summary>
    public float Confidence => decision.HeadConfidence * decision.RelationConfidence;

    public Word? Previous => index > 0 ? tree.Words[index - 1] : null;

    public Word? Next => index + 1 < tree.Words.Length ? tree.Words[index + 1] : null;

    /// <summary>
    /// The preposition that depends on it. One that a conjunct shares is on <see cref="FirstConjunct"/>.
    /// </summary>
    public Word? Preposition => Dependent(Relation.Preposition);

    /// <summary>The first of the words that it is coordinated with, which bears their relation; else itself.</summary>
    public Word FirstConjunct => Relation == Relation.Conjunct ? Head!.FirstConjunct : this;

    /// <summary>Whether не depends on it.</summary>
    public bool IsNegated => Dependents(Relation.Adverb).Any(word => word.Form == "не");

    /// <summary>The word with the adjectives and determiners that agree with it, in order.</summary>
    public IEnumerable<Word> Phrase =>
        Dependents(Relation.Agreeing)
            .SelectMany(modifier => modifier.Dependents(Relation.Conjunct).Prepend(modifier))
            .Append(this)
            .OrderBy(word => word.Index);

    /// <summary>The word with everything under it, in order.</summary>
    public IEnumerable<Word> Subtree => tree.Words.Where(word => word == this || word.IsUnder(this));

    /// <summary>Its head, the head of that, and so on to the root.</summary>
    public IEnumerable<Word> Ancestors
    {
        get
        {
            for (var above = Head; above is not null; above = above.Head)
            {
                yield return above;
            }
        }
    }

    /// <summary>The smallest clause that holds it.</summary>
    public Clause Clause =>
        Clause.IsHead(this) ? Array.Find(tree.Clauses, clause => clause.Head == this)! : Head!.Clause;

    /// <summary>Whether the chosen reading has the grammeme.</summary>
    public bool Is(Gram any) => Grams.Has(any);

    public bool Is(Relation any) => (Relation & any) != 0;

    /// <summary>
    /// Whether some reading of the chosen word class has the grammeme: книги can be genitive or plural.
    /// </summary>
    public bool CanBe(Gram any) => CanBe(any, Gram.PartOfSpeech);

    /// <summary>Whether one such reading has both: <c>CanBe(Gram.Gent, Gram.Plur)</c>.</summary>
    public bool CanBe(Gram any, Gram and)
    {
        var wordClass = Grams.WordClass();
        foreach (var reading in Readings)
        {
            if (reading.Has(any) && reading.Has(and) && reading.Grams.WordClass() == wordClass)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether any reading at all has the grammeme, whatever the tagger chose.</summary>
    public bool MightBe(Gram any) => Profile.Has(any);

    public bool IsUnder(Word other)
    {
        var above = Head;
        while (above is not null && above != other)
        {
            above = above.Head;
        }

        return above is not null;
    }

    /// <summary>The first dependent in a relation, or null.</summary>
    public Word? Dependent(Relation any) => FirstFrom(firstDependent, any);

    public bool Has(Relation any) => Dependent(any) is not null;

    /// <summary>In the order of the sentence.</summary>
    public IEnumerable<Word> Dependents(Relation any = ~Relation.None) =>
        Dependent(any) is { } first ? From(first, any) : [];

    public override string ToString() => Head is null ? $"{Text}/{Label.Name}" : $"{Text}/{Label.Name}>{Head.Text}";

    /// <summary>Tells each word of a new tree its dependents.</summary>
    public static void Link(Word[] words)
    {
        for (int i = words.Length - 1; i >= 0; i--)
        {
            if (words[i].Head is { } head)
            {
                words[i].nextSibling = head.firstDependent;
                head.firstDependent = words[i];
            }
        }
    }

    private static Word? FirstFrom(Word? sibling, Relation any)
    {
        while (sibling is not null && !sibling.Is(any))
        {
            sibling = sibling.nextSibling;
        }

        return sibling;
    }

    private static IEnumerable<Word> From(Word first, Relation any)
    {
        for (var word = first; word is not null; word = FirstFrom(word.nextSibling, any))
        {
            yield return word;
        }
    }
}
