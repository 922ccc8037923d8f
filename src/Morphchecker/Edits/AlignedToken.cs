using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Edits;

/// <summary>What alignment and merging compare of a token.</summary>
internal readonly struct AlignedToken
{
    private const Gram Open = Gram.Noun | Gram.Verb | Gram.Adjf | Gram.Advb;

    private readonly ulong otherLemma;

    public AlignedToken(Resources resources, string text)
    {
        var word = resources.WordProfiles.Of(text);
        (Key, IsPunctuation) = (
            text.Length > MorphDictionary.MaxWordLength ? text[..MorphDictionary.MaxWordLength] : word.Key,
            IsMark(text)
        );
        Hash = Hashing.Of(text.ToLowerInvariant());
        Class = word.Parses.Length > 0 ? word.Parses[0].Grams.WordClass() : Gram.None;
        Lemma = word.IsKnown ? Hashing.Of(word.Parses[0].Lexeme.Stem, (uint)word.Parses[0].Lexeme.Paradigm) : Hash;
        otherLemma = word.IsKnown
            ? Hashing.Of(word.Parses[^1].Lexeme.Stem, (uint)word.Parses[^1].Lexeme.Paradigm)
            : Hash;
    }

    public string Key { get; }

    /// <summary>Of the text in lower case.</summary>
    public ulong Hash { get; }

    public ulong Lemma { get; }

    public Gram Class { get; }

    public bool IsPunctuation { get; }

    public static bool IsMark(string token) => !token.Any(char.IsLetterOrDigit);

    public bool SharesLemma(in AlignedToken other) =>
        Lemma == other.Lemma
        || Lemma == other.otherLemma
        || otherLemma == other.Lemma
        || otherLemma == other.otherLemma;

    /// <summary>ERRANT's cost of substitution, from the lemma, the part of speech and the spelling. A mark is never worth aligning with a word.</summary>
    public float CostOf(in AlignedToken other) =>
        Hash == other.Hash ? 0
        : IsPunctuation != other.IsPunctuation ? 2.5f
        : (SharesLemma(other) ? 0 : 0.499f)
            + (
                Class == other.Class ? 0
                : Class.Has(Open) && other.Class.Has(Open) ? 0.25f
                : 0.5f
            )
            + (float)EditDistance.Indel(Key, other.Key);
}
