using System.Numerics;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>
/// Describes a word to the parser and the error model. Each keeps a vocabulary of the features it knows.
/// </summary>
internal static class WordFeatures
{
    /// <summary>Feature numbers below this one describe the place and not the word.</summary>
    public const int Reserved = 16;

    // The first four are the values of Casing.
    private const int OpeningCapital = 4;
    private const int FirstGapBefore = 5;
    private const int FirstGapAfter = 8;
    private const int LastItem = 11;
    private const int Doubtful = 12;
    private const int Silver = 13;

    private const int MostReadings = 12;
    private const int MostLemmas = 3;
    private const int TailLetters = 3;
    private const int CostsInBand = 3;
    private const ulong UnknownBand = 99;

    private const Gram Lexical =
        Gram.Animacy
        | Gram.Aspect
        | Gram.Tran
        | Gram.Intr
        | Gram.Impe
        | Gram.Apro
        | Gram.Anum
        | Gram.Fixd
        | Gram.Pltm
        | Gram.Sgtm
        | Gram.Abbr
        | Gram.Proper
        | Gram.Prnt
        | Gram.Common
        | Gram.AfterPreposition
        | Gram.SecondCase
        | Gram.Gender
        | Gram.Person;

    /// <summary>The numbers are hashed into the models' vocabularies, and so may not change.</summary>
    private enum Kind : uint
    {
        Rarity = 1,
        TagSet = 2,
        Tail = 3,
        IsName = 4,
        Reading = 5,
        GuessedReading = 6,
        Lemma = 7,
        LikeliestCell = 8,
        Grammeme = 9,
        IsReflexive = 10,
    }

    public static List<ulong> Hashes(WordProfile word)
    {
        var hashes = new List<ulong>(24) { word.Symbol };
        void Add(Kind kind, ulong value)
        {
            if (Hashing.Combine((uint)kind, value) is var hash && !hashes.Contains(hash))
            {
                hashes.Add(hash);
            }
        }

        if (!word.IsRussian)
        {
            return hashes;
        }

        Add(Kind.Rarity, word.IsKnown ? (ulong)(word.Usage.Cost / CostsInBand) : UnknownBand);
        Add(Kind.TagSet, word.TagSymbol);
        Add(Kind.Tail, Hashing.Of(word.Key.AsSpan(Math.Max(0, word.Key.Length - TailLetters))));
        Add(Kind.IsName, word.Usage.IsName ? 1u : 0);
        for (int i = 0, lemmas = 0; i < Math.Min(word.Parses.Length, MostReadings); i++)
        {
            var parse = word.Parses[i];
            Add(
                word.IsKnown ? Kind.Reading : Kind.GuessedReading,
                (ulong)(parse.Grams.Cell() | (parse.Grams & Gram.Gender))
            );
            if (word.IsKnown && (i == 0 || parse.Lexeme != word.Parses[i - 1].Lexeme) && lemmas++ < MostLemmas)
            {
                Add(Kind.Lemma, Hashing.Of(parse.Lemma));
            }
        }

        if (word.Parses.Length > 0)
        {
            Add(Kind.LikeliestCell, (ulong)word.Parses[0].Cell);
            for (ulong grams = (ulong)(word.Parses[0].Grams & Lexical); grams != 0; grams &= grams - 1)
            {
                Add(Kind.Grammeme, (ulong)BitOperations.TrailingZeroCount(grams));
            }

            Add(Kind.IsReflexive, word.Mostly(Gram.Verbal) && word.Key is [.., 'с', 'я' or 'ь'] ? 1u : 0);
        }

        return hashes;
    }

    public static int[] Numbers(WordProfile word, Func<ulong, int> vocabulary)
    {
        var numbers = new List<int>();
        foreach (ulong hash in Hashes(word))
        {
            if (vocabulary(hash) is >= 0 and var number)
            {
                numbers.Add(number);
            }
        }

        return [.. numbers];
    }

    /// <param name="items">A sentence.</param>
    /// <param name="features">Gives the numbers of a word's features in one model's vocabulary.</param>
    /// <param name="batch">Gets an item for each item.</param>
    /// <param name="silver">In training: the tree is another parser's, whose conventions are not to be copied.</param>
    public static void Describe(
        ReadOnlySpan<Item> items,
        Func<WordProfile, int[]> features,
        SequenceBatch batch,
        bool silver = false
    )
    {
        for (int i = 0; i < items.Length; i++)
        {
            batch.Add(features(items[i].Word));
            batch.Add(i == 0 && items[i].Casing == Casing.Title ? OpeningCapital : (int)items[i].Casing);
            batch.Add(FirstGapBefore + (int)items[i].Gap);
            batch.Add(i + 1 == items.Length ? LastItem : FirstGapAfter + (int)items[i + 1].Gap);
            if (items[i].IsDoubtful)
            {
                batch.Add(Doubtful);
            }

            if (silver)
            {
                batch.Add(Silver);
            }

            batch.EndItem();
        }
    }
}
