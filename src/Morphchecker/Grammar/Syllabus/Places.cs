using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>The question that a place answers.</summary>
internal enum Sense : byte
{
    Unknown,
    Where,
    WhereTo,
}

/// <summary>Places, their prepositions, and the verbs that say where or where to.</summary>
internal static class Places
{
    // Native text decides for a noun or a verb outside the tables only when it is this plain.
    private const int LeastUses = 25;
    private const float MostExceptions = 0.04f;

    private static readonly WordList WithNa = WordList.Named("na-place", "na-event");
    private static readonly WordList WithV = WordList.Named("v-place");
    private static readonly WordList Others = WordList.Named("other-place", "na-surface", "either-land");
    private static readonly WordList Positions = WordList.Named("position-verb");
    private static readonly WordList Directions = WordList.Named("direction-verb");
    private static readonly WordList Leading = WordList.Named("leads-to");

    public static bool IsPlace(Word noun) =>
        noun.Is(Gram.Noun) && (IsLand(noun) || noun.In(WithV) || noun.In(WithNa) || noun.In(Others));

    public static bool IsLand(Word noun) => noun.Is(Gram.Geox) && noun.IsCapitalised;

    /// <summary>The one of в and на that a place takes; null if it takes either, or is no known place.</summary>
    public static string? PrepositionOf(Resources resources, Word noun)
    {
        if (noun.In(WithNa) || noun.In(WithV))
        {
            return noun.In(WithNa) ? "на" : "в";
        }

        return !IsLand(noun) || noun.In(Others) ? null
            : resources.Government.Place(noun.Lemma) is not { Total: >= LeastUses } use ? null
            : use.OnShare < 2 * MostExceptions ? "в"
            : use.OnShare > 1 - (2 * MostExceptions) ? "на"
            : null;
    }

    public static bool Moves(Word verb) => verb.Is(Gram.Verbal) && verb.In(Directions);

    public static bool Stays(Word verb) => verb.Is(Gram.Verbal) && verb.In(Positions);

    /// <summary>What a phrase answers, by its verb. It is unknown if two words could claim the phrase.</summary>
    public static (Sense Sense, Word? Verb) SenseOf(Resources resources, NounPhrase phrase)
    {
        bool isClaimed =
            phrase.Opening.Before is { } before
                && before.Is(Gram.Noun)
                && (before.In(Leading) || phrase.Noun.Head == before && !before.Is(Relation.Subject | Relation.Object))
            || phrase.Noun.Head is { } head
                && head.Is(Gram.Nominal | Gram.Modifier)
                && head != phrase.Opening.Before
                && !phrase.Noun.Is(Relation.Conjunct)
                && !phrase.Noun.Has(Relation.Copula);
        if (isClaimed || phrase.Noun.IsTime && !IsPlace(phrase.Noun) || phrase.Noun.Verb is not { } verb)
        {
            return default;
        }

        return (SenseOf(resources, verb), verb);
    }

    public static Sense SenseOf(Resources resources, Word verb)
    {
        if (Moves(verb))
        {
            return verb.Near(other => Stays(other) && !other.IsBe) ? Sense.Unknown : Sense.WhereTo;
        }

        if (verb.Near(Moves) || (verb.IsBe && verb.Near(IsOtherPredicate)))
        {
            return Sense.Unknown;
        }

        bool staysInTexts =
            resources.Government.Motion(verb.Lemma) is { Total: >= LeastUses, MovementShare: < MostExceptions };
        return Stays(verb) || staysInTexts ? Sense.Where : Sense.Unknown;
    }

    /// <summary>Whether a word says where to: в школу, к врачу, домой.</summary>
    public static bool IsGoal(Word word) =>
        word.Form is "домой" or "туда" or "сюда" or "куда" or "никуда" or "обратно"
        || (
            word.Is(Gram.Noun | Gram.Npro)
            && (!word.IsTime || word.Lemma == "отпуск")
            && NounPhrase.Of(word) is { } phrase
            && (
                phrase.Plain == "к"
                || (phrase.Plain is "в" or "на" && (phrase.CanBe(Gram.Accs) || word.Form == "гости"))
            )
        );

    private static bool IsOtherPredicate(Word word) => word.Is(Gram.Infn | Gram.Prts | Gram.Adjs | Gram.Pred);
}
