namespace Morphchecker.Syntax;

/// <summary>
/// What a word is to its head, after Universal Dependencies. A word has exactly one; join several with | to ask for
/// any of them. Content words are the heads: a preposition depends on its noun, and быть on the predicate.
/// </summary>
[Flags]
internal enum Relation : uint
{
    None = 0,

    /// <summary>root: the main predicate.</summary>
    Root = 1 << 0,

    /// <summary>nsubj: БРАТ спит, нет БРАТА, мне нравится КНИГА, ДОМ построен.</summary>
    Subject = 1 << 1,

    /// <summary>obj: читаю КНИГУ.</summary>
    Object = 1 << 2,

    /// <summary>iobj: mostly a bare dative, as in дал БРАТУ, МНЕ холодно.</summary>
    IndirectObject = 1 << 3,

    /// <summary>obl: any other noun under a verb or an adjective: живу в МОСКВЕ, пишу РУЧКОЙ.</summary>
    Oblique = 1 << 4,

    /// <summary>nmod: a noun under a noun: дом ОТЦА, книга о ВОЙНЕ.</summary>
    NounModifier = 1 << 5,

    /// <summary>amod: НОВЫЙ дом, ВТОРОЙ этаж.</summary>
    Adjective = 1 << 6,

    /// <summary>det: МОЙ дом, ЭТОТ дом, ЕГО дом, ВСЕ люди.</summary>
    Determiner = 1 << 7,

    /// <summary>nummod: ПЯТЬ книг, МНОГО людей. The noun is the head.</summary>
    Numeral = 1 << 8,

    /// <summary>case: В школе; also как and чем before a noun.</summary>
    Preposition = 1 << 9,

    /// <summary>advmod: БЫСТРО идёт, НЕ знаю, ОЧЕНЬ рад.</summary>
    Adverb = 1 << 10,

    /// <summary>cop: он БЫЛ врачом. The predicate is the head, and has the subject.</summary>
    Copula = 1 << 11,

    /// <summary>aux: БУДУ читать, пошёл БЫ, БЫЛ построен.</summary>
    Auxiliary = 1 << 12,

    /// <summary>mark: ЧТО, ЧТОБЫ, ЕСЛИ, КОГДА, under the predicate of their clause.</summary>
    Subordinator = 1 << 13,

    /// <summary>cc: И, А, НО, under the conjunct that follows.</summary>
    Coordinator = 1 << 14,

    /// <summary>conj: мама и ПАПА. Each later conjunct depends on the first.</summary>
    Conjunct = 1 << 15,

    /// <summary>xcomp: хочу СПАТЬ, стал ВРАЧОМ.</summary>
    OpenComplement = 1 << 16,

    /// <summary>ccomp: знаю, что он СПИТ.</summary>
    ComplementClause = 1 << 17,

    /// <summary>csubj: нужно РАБОТАТЬ, мне нравится ЧИТАТЬ.</summary>
    SubjectClause = 1 << 18,

    /// <summary>advcl: если он ПРИДЁТ, скажи; ЧИТАЯ, он уснул.</summary>
    AdverbialClause = 1 << 19,

    /// <summary>acl: дом, ПОСТРОЕННЫЙ отцом; желание УЧИТЬСЯ; то, что он ПРИШЁЛ.</summary>
    NounClause = 1 << 20,

    /// <summary>acl:relcl: дом, который он ПОСТРОИЛ.</summary>
    RelativeClause = 1 << 21,

    /// <summary>appos: город МОСКВА, брат ИВАН.</summary>
    Apposition = 1 << 22,

    /// <summary>flat: Иван ПЕТРОВ, пятое МАЯ.</summary>
    Flat = 1 << 23,

    /// <summary>fixed: потому ЧТО, в ТЕЧЕНИЕ.</summary>
    Fixed = 1 << 24,

    /// <summary>compound: ДВАДЦАТЬ один.</summary>
    Compound = 1 << 25,

    /// <summary>parataxis: КОНЕЧНО, он прав; a clause set beside another.</summary>
    Parataxis = 1 << 26,

    /// <summary>vocative: МАМА, иди сюда.</summary>
    Vocative = 1 << 27,

    /// <summary>discourse: НУ, ОЙ, ДА.</summary>
    Discourse = 1 << 28,

    /// <summary>expl: Москва — ЭТО столица.</summary>
    Expletive = 1 << 29,

    /// <summary>punct.</summary>
    Punctuation = 1 << 30,

    /// <summary>orphan, list, goeswith, dislocated, dep.</summary>
    Other = 1u << 31,

    /// <summary>The modifiers that agree with their noun.</summary>
    Agreeing = Adjective | Determiner,

    /// <summary>The nouns whose case their head decides.</summary>
    Governed = Object | IndirectObject | Oblique | NounModifier,

    Subordinate = ComplementClause | SubjectClause | AdverbialClause | NounClause | RelativeClause,
}
