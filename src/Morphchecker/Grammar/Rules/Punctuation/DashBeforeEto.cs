using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A dash goes before the это that links a subject to its definition.</summary>
internal sealed class DashBeforeEto : Rule
{
    public override RuleId Id => RuleId.Dash;

    public override string[] Topics => [Topic.Dash];

    public override IEnumerable<string> Triggers => ["это"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Дружба>Дружба —] это самое главное в жизни.",
                "[Москва>Москва —] это столица России.",
                "Моё любимое [блюдо>блюдо —] это борщ.",
            ],
            Allows: ["Он студент.", "Для меня это большая радость.", "Мама это знает."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from eto in tree.Words
        where eto is { Form: "это", MarkBefore: Gap.None, Index: > 0, Next.IsMark: false }
        let before = tree.Words[..eto.Index]
            .Reverse()
            .TakeWhile(word => word.MarkAfter == Gap.None && !word.IsMark)
            .ToArray()
        let after = tree.Words[eto.Index..].TakeWhile(word => word.MarkBefore == Gap.None && !word.IsMark).ToArray()
        where before.Any(IsSubject) && !before.Concat(after).Any(word => word.Is(Gram.Verb | Gram.Prts | Gram.Pred))
        where after.Skip(1).Any(word => word.Is(Gram.Infn) || word.CanBe(Gram.Nomn))
        select Propose(new Message("sentence.dash-before-eto"), eto, Mark(Gap.Dash, eto));

    private static bool IsSubject(Word word) =>
        word.Is(Gram.Noun) && word.CanBe(Gram.Nomn) && !word.Has(Relation.Preposition);
}
