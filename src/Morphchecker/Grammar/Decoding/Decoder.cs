using Morphchecker.Grammar.Judging;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Decoding;

/// <summary>Picks from the weighed proposals of a sentence a set with no two repairs of one fault.</summary>
internal sealed class Decoder(Bars bars)
{
    /// <summary>Whether two words are a head and its dependent, or a predicate's link verb and its subject.</summary>
    public static bool AreLinked(Word a, Word b) =>
        a.Head == b
        || b.Head == a
        || (
            a.Head == b.Head
            && (a.Is(Relation.Copula | Relation.Auxiliary) || b.Is(Relation.Copula | Relation.Auxiliary))
        );

    public bool HasFindings(Sentence sentence) =>
        sentence.Evidence.Exists(evidence => evidence.Probability >= bars.Show)
        || Array.Exists(sentence.NonWords, word => word is not null);

    public bool Applies(Evidence evidence) =>
        evidence.Probability >= bars.Apply
        && evidence.NonWord?.IsOnlyQueried != true
        && !(evidence.Proposal.Rule is not null && Array.TrueForAll(evidence.Rules, rule => rule.OnlyQueries));

    /// <summary>What to show, the likeliest first.</summary>
    public List<Evidence> Choose(Sentence sentence)
    {
        var likely = sentence.Evidence.FindAll(evidence => evidence.Probability >= bars.Show);
        if (likely.Count < 2)
        {
            return likely;
        }

        var chosen = new List<Evidence>();
        foreach (var next in likely.OrderByDescending(Applies).ThenByDescending(evidence => evidence.Probability))
        {
            bool yields = likely.Exists(other =>
                Applies(other) == Applies(next)
                && AreRivals(other, next)
                && IsPreferred(other, next)
                && !IsPreferred(next, other)
            );
            if (!yields && !chosen.Exists(taken => AreRivals(taken, next)))
            {
                chosen.Add(next);
            }
        }

        return chosen;
    }

    private static bool AreRivals(Evidence a, Evidence b)
    {
        if (a == b || a.Slot == b.Slot || Collides(a, b) || Collides(b, a))
        {
            return a != b;
        }

        // A mark leaves the words as they are, and of two non-words each must be mended.
        if (
            a.Matter == Matter.Mark
            || b.Matter == Matter.Mark
            || (a.Matter, b.Matter) == (Matter.NonWord, Matter.NonWord)
        )
        {
            return false;
        }

        // Two nouns under one verb can each be blamed for there being two subjects.
        bool areSiblings = a.Word.Head == b.Word.Head && a.Word.Is(Gram.Nominal) && b.Word.Is(Gram.Nominal);
        return Undermines(a, b)
            || Undermines(b, a)
            || AreLinked(a.Word, b.Word)
            || (areSiblings && a.Matter == b.Matter);
    }

    private static bool Collides(Evidence a, Evidence b) =>
        Array.Exists(a.Proposal.Changes, own => Array.Exists(b.Proposal.Changes, other => Collides(own, other)));

    private static bool Collides(Change own, Change other) =>
        own.Kind switch
        {
            ChangeKind.Mark => other.Kind == ChangeKind.Mark && other.At == own.At,
            ChangeKind.Join => other.At == own.At + 1 || (other.At == own.At && other.Kind != ChangeKind.Mark),
            ChangeKind.Delete => other.At == own.At || other.At == own.At + 1,
            _ => other.At == own.At && other.Kind != ChangeKind.Mark,
        };

    private static bool Undermines(Evidence a, Evidence b) => b.Proposal.Cause is { } cause && a.Rewrites(cause);

    // What keeps the learner's meaning: the whole repair before a part, a reason before none, case before number, a
    // dependent before its head.
    private static bool IsPreferred(Evidence a, Evidence b)
    {
        // A real word is not made to agree with a guess until that guess stands in the text.
        if (a.Matter != Matter.Word || b.Matter != Matter.Word)
        {
            return (a.Matter, b.Matter) == (Matter.NonWord, Matter.Word) && !b.Rewrites(a.At);
        }

        if (Array.TrueForAll(b.Proposal.Changes, own => Array.Exists(a.Proposal.Changes, other => IsSame(own, other))))
        {
            return true;
        }

        if ((a.Rules.Length > 0) != (b.Rules.Length > 0))
        {
            return a.Rules.Length > 0;
        }

        bool follows = a.Word.Is(Relation.Agreeing)
            ? a.Word.Head == b.Word
            : b.Word.Is(Relation.Subject) && a.Word.Is(Gram.Verb);
        return ChangesWhoIsMeant(b) && (follows || !ChangesWhoIsMeant(a));
    }

    private static bool IsSame(Change a, Change b) => (a.Kind, a.At, a.Text) == (b.Kind, b.At, b.Text);

    private static bool ChangesWhoIsMeant(Evidence evidence) =>
        evidence.Word.Is(Gram.Nominal) && !evidence.Word.Has(Relation.Numeral) && evidence.Differs(Gram.Number);
}
