using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar;

/// <summary>Tells the particle -то from the pronoun.</summary>
internal static class Particles
{
    /// <summary>Whether the word is то in the sense of "that", before a neuter noun: где то кафе.</summary>
    public static bool IsDemonstrative(Word word)
    {
        if (word.Form != "то" || word.Previous?.MightBe(Gram.Adjf) != false)
        {
            return false;
        }

        var next = word.Next;
        while (next is { MarkBefore: Gap.None } && next.Is(Gram.Modifier) && next.CanBe(Gram.Neut))
        {
            next = next.Next;
        }

        return next is { MarkBefore: Gap.None }
            && next.Is(Gram.Noun)
            && next.CanBe(Gram.Neut, Gram.Sing)
            && next.CanBe(Gram.Nomn);
    }
}
