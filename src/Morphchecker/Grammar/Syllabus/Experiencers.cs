using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>What the constructions of liking, needing and having share: the thing is the subject.</summary>
internal static class Experiencers
{
    /// <summary>
    /// Puts the thing in the nominative and makes the predicate agree; with no thing it is impersonal.
    /// </summary>
    public static Change[]? Settle(Word predicate, Word? thing)
    {
        var phrase = NounPhrase.Of(thing);
        if (phrase is { Numeral: not null })
        {
            return [];
        }

        var own = phrase is { } named && !named.CanBe(Gram.Nomn) ? named.In(Gram.Nomn) : [];
        var asked = thing is null ? Gram.Sing | Gram.Neut | Gram.Per3 : Clauses.Asks(thing);
        bool agrees = predicate.Form == "есть" || thing is not null && own is [] && Clauses.Agree(predicate, thing);
        var verb = agrees ? [] : Forms.Change(predicate, Forms.Of(predicate, asked));
        return own is null || verb is null ? null : [.. own, .. verb];
    }
}
