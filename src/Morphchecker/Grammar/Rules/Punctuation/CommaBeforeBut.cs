using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A comma goes before а and но.</summary>
internal sealed class CommaBeforeBut : Rule
{
    public override RuleId Id => RuleId.ClauseComma;

    public override string[] Topics => [Topic.Comma, Topic.Conjunctions];

    public override IEnumerable<string> Triggers => ["а", "но", "зато"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Язык [трудный>трудный,] но интересный.",
                "Я люблю [чай>чай,] а брат любит кофе.",
                "Мы хотели пойти в [парк>парк,] но начался дождь.",
                "Это не [ручка>ручка,] а карандаш.",
            ],
            Allows: ["Но это не так.", "Ну а ты что думаешь?", "Квартира маленькая, но зато тёплая."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from but in tree.Words
        where but is { Form: "а" or "но" or "зато", MarkBefore: Gap.None, Next.IsMark: false }
        where but.Previous is { IsMark: false } before && !before.Is(Gram.Prep | Gram.Conj | Gram.Prcl)
        select Propose(
            new Message("sentence.comma-before-but", ("word", but.Form)),
            because: but,
            Mark(Gap.Comma, but)
        );
}
