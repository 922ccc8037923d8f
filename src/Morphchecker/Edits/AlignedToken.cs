using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Edits;

/// <summary>What alignment and merging compare of a token.</summary>
internal readonly struct AlignedToken
{
    private const Gram Open = Gram.Noun | Gram.Verb | Gram.Adjf | Gram.Advb;

    // ERRANT's costs.
    private const float OtherLemmaCost = 0.499f;
    private const float OtherClassCost = 0.5f;
    private const float OtherOpenClassCost = 0.25f;

    /// <summary>More than a deletion and an insertion, so that a mark is never aligned with a word.</summary>
    private const float MarkForWordCost = 2.5f;

    private readonly ulong otherLemma;

    public AlignedToken(Resources resources, string text)
    {
        var word = resources.WordProfiles.Of(text);
        Key = text.Length > MorphDictionary.MaxWordLength ? text[..MorphDictionary.MaxWordLength] : word.Key;
        IsPunctuation = IsMark(text);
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

    /// <summary>The cost of substitution, from the lemma, the part of speech and the spelling.</summary>
    public float CostOf(in AlignedToken other)
    {
        if (Hash == other.Hash)
        {
            return 0;
        }

        if (IsPunctuation != other.IsPunctuation)
        {
            return MarkForWordCost;
        }

        float ofLemma = SharesLemma(other) ? 0 : OtherLemmaCost;
        float ofOtherClass = Class.Has(Open) && other.Class.Has(Open) ? OtherOpenClassCost : OtherClassCost;
        return ofLemma + (Class == other.Class ? 0 : ofOtherClass) + (float)EditDistance.Indel(Key, other.Key);
    }
}
