using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>English sets off an opening phrase of time or place. Russian does not.</summary>
internal sealed class NoCommaAfterOpening : Rule
{
    /// <summary>
    /// They open asides and phrases that are set off: по словам врача, кроме того, несмотря на дождь.
    /// </summary>
    private static readonly HashSet<string> SetOff =
    [
        .. "по к кроме несмотря помимо вопреки согласно благодаря вместо с без между как".Split(' '),
    ];

    private static readonly HashSet<string> Adverbs =
    [
        .. "вчера сегодня завтра сейчас теперь потом затем тогда утром днем вечером ночью летом зимой весной".Split(
            ' '
        ),
        .. "осенью обычно иногда часто раньше недавно сначала поэтому однако также здесь там однажды".Split(' '),
    ];

    public override RuleId Id => RuleId.NeedlessComma;

    public override string[] Topics => [Topic.Comma];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "В этом [году,>году] мы поедем на море.",
                "[Вчера,>Вчера] я ходил в кино.",
                "После [урока,>урока] студенты пошли в столовую.",
                "В моём [городе,>городе] есть большой парк.",
                "[Обычно,>Обычно] она встаёт рано.",
                "На прошлой [неделе,>неделе] мы были в театре.",
            ],
            Allows:
            [
                "Во-первых, это дорого.",
                "В этом году, я думаю, мы поедем на море.",
                "По словам врача, всё хорошо.",
                "Вчера, когда шёл дождь, мы сидели дома.",
                "На мой взгляд, это ошибка.",
            ]
        );

    public override IEnumerable<Proposal> Check(Tree tree)
    {
        var first = tree.Words[0];
        bool isPhrase = first.Is(Gram.Prep) && !SetOff.Contains(first.Form);
        if (!isPhrase && !Adverbs.Contains(first.Form))
        {
            return [];
        }

        var next = Array.Find(tree.Words, word => word.MarkBefore != Gap.None);
        if (next is not { MarkBefore: Gap.Comma, Index: > 0 } || (!isPhrase && next.Index > 1))
        {
            return [];
        }

        return IsPlain(tree.Words[..next.Index]) && StartsMainClause(next)
            ? [Propose(new Message("sentence.no-comma-opening"), because: null, Mark(Gap.None, next))]
            : [];
    }

    private static bool IsPlain(Word[] opening) =>
        opening[^1].Form is not ("взгляд" or "частности" or "общем" or "концов" or "словом" or "деле" or "мере")
        && !Array.Exists(opening, word => word.Is(Gram.Verb | Gram.Grnd | Gram.Prts | Gram.Pred | Gram.Adjs));

    // What follows must be the clause itself, and not something inserted that the next mark closes.
    private static bool StartsMainClause(Word next)
    {
        Word[] run = [next, .. next.Tree.Words[(next.Index + 1)..].TakeWhile(word => word.MarkBefore == Gap.None)];
        const int LongestAside = 3;
        bool isClosed = run[^1].MarkAfter == Gap.Comma && run.Length <= LongestAside && run[^1].Next!.Form != "что";
        return !isClosed && run.Contains(next.Tree.Root) && !next.Is(Gram.Conj) && !next.MightBe(Gram.Prnt);
    }
}
