using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>The preposition and the case that each kind of time takes for "when?".</summary>
internal static class Times
{
    private static readonly WordList Planning = WordList.Named("planning-verb");

    /// <summary>Whether на with the accusative may say what something is meant for: планы на субботу.</summary>
    public static bool IsPlannedFor(NounPhrase phrase) =>
        phrase.Plain == "на"
        && phrase.CanBe(Gram.Accs)
        && (
            phrase.Opening.Before is { } before
                && before.Is(Gram.Noun)
                && !before.IsLiving
                && !before.Is(Relation.Subject)
            || phrase.Noun.Head is { } head && head.Is(Gram.Noun) && !head.IsLiving && phrase.Opening.Before == head
            || phrase.Noun.Verb is not { } verb
            || verb.In(Planning)
            || IsGoverned(phrase)
        );

    /// <summary>Whether its verb takes the preposition for a reason of its own: нуждаться в, надеяться на.</summary>
    public static bool IsGoverned(NounPhrase phrase) =>
        Frames.Of(phrase.Noun.Verb) is { } frames
        && frames.Allows(phrase)
        && phrase.Opening.PreviousContent == phrase.Noun.Verb
        && !Places.Moves(phrase.Noun.Verb!);

    /// <summary>Whether a bare noun of time stands beside a verb that has a subject and no use for it.</summary>
    public static bool IsLoose(NounPhrase phrase) =>
        phrase.IsBare
        && !phrase.Noun.FollowsNoun
        && phrase.Noun.Find(word => word.IsFinite) is { } verb
        && !verb.IsBe
        && (verb.Is(Gram.Per1 | Gram.Per2) || verb.Near(word => word.IsLiving && word.IsNominative))
        && (
            verb.Is(Gram.Intr)
            || verb.Object is not null
            || phrase.Noun.Index < verb.Index && verb.Left?.IsLiving == true
        );
}
