using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Commas set off a gerund with its words, and a participle phrase that follows its noun.</summary>
internal sealed class CommasAroundPhrase : Rule
{
    /// <summary>Gerunds that have become adverbs or prepositions.</summary>
    private static readonly HashSet<string> Frozen =
    [
        .. "молча сидя стоя лежа нехотя шутя спустя благодаря хотя исходя начиная судя смотря зря для моя".Split(' '),
    ];

    public override RuleId Id => RuleId.MissingComma;

    public override string[] Topics => [Topic.CommaPhrase];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Прочитав [письмо>письмо,] она заплакала.",
                "Он шёл по [улице>улице,] напевая песню.",
                "Мы увидели [дом>дом,] построенный в прошлом веке.",
                "Сделав [уроки>уроки,] дети пошли гулять.",
            ],
            Allows: ["Он читал лёжа.", "Построенный в прошлом веке дом стоит у реки.", "Он ушёл, не сказав ни слова."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from head in tree.Words
        where head.Is(Gram.Grnd | Gram.Prtf) && IsSetOff(head)
        let phrase = head.Subtree.Where(word => !word.IsMark).ToArray()
        from next in (Word?[])[phrase[0], phrase[^1].Next]
        where next is { MarkBefore: Gap.None, IsMark: false, Previous.IsMark: false }
        let key = head.Is(Gram.Grnd) ? "sentence.comma-gerund" : "sentence.comma-participle"
        select Propose(new Message(key, ("word", head.Form)), head, Mark(Gap.Comma, next));

    private static bool IsSetOff(Word head) =>
        head.Is(Gram.Grnd)
            ? head.Is(Relation.AdverbialClause) && !Frozen.Contains(head.Form)
            : head.Is(Relation.NounClause) && head.Head!.Index < head.Index && head.Has(~Relation.Punctuation);
}
