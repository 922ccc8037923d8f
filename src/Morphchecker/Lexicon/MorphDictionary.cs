using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>Every word form with its readings, likeliest first. Keys have е for ё; readings restore it.</summary>
internal sealed class MorphDictionary(ResourceFile file, Paradigms tables) : IResource<MorphDictionary>
{
    /// <summary>No Russian word is longer. A longer token is wrong at once, with no search.</summary>
    public const int MaxWordLength = 48;

    public static MorphDictionary Load(Resources resources) => new(resources.Open("lexicon"), resources.Paradigms);

    /// <summary>From a spelling to its row of <see cref="Readings"/>.</summary>
    public Automaton Words { get; } = new(file.ReadArray<uint>());

    /// <summary>
    /// Each reading is 12 bits of paradigm, 8 of form, and 12 that pick one of <see cref="YoPlaces"/>.
    /// </summary>
    public JaggedArray<uint> Readings { get; } = file.ReadRows<uint>();

    /// <summary>Bit masks of where a stem has ё, counted from its end.</summary>
    public MappedArray<ulong> YoPlaces { get; } = file.ReadArray<ulong>();

    /// <summary>From a word's last letters, reversed, to the row of readings that such words have.</summary>
    public Automaton Tails { get; } = new(file.ReadArray<uint>());

    public static uint Pack(int paradigm, int form, int yoPlaces) => (uint)((paradigm << 20) | (form << 12) | yoPlaces);

    /// <summary>The grammemes of a packed reading, for callers that must not allocate.</summary>
    public Gram GramsOf(uint reading)
    {
        return tables.TagGrams[tables.Forms[(int)(reading >> 20)][(int)(reading >> 12) & 255].Tag];
    }

    public bool Contains(ReadOnlySpan<char> word) => Words.Find(word) != 0;

    /// <summary>Whether the word has a reading with none of the given marks.</summary>
    public bool ContainsWithout(ReadOnlySpan<char> word, Gram marks)
    {
        foreach (uint reading in Readings[Words.Find(word)])
        {
            if (!GramsOf(reading).Has(marks))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the word is a standard form of a common word, with one of the given grammemes.</summary>
    public bool HasStandard(ReadOnlySpan<char> word, Gram any)
    {
        foreach (uint reading in Readings[Words.Find(word)])
        {
            if (
                GramsOf(reading) is var grams
                && grams.Has(any)
                && !grams.Has(Gram.Substandard | Gram.Proper | Gram.Abbr)
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The readings of a lower-case word, whichever way it spells ё.</summary>
    public Parse[] Analyze(ReadOnlySpan<char> word) => Unpack(word, Words.Find(word));

    public Parse[] Unpack(ReadOnlySpan<char> word, int row)
    {
        var readings = Readings[row];
        var parses = readings.IsEmpty ? [] : new Parse[readings.Length];
        for (int i = 0; i < parses.Length; i++)
        {
            parses[i] = LexemeOf(word, readings[i])[(int)(readings[i] >> 12) & 255];
        }

        return parses;
    }

    public Lexeme LexemeOf(ReadOnlySpan<char> word, uint reading)
    {
        var form = tables.Forms[(int)(reading >> 20)][(int)(reading >> 12) & 255];
        var letters = word[Paradigms.Prefixes[form.Prefix].Length..^tables.Suffixes[form.Suffix].Length];
        Span<char> stem = letters.Length <= 64 ? stackalloc char[letters.Length] : new char[letters.Length];
        ulong places = YoPlaces[(int)reading & 0xFFF];
        for (int i = stem.Length - 1; i >= 0; i--, places >>= 1)
        {
            stem[i] =
                (places & 1) != 0 ? 'ё'
                : letters[i] == 'ё' ? 'е'
                : letters[i];
        }

        return new Lexeme(tables, new string(stem), (int)(reading >> 20));
    }
}

internal static class MorphDictionaryResource
{
    extension(Resources resources)
    {
        public MorphDictionary Dictionary => resources.Get<MorphDictionary>();
    }
}
