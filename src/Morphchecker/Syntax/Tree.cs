using Morphchecker.Lexicon;

namespace Morphchecker.Syntax;

/// <summary>A sentence to be parsed.</summary>
/// <param name="Items">Its words, with each non-word replaced by its correction.</param>
/// <param name="TextOf">Gives an item as it was typed.</param>
internal readonly record struct Utterance(Item[] Items, Func<int, string> TextOf);

/// <summary>What the parser decided about one word.</summary>
/// <param name="Head">The index of its head, or -1 for the root.</param>
/// <param name="Label">Its relation to the head.</param>
/// <param name="Reading">The reading of what was typed that fits best.</param>
internal readonly record struct Decision(int Head, Label Label, Parse? Reading)
{
    public const int NoHead = -1;

    public float HeadConfidence { get; init; } = 1;

    public float RelationConfidence { get; init; } = 1;

    public Gram Intended { get; init; } = Reading?.Grams ?? Gram.None;

    public float FormConfidence { get; init; } = 1;

    public float[]? CellShares { get; init; }
}

/// <summary>
/// The dependency tree of a sentence, as its writer meant it. It has a word for each <see cref="Item"/>, so commas and
/// dashes are not words (see <see cref="Word.MarkBefore"/>), but other punctuation is.
/// </summary>
internal sealed class Tree
{
    private Clause[]? clauses;

    /// <param name="utterance">At least one item.</param>
    /// <param name="decisions">One for each item. They must form a tree.</param>
    public Tree(Utterance utterance, Decision[] decisions)
    {
        Utterance = utterance;
        Words = new Word[decisions.Length];
        for (int i = 0; i < Words.Length; i++)
        {
            Words[i] = new Word(this, i, decisions[i]);
        }

        Word.Link(Words);
        Root = Array.Find(Words, word => word.Head is null)!;
    }

    public Utterance Utterance { get; }

    public Word[] Words { get; }

    public Word Root { get; }

    /// <summary>In the order of their heads.</summary>
    public Clause[] Clauses => clauses ??= [.. Words.Where(Clause.IsHead).Select(head => new Clause(head))];

    public bool IsQuestion => Words.Reverse().TakeWhile(word => word.IsMark).Any(word => word.Form.Contains('?'));

    /// <summary>Each word with its relation and head, for tests and debugging: Я/nsubj>сплю сплю/root.</summary>
    public override string ToString() => string.Join(' ', Words.Select(word => word.ToString()));
}
