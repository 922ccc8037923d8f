namespace Morphchecker.Syntax;

/// <summary>A relation as CoNLL-U writes it, with its subtype.</summary>
internal sealed record Label(string Name, Relation Relation)
{
    public const int RootNumber = 0;

    /// <summary>In the order of the parser's outputs.</summary>
    public static readonly Label[] All =
    [
        new("root", Relation.Root),
        new("punct", Relation.Punctuation),
        new("dep", Relation.Other),
        new("nsubj", Relation.Subject),
        new("nsubj:pass", Relation.Subject),
        new("obj", Relation.Object),
        new("iobj", Relation.IndirectObject),
        new("obl", Relation.Oblique),
        new("obl:agent", Relation.Oblique),
        new("nmod", Relation.NounModifier),
        new("amod", Relation.Adjective),
        new("det", Relation.Determiner),
        new("nummod", Relation.Numeral),
        new("nummod:gov", Relation.Numeral),
        new("case", Relation.Preposition),
        new("advmod", Relation.Adverb),
        new("cop", Relation.Copula),
        new("aux", Relation.Auxiliary),
        new("aux:pass", Relation.Auxiliary),
        new("mark", Relation.Subordinator),
        new("cc", Relation.Coordinator),
        new("conj", Relation.Conjunct),
        new("xcomp", Relation.OpenComplement),
        new("ccomp", Relation.ComplementClause),
        new("csubj", Relation.SubjectClause),
        new("advcl", Relation.AdverbialClause),
        new("acl", Relation.NounClause),
        new("acl:relcl", Relation.RelativeClause),
        new("appos", Relation.Apposition),
        new("flat", Relation.Flat),
        new("flat:name", Relation.Flat),
        new("flat:foreign", Relation.Flat),
        new("fixed", Relation.Fixed),
        new("compound", Relation.Compound),
        new("parataxis", Relation.Parataxis),
        new("vocative", Relation.Vocative),
        new("discourse", Relation.Discourse),
        new("expl", Relation.Expletive),
        new("orphan", Relation.Other),
        new("list", Relation.Other),
        new("goeswith", Relation.Other),
    ];

    public static Label Root => All[RootNumber];

    public static Label Punctuation => All[1];

    public static Label Unspecified => All[2];

    /// <summary>A subtype that is not listed counts as its plain relation.</summary>
    public static Label Named(string name) =>
        Array.Find(All, label => label.Name == name)
        ?? Array.Find(All, label => label.Name == name.Split(':')[0])
        ?? Unspecified;
}
