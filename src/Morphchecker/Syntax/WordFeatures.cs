using System.Numerics;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>Describes a word to the tagger and the error model. Each of them keeps a vocabulary of the features it has weights for.</summary>
internal static class WordFeatures
{
    /// <summary>Feature numbers below this one describe the place and not the word.</summary>
    public const int Reserved = 16;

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

    public static List<ulong> Hashes(WordProfile word)
    {
        var hashes = new List<ulong>(24) { word.Symbol };
        void Add(uint kind, ulong value)
        {
            if (Hashing.Combine(kind, value) is var hash && !hashes.Contains(hash))
            {
                hashes.Add(hash);
            }
        }

        if (!word.IsRussian)
        {
            return hashes;
        }

        Add(1, word.IsKnown ? (ulong)(word.Usage.Cost / 3) : 99);
        Add(2, word.TagSymbol);
        Add(3, Hashing.Of(word.Key.AsSpan(Math.Max(0, word.Key.Length - 3))));
        Add(4, word.Usage.IsName ? 1u : 0);
        for (int i = 0, lemmas = 0; i < Math.Min(word.Parses.Length, 12); i++)
        {
            var parse = word.Parses[i];
            Add(word.IsKnown ? 5u : 6, (ulong)(parse.Grams.Cell() | (parse.Grams & Gram.Gender)));
            if (word.IsKnown && (i == 0 || parse.Lexeme != word.Parses[i - 1].Lexeme) && lemmas++ < 3)
            {
                Add(7, Hashing.Of(parse.Lemma));
            }
        }

        if (word.Parses.Length > 0)
        {
            Add(8, (ulong)word.Parses[0].Cell);
            for (ulong grams = (ulong)(word.Parses[0].Grams & Lexical); grams != 0; grams &= grams - 1)
            {
                Add(9, (ulong)BitOperations.TrailingZeroCount(grams));
            }

            Add(10, word.Mostly(Gram.Verbal) && word.Key is [.., 'с', 'я' or 'ь'] ? 1u : 0);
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

    public static void Describe(ReadOnlySpan<Item> items, Func<WordProfile, int[]> features, SequenceBatch batch)
    {
        for (int i = 0; i < items.Length; i++)
        {
            batch.Add(features(items[i].Word));
            batch.Add(i == 0 && items[i].Casing == Casing.Title ? 4 : (int)items[i].Casing);
            batch.Add(5 + (int)items[i].Gap);
            batch.Add(i + 1 == items.Length ? 11 : 8 + (int)items[i + 1].Gap);
            if (items[i].IsDoubtful)
            {
                batch.Add(12);
            }

            batch.EndItem();
        }
    }
}
