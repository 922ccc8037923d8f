using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>What the sentence models need to know of one spelling, worked out once.</summary>
internal sealed class WordProfile
{
    private const int MostGuesses = 8;
    private const float CommonWordCost = 9;
    private const Gram FunctionWord = Gram.Prep | Gram.Conj | Gram.Prcl | Gram.Npro | Gram.Numr | Gram.Pred;

    private readonly Resources resources;
    private byte[]? otherCells;
    private byte[]? ownCells;
    private byte[]? possibleCells;

    public WordProfile(Resources resources, string key)
    {
        this.resources = resources;
        Key = key;
        IsRussian =
            key.Length <= MorphDictionary.MaxWordLength
            && key.AsSpan().ContainsAnyInRange('а', 'я')
            && !key.AsSpan().ContainsAnyInRange('0', '9');
        Parse[] known = IsRussian ? resources.Guesser.Listed(key) : [];
        IsKnown = known.Length > 0;
        Parses = IsKnown || !IsRussian ? known : [.. resources.Guesser.Guess(key).Take(MostGuesses)];
        Usage = IsRussian ? resources.Frequencies.Of(key) : default;
        Symbol = Hashing.Of(IsRussian ? key : Shape(key));
        ulong tags = 0;
        foreach (var parse in Parses)
        {
            Grams |= parse.Grams;
            HasCommonReading |= !parse.Has(Gram.Proper);
            tags += Hashing.Finish((ulong)(parse.Grams.Cell() | (parse.Grams & (Gram.Gender | Gram.Apro))));
        }

        // Function words govern and agree by what they are, not by their tag.
        bool isFunctionWord = Usage.Cost < CommonWordCost && Mostly(FunctionWord);
        TagSymbol = Parses.Length == 0 || isFunctionWord ? Symbol : Hashing.Finish(tags + 1);
    }

    /// <summary>Lower case, with е for ё.</summary>
    public string Key { get; }

    public bool IsRussian { get; }

    public bool IsKnown { get; }

    /// <summary>From the dictionary, or else guessed.</summary>
    public Parse[] Parses { get; }

    /// <summary>The grammemes of all readings together.</summary>
    public Gram Grams { get; }

    /// <summary>Whether it can be something other than a name.</summary>
    public bool HasCommonReading { get; }

    public Usage Usage { get; }

    /// <summary>What the word language model sees.</summary>
    public ulong Symbol { get; }

    /// <summary>What the tag language model sees: the set of tags that the word can have.</summary>
    public ulong TagSymbol { get; }

    public int[]? ParserFeatures { get; set; }

    public int[]? TaggerFeatures { get; set; }

    public int[]? ErrorFeatures { get; set; }

    /// <summary>The words that this one may be a slip for, with the cost of the slip.</summary>
    public (string Word, float Cost)[]? Confusions { get; set; }

    /// <summary>The cells in which this word's lexemes have another spelling that could have been meant.</summary>
    public byte[] OtherCells => otherCells ??= resources.FormChoices.Cells(this);

    /// <summary>The cells of its readings, then the rest of <see cref="OtherCells"/>.</summary>
    public byte[] PossibleCells => possibleCells ??= Union(OwnCells, OtherCells);

    /// <summary>The cells of its readings.</summary>
    public byte[] OwnCells => ownCells ??= Union([], Array.ConvertAll(Parses, reading => (byte)reading.Cell));

    public bool Has(Gram any) => Grams.Has(any);

    /// <summary>Whether the likeliest reading has any of the grammemes.</summary>
    public bool Mostly(Gram any) => Parses.Length > 0 && Parses[0].Has(any);

    /// <summary>
    /// Numbers are told apart only by the form they ask of a noun, and foreign words and quotation marks not at all.
    /// </summary>
    public static string Shape(string key) =>
        key switch
        {
            ['1' or '2', '0' or '8' or '9', >= '0' and <= '9', >= '0' and <= '9'] => "<year>",
            [>= '0' and <= '9', .., >= 'а' and <= 'я'] => "<ordinal>" + key[^1],
            [>= '0' and <= '9', ..] when key.AsSpan().ContainsAny(",.:") => "<fraction>",
            [.., '1', >= '0' and <= '9'] => "<5>",
            [.., '1'] => "<1>",
            [.., '2' or '3' or '4'] => "<2>",
            [.., >= '0' and <= '9'] => "<5>",
            "«" or "»" or "“" or "”" or "„" or "``" or "''" => "\"",
            "–" or "-" or "‒" or "―" or "−" => "—",
            "…" => "...",
            [var first, ..] when char.IsLetterOrDigit(first) => key.AsSpan().ContainsAnyExcept("ivx")
                ? "<foreign>"
                : "<roman>",
            _ => key,
        };

    private static byte[] Union(byte[] first, byte[] more)
    {
        Span<byte> all = stackalloc byte[byte.MaxValue + 1];
        first.CopyTo(all);
        int count = first.Length;
        foreach (byte cell in more)
        {
            if (!all[..count].Contains(cell))
            {
                all[count++] = cell;
            }
        }

        return all[..count].ToArray();
    }
}
