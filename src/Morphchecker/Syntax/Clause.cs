using Morphchecker.Lexicon;

namespace Morphchecker.Syntax;

/// <summary>A predicate with what depends on it. A participle or a gerund with its words is a clause too.</summary>
internal sealed class Clause(Word head)
{
    /// <summary>The predicate.</summary>
    public Word Head => head;

    /// <summary>How it hangs on the clause above.</summary>
    public Relation Relation => head.Relation;

    /// <summary>Null for the main clause.</summary>
    public Clause? Parent => head.Head?.Clause;

    public Word? Subject => head.Dependent(Relation.Subject);

    /// <summary>Its conjunction: что, если, чтобы; else и, а, но.</summary>
    public Word? Conjunction => head.Dependent(Relation.Subordinator) ?? head.Dependent(Relation.Coordinator);

    /// <summary>Its own words in order, without those of the clauses under it.</summary>
    public IEnumerable<Word> Words => head.Tree.Words.Where(word => word.Clause == this);

    /// <summary>Where it starts, counting the clauses under it and no punctuation.</summary>
    public Word First => head.Subtree.FirstOrDefault(word => !word.IsMark) ?? head;

    /// <summary>Where it ends, counting the clauses under it and no punctuation.</summary>
    public Word Last => head.Subtree.LastOrDefault(word => !word.IsMark) ?? head;

    /// <summary>
    /// Whether it has a tense or a subject, and so is more than an infinitive, a participle or a gerund.
    /// </summary>
    public bool IsFinite => IsPredicate(head);

    /// <summary>
    /// A bare infinitive (нужно работать) stays in the clause above; coordinated verbs each head their own.
    /// </summary>
    public static bool IsHead(Word word) =>
        word.Relation switch
        {
            Relation.Root or Relation.RelativeClause or Relation.AdverbialClause or Relation.ComplementClause => true,
            Relation.NounClause or Relation.SubjectClause => !word.Is(Gram.Infn) || word.Has(Relation.Subordinator),
            Relation.Conjunct or Relation.Parataxis => IsPredicate(word),
            _ => false,
        };

    private static bool IsPredicate(Word word) =>
        word.Is(Gram.Verb | Gram.Pred)
        || word.Has(Relation.Subject | Relation.SubjectClause | Relation.Copula | Relation.Auxiliary);
}
