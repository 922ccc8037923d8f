using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>Why a word is wrong in any context.</summary>
internal enum Verdict : byte
{
    Right,
    Unknown,

    /// <summary>Listed, but substandard, or a form that nobody writes beside a common word that looks like it.</summary>
    Unlikely,
    LookAlike,

    /// <summary>A known word with ё where it has none, or without ё when the user asks for it.</summary>
    Yo,
}

/// <summary>Decides whether a word is wrong, without working out suggestions.</summary>
internal sealed class WordDetector(
    Resources resources,
    UserWords user,
    ISpeller? hunspell = null,
    bool strictYo = false
) : IResource<WordDetector>
{
    // How much cheaper "a known word, misspelled" must be than "a new name" or "a rare form". Set by weighing misses on the training errors against alarms on held-out native text.
    private const float InsideName = -6;
    private const float OpeningName = 7;
    private const float RareForm = -2;

    private const int LongestShoutedAcronym = 3;

    private readonly BoundedCache<Verdict>[] caches = [new(1 << 15), new(1 << 15)];

    /// <summary>The detector with no options of a user.</summary>
    public static WordDetector Load(Resources resources) => new(resources, new UserWords(resources, []));

    public bool StrictYo => strictYo;

    /// <summary>Whether even a word that native text attests may be wrong.</summary>
    public bool DoubtsAttested => strictYo || user.ForbidsAny;

    public UserWords User => user;

    /// <param name="word">A token of the kind <see cref="TokenKind.Word"/>.</param>
    /// <param name="inside">Whether it follows a word of its sentence, so that a capital marks a name.</param>
    public Verdict Judge(ReadOnlySpan<char> word, bool inside)
    {
        word = Hyphenation.IsBroken(word) ? BrokenWords.Whole(resources, word) : word;
        if (user.Forbids(word))
        {
            return Verdict.Unknown;
        }

        // Attested words are nearly all of any text, and need neither the cache nor an allocation.
        var forms = resources.Frequencies.Forms;
        bool capital = word[0] is >= 'А' and <= 'Я';
        if (
            !strictYo
            && !word.Contains('ё')
            && IsSure(
                forms.Find(
                    forms.Step(forms.Root, Automaton.Label(capital ? (char)(word[0] + 32) : word[0])),
                    word[1..]
                ),
                capital
            )
        )
        {
            return Verdict.Right;
        }

        return inside && (capital || word[0] == 'Ё')
            ? caches[1].Get(word, typed => JudgeAfresh(typed, true))
            : caches[0].Get(word, typed => JudgeAfresh(typed, false));
    }

    /// <summary>Judges a word of a line in capitals, where they say neither "name" nor "acronym".</summary>
    public Verdict JudgeShouted(ReadOnlySpan<char> word)
    {
        string lower = word.ToString().ToLowerInvariant();
        bool acronym = word.Length <= LongestShoutedAcronym || !Letters.HasVowel(lower);
        return acronym || Letters.HasForeignLetter(word)
            ? Judge(word, inside: true)
            : Judge(Capitals.Title(lower), inside: false);
    }

    /// <summary>Judges the second half of 20-летний, which is right when a numeral can be joined to it.</summary>
    public Verdict JudgeAfterFigure(ReadOnlySpan<char> half)
    {
        string key = Letters.Key(half);
        return resources.Compounds.FollowsNumerals(key) ? Verdict.Right
            : resources.Compounds.IsMistakenAfterNumerals(key) ? Verdict.Unknown
            : Judge(half, inside: true);
    }

    /// <summary>Whether a value of <see cref="Frequencies.Forms"/> settles that the word is right.</summary>
    public static bool IsSure(int usage, bool capital) =>
        (usage & (capital ? Usage.AttestedBit : Usage.AttestedBit | Usage.CapitalBit)) == Usage.AttestedBit;

    /// <summary>Whether a Russian word is neither seen in native text nor an expected form of a word that is.</summary>
    public static bool IsDoubtful(Resources resources, string typed) =>
        Tokenizer.Split(typed) is [{ Kind: TokenKind.Word }]
        && Letters.Key(typed) is var key
        && resources.Frequencies.Of(key).Packed == 0
        && !resources.AttestedWords.HasCommon(key)
        && !resources.Dictionary.ContainsWithout(key, Gram.Substandard | Gram.Proper)
        && !key.Contains('-');

    /// <summary>The dictionary's spelling of a word with its ё, the likeliest first.</summary>
    public static string WithYo(Resources resources, string key) =>
        resources.Dictionary.Analyze(key) is [var first, ..] ? first.Word : key;

    private Verdict JudgeAfresh(string typed, bool inside)
    {
        string word = Letters.Normalize(typed),
            key = Letters.Fold(word);
        var casing = Capitals.Of(typed);
        if (
            (user.Contains(key) || (resources.AttestedWords.HasCommon(word) && (!strictYo || word != key)))
            && !Letters.HasForeignLetter(typed)
        )
        {
            return Verdict.Right;
        }

        if (Letters.HasForeignLetter(typed))
        {
            return casing is Casing.Lower or Casing.Title || (key.Length > 3 && resources.Dictionary.Contains(key))
                ? Verdict.LookAlike
                : Verdict.Right;
        }

        var verdict =
            key.Length > MorphDictionary.MaxWordLength && !key.Contains('-')
                ? Verdict.Unknown
                : JudgeKey(
                    key,
                    casing is Casing.Mixed
                    && char.IsLower(typed[0])
                    && key.Length > 4
                    && !key.AsSpan().ContainsAny('-', '\'', '’')
                        ? Casing.Lower
                        : casing,
                    inside
                );
        return verdict == Verdict.Right && HasWrongYo(word, key, casing) ? Verdict.Yo : verdict;
    }

    private Verdict JudgeKey(string key, Casing casing, bool inside)
    {
        var usage = resources.Frequencies.Of(key);
        bool capital = casing != Casing.Lower;
        if (
            key.Length == 1
            || IsSure(usage.Packed, capital)
            || resources.AttestedWords.HasCommon(key)
            || user.Contains(key)
            || casing == Casing.Mixed
            || hunspell?.Knows(key) == true
        )
        {
            return Verdict.Right;
        }

        if (resources.Dictionary.Contains(key) || usage.Packed != 0)
        {
            return JudgeListed(key, usage, capital, inside);
        }

        if (key.Contains('-'))
        {
            return JudgeHyphenated(key, casing, inside);
        }

        if (
            resources.Compounds.IsSolid(key)
            || key.AsSpan().ContainsAny('\'', '’') && capital
            || (casing == Casing.Upper && (key.Length <= 5 || !Letters.HasVowel(key)))
        )
        {
            return Verdict.Right;
        }

        if (!capital)
        {
            return SentenceSplitter.IsAbbreviation(key) ? Verdict.Right : Verdict.Unknown;
        }

        // A capital that only opens a sentence does not make a name of what ends as verbs and adjectives do.
        if (
            !inside
            && key.Length > 8
            && resources.Guesser.ReadingsByTail(key) is [var guess, ..]
            && resources.Dictionary.GramsOf(guess) is var grams
            && grams.Has(Gram.Adjf | Gram.Infn)
            && !grams.Has(Gram.Proper)
            && !key.Contains("ск", StringComparison.Ordinal)
        )
        {
            return Verdict.Unknown;
        }

        float asName = resources.Frequencies.NoveltyCost(key) + (inside ? InsideName : OpeningName);
        return !resources.Compounds.IsFormOfName(key) && IsExplained(key, Math.Min(asName, inside ? 21 : 34), inside)
            ? Verdict.Unknown
            : Verdict.Right;
    }

    private Verdict JudgeListed(string key, Usage usage, bool capital, bool inside)
    {
        var dictionary = resources.Dictionary;
        if (capital && (inside || usage.IsName || (usage.Packed == 0 && !dictionary.ContainsWithout(key, Gram.Proper))))
        {
            return Verdict.Right;
        }

        if (usage.Packed == 0 && !dictionary.ContainsWithout(key, Gram.Substandard))
        {
            return Verdict.Unlikely;
        }

        if (resources.Compounds.IsSolid(key))
        {
            return Verdict.Right;
        }

        // A name without its capital is likelier a misspelled common word than the name's frequency says.
        bool name = (usage.Packed == 0 || usage.IsName) && !dictionary.ContainsWithout(key, Gram.Proper);
        float own =
            usage.Cost
            + (
                name ? 5
                : usage.Packed == 0 ? 4
                : 0
            )
            + RareForm;
        return IsExplainedByOtherWord(key, own, name ? 1 : 2) ? Verdict.Unlikely : Verdict.Right;
    }

    private Verdict JudgeHyphenated(string key, Casing casing, bool inside)
    {
        string[] parts = key.Split('-');
        string solid = string.Concat(parts);
        bool particle =
            parts[^1] is "то" or "ка" or "таки" or "де" or "с" or "либо" or "нибудь"
            || parts[0] is "кое"
            || parts.Distinct().Count() == 1;
        if (
            casing == Casing.Lower
            && parts.Length == 2
            && !particle
            && (resources.Frequencies.Of(solid).Cost < 15 || (parts[0] != "по" && parts.Any(IsFunctionWord)))
        )
        {
            return Verdict.Unknown;
        }

        for (int i = 0; i < parts.Length; i++)
        {
            bool right =
                (i < parts.Length - 1 && resources.Compounds.IsFirstPart(parts[i]))
                || (
                    parts[i].Length <= MorphDictionary.MaxWordLength
                    && JudgeKey(parts[i], casing, inside || i > 0 && casing != Casing.Lower) != Verdict.Unknown
                );
            if (!right)
            {
                return Verdict.Unknown;
            }
        }

        return Verdict.Right;
    }

    private static bool IsFunctionWord(string word) =>
        word is "не" or "ни" or "же" or "бы" or "ли" or "что" or "будто" or "есть";

    private bool IsExplained(string key, float limit, bool inside)
    {
        // Inside a sentence, a name that only an odd slip would explain is more likely another name.
        var search = new FuzzySearch(
            resources,
            key,
            stackalloc char[MorphDictionary.MaxWordLength + 4],
            resources.WordModel.Letters,
            limit,
            -limit,
            null
        )
        {
            Dearest = inside ? 5.5f : 9,
        };
        search.InCommonWords(inside ? 1 : 2);
        return search.HasFound;
    }

    // A commoner form of the same word explains nothing: the rare form may well be the one that is meant.
    private bool IsExplainedByOtherWord(string key, float limit, int edits)
    {
        var found = new List<(string Word, float Cost)>();
        new FuzzySearch(
            resources,
            key,
            stackalloc char[MorphDictionary.MaxWordLength + 4],
            resources.WordModel.Letters,
            limit,
            0,
            found
        )
        {
            Dearest = 7,
        }.InCommonWords(edits);
        return found.Count > 0
            && resources.Dictionary.Analyze(key) is var own
            && !Array.Exists(resources.Dictionary.Analyze(found[^1].Word), other =>
                Array.Exists(own, parse => parse.Lexeme == other.Lexeme)
            );
    }

    private bool HasWrongYo(string word, string key, Casing casing)
    {
        if (!(strictYo ? key.Contains('е') : word != key) || resources.Dictionary.Analyze(key) is not [_, ..] parses)
        {
            return false;
        }

        foreach (var parse in parses)
        {
            string listed = parse.Word;
            bool fits = !strictYo || listed == word;
            for (int i = 0; i < word.Length; i++)
            {
                fits &= word[i] != 'ё' || listed[i] == 'ё';
            }

            // The dictionary has no ё in many stems that are written with one: партнёрский.
            fits |=
                !strictYo
                && !listed.Contains('ё')
                && word.IndexOf('ё') < parse.Lexeme.Stem.Length
                && resources.AttestedWords.HasCommon(
                    string.Concat(word.AsSpan(0, parse.Lexeme.Stem.Length), parse.Lexeme.Lemma.Suffix)
                );

            // Nor before suffixes that take the stress: удалёнка, платёжка.
            fits |=
                !strictYo
                && !listed.Contains('ё')
                && parse.Has(Gram.Noun)
                && word.AsSpan(word.IndexOf('ё') + 1)
                    is ['н' or 'ж' or 'в', 'к', ..]
                        or ['н' or 'ж' or 'в', 'е' or 'о', 'к'];
            if (
                fits
                    ? !strictYo
                        || casing != Casing.Lower
                        || !parse.Has(Gram.Proper | Gram.Substandard)
                        || listed == parses[0].Word
                    : parse.Has(Gram.Proper) && casing != Casing.Lower && !strictYo
            )
            {
                return false;
            }
        }

        return true;
    }
}

internal static class WordDetectorResource
{
    extension(Resources resources)
    {
        public WordDetector WordDetector => resources.Get<WordDetector>();
    }
}
