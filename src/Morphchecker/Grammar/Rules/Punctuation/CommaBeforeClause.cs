using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A comma goes before the conjunction or the relative word that opens a subordinate clause.</summary>
internal sealed class CommaBeforeClause : Rule
{
    private static readonly HashSet<string> Openers =
    [
        .. "что чтобы если когда хотя поскольку где куда откуда почему зачем который потому поэтому".Split(' '),
        .. "так как кто какой сколько чей пока будто словно ибо ведь чем".Split(' '),
    ];

    /// <summary>No comma parts a conjunction from a word that leans on it.</summary>
    private static readonly HashSet<string> Leaning =
    [
        .. "не ни даже только лишь потому так особенно разве вот ну кое пока и а но или да именно".Split(' '),
    ];

    public override RuleId Id => RuleId.ClauseComma;

    public override string[] Topics => [Topic.CommaClause, Topic.Conjunctions];

    public override IEnumerable<string> Triggers => Openers;

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я [знаю>знаю,] что он придёт.",
                "Это [дом>дом,] в котором я живу.",
                "Мы остались [дома>дома,] потому что шёл дождь.",
                "Она приехала в [Москву>Москву,] чтобы учиться.",
                "Позвони [мне>мне,] когда приедешь.",
                "Я не [знаю>знаю,] где он живёт.",
                "У меня есть [друг>друг,] который играет на гитаре.",
            ],
            Allows:
            [
                "Я приду, даже если будет дождь.",
                "Он только что пришёл.",
                "Это писатель, книги которого я люблю.",
                "Он работает как врач.",
                "А ты где живёшь?",
                "Мне есть что сказать.",
                "После того как он ушёл, стало тихо.",
            ]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from opener in tree.Words
        where opener.Index > 0 && (Openers.Contains(opener.Form) || Openers.Contains(opener.Lemma)) && Opens(opener)
        let first = opener.Previous!.Is(Gram.Prep) ? opener.Previous! : opener
        where
            first is { MarkBefore: Gap.None, Previous: { IsMark: false } before }
            && !Leaning.Contains(before.Form)
            && !before.Is(Relation.Subordinator)
        select Propose(
            new Message("sentence.comma-before-clause", ("word", opener.Form)),
            opener,
            Mark(Gap.Comma, first)
        );

    private static bool Opens(Word word)
    {
        if (word.Next is null or { Form: "то" or "нибудь" or "либо" or "угодно" or "попало" or "ли" or "бы" })
        {
            return false;
        }

        if (IsSetPhrase(word.Previous!, word.Next))
        {
            return false;
        }

        if (word.Lemma == "который")
        {
            return !(word.Previous!.Is(Gram.Noun) && word.CanBe(Gram.Gent) && FollowsComma(word.Previous));
        }

        var first = word.Previous!.Is(Gram.Prep) ? word.Previous : word;
        return word.Form switch
        {
            "потому" => word.Next is { Form: "что", MarkBefore: Gap.None },
            "так" => word.Next is { Form: "как", MarkBefore: Gap.None },
            "чтобы" or "если" or "поскольку" or "хотя" or "ибо" => first == word,
            "поэтому" or "ведь" => Seam.Opens(word, Relation.Conjunct | Relation.Parataxis | Relation.Subordinate),
            "как" or "чем" => Seam.Opens(first, Relation.Subordinate) && word.Clause.IsFinite,
            _ => Seam.Opens(first, Relation.Subordinate),
        };
    }

    // после того как, для того чтобы; есть что сказать; делай что хочешь
    private static bool IsSetPhrase(Word before, Word next) =>
        (
            before.Form is "того" or "тем" or "пор" or "время" or "прежде"
            && before.Next!.Form is "как" or "чтобы" or "чем"
        )
        || (before.Lemma is "есть" or "быть" && next.Is(Gram.Infn))
        || (before.Is(Gram.Impr) && next.Lemma is "хотеть" or "мочь");

    // книги которого, с помощью которой
    private static bool FollowsComma(Word noun) =>
        noun.MarkBefore == Gap.Comma || noun.Previous?.MarkBefore == Gap.Comma;
}
