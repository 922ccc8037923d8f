using Morphchecker.Syntax;

namespace Morphchecker.Grammar;

/// <summary>What meets in the space before a word, which is what decides a comma there.</summary>
internal static class Seam
{
    public const Relation Aside = Relation.Parataxis | Relation.Vocative | Relation.Discourse | Relation.Apposition;

    /// <summary>Whether a phrase in one of the relations starts with the word.</summary>
    public static bool Opens(Word word, Relation any) => Reaches(word, word.Previous, any);

    /// <summary>Whether a phrase in one of the relations ends right before the word.</summary>
    public static bool Closes(Word word, Relation any) => Reaches(word.Previous, word, any);

    // Climbs from one side of the space for as long as the phrase does not cross it.
    private static bool Reaches(Word? inside, Word? outside, Relation any)
    {
        for (var top = inside; top is not null && top != outside && outside?.IsUnder(top) != true; top = top.Head)
        {
            if (top.Is(any))
            {
                return true;
            }
        }

        return false;
    }
}
