using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>Decides whether a word is wrong, without working out suggestions.</summary>
internal sealed class WordDetector(
    Resources resources,
    UserWords user,
    ISpeller? hunspell = null,
    bool strictYo = false
) : IResource<WordDetector>
{
    private const int CacheSize = 1 << 14;
    private const int LongestAcronym = 5;
    private const int LongestShoutedAcronym = 3;
    private const int LongestEnding = 3;

    /// <summary>Two halves whose solid spelling costs less than this are that word with a stray hyphen.</summary>
    private const float CommonSolidCost = 15;

    private readonly BoundedCache<Verdict>[] caches = [new(CacheSize), new(CacheSize), new(CacheSize)];
    private readonly RareWords rare = new(resources);

    /// <summary>The detector with no options of a user.</summary>
    public static WordDetector Load(Resources resources) => new(resources, new UserWords(resources, []));

    public bool StrictYo => strictYo;

    /// <summary>Whether even a word that native text attests may be wrong.</summary>
    public bool DoubtsAttested => strictYo || user.ForbidsAny;

    public UserWords User => user;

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

    /// <param name="word">A token of the kind <see cref="TokenKind.Word"/>.</param>
    /// <param name="inside">Whether it follows a word of its sentence, so that a capital marks a name.</param>
    public Verdict Judge(ReadOnlySpan<char> word, bool inside) =>
        Judge(word, inside ? WordPlace.Inside : WordPlace.Alone);

    public Verdict Judge(ReadOnlySpan<char> word, WordPlace place)
    {
        word = Hyphenation.IsBroken(word) ? BrokenWords.Whole(resources, word) : word;
        if (user.Forbids(word))
        {
            return Verdict.Unknown;
        }

        return !strictYo && IsAttested(word) ? Verdict.Right : JudgeOnce(word, place);
    }

    /// <summary>Judges a word of a line in capitals, where they say neither "name" nor "acronym".</summary>
    public Verdict JudgeShouted(ReadOnlySpan<char> word)
    {
        string lower = word.ToString().ToLowerInvariant();
        bool acronym = word.Length <= LongestShoutedAcronym || !Letters.HasVowel(lower);
        return acronym || Letters.HasForeignLetter(word)
            ? Judge(word, WordPlace.Inside)
            : Judge(Capitals.Title(lower), WordPlace.Alone);
    }

    /// <summary>Judges the second half of 20-летний, which is right when a numeral can be joined to it.</summary>
    public Verdict JudgeAfterFigure(ReadOnlySpan<char> half)
    {
        string key = Letters.Key(half);
        return resources.Compounds.FollowsNumerals(key) ? Verdict.Right
            : resources.Compounds.IsMistakenAfterNumerals(key) ? Verdict.Unknown
            : Judge(half, WordPlace.Inside);
    }

    private static bool IsFunctionWord(string word) =>
        word is "не" or "ни" or "же" or "бы" or "ли" or "что" or "будто" or "есть";

    // Attested words are nearly all of any text, and need neither the cache nor an allocation.
    private bool IsAttested(ReadOnlySpan<char> word)
    {
        var forms = resources.Frequencies.Forms;
        bool capital = word[0] is (>= 'А' and <= 'Я');
        int afterFirst = forms.Step(forms.Root, Automaton.Label(capital ? char.ToLowerInvariant(word[0]) : word[0]));
        return !word.Contains('ё') && IsSure(forms.Find(afterFirst, word[1..]), capital);
    }

    private Verdict JudgeOnce(ReadOnlySpan<char> word, WordPlace place) =>
        caches[(int)place].Get(word, typed => JudgeAfresh(typed, place));

    private Verdict JudgeAfresh(string typed, WordPlace place)
    {
        string word = Letters.Normalize(typed);
        string key = Letters.Fold(word);
        var casing = Capitals.Of(typed);
        if (Letters.HasForeignLetter(typed))
        {
            return IsLookAlike(typed, key, casing) ? Verdict.LookAlike : Verdict.Right;
        }

        if (user.Contains(key) || (resources.AttestedWords.HasCommon(word) && (!strictYo || word != key)))
        {
            return Verdict.Right;
        }

        // A capital inside a longer word in small letters marks its stress or is a slip; МегаФон is a name.
        bool stressed = casing == Casing.Mixed && char.IsLower(typed[0]) && key.Length >= LongestAcronym;
        casing = stressed && !key.AsSpan().ContainsAny('-', '\'', '’') ? Casing.Lower : casing;
        var verdict = JudgeKey(key, casing, place);
        bool capital = casing != Casing.Lower;

        // Nobody types the ё of a rare form by accident.
        bool deliberate = verdict == Verdict.Unlikely && word != key && resources.Yo.IsStandard(word);
        verdict = deliberate ? Verdict.Right : verdict;
        bool wrongYo =
            verdict == Verdict.Right
            && (
                (word != key && resources.Yo.IsWrong(word, capital))
                || (strictYo && resources.Yo.IsMissing(word, capital))
            );
        return wrongYo ? Verdict.Yo : verdict;
    }

    private bool IsLookAlike(string typed, string key, Casing casing)
    {
        bool known = resources.Dictionary.ContainsWithout(key, Gram.Proper | Gram.Abbr);
        int latin = typed.TakeWhile(char.IsAsciiLetter).Count();

        // A Latin name may take a Russian ending, though all its letters look Russian: Macе.
        bool latinStem = latin > 2 && typed.Length - latin <= LongestEnding && casing != Casing.Lower;
        return casing is Casing.Lower or Casing.Title && !latinStem || (key.Length > LongestEnding && known);
    }

    private Verdict JudgeKey(string key, Casing casing, WordPlace place)
    {
        if (key.Length > MorphDictionary.MaxWordLength && !key.Contains('-'))
        {
            return Verdict.Unknown;
        }

        var usage = resources.Frequencies.Of(key);
        bool capital = casing != Casing.Lower;
        bool vouched = IsSure(usage.Packed, capital) || resources.AttestedWords.HasCommon(key) || user.Contains(key);
        if (key.Length <= 1 || vouched || casing == Casing.Mixed || hunspell?.Knows(key) == true)
        {
            return Verdict.Right;
        }

        if (usage.Packed != 0 || resources.Dictionary.Contains(key))
        {
            return rare.JudgeListed(key, usage, capital, place);
        }

        if (key.Contains('-'))
        {
            return JudgeHyphenated(key, casing, place);
        }

        if (key.AsSpan().IndexOfAny('\'', '’') is > 0 and var apostrophe)
        {
            // After a vowel it marks the stress; names have their own; otherwise it stands for ъ.
            return capital ? Verdict.Right
                : Letters.IsVowel(key[apostrophe - 1]) ? JudgeKey(key.Remove(apostrophe, 1), casing, place)
                : Verdict.Unknown;
        }

        bool acronym = casing == Casing.Upper && (key.Length <= LongestAcronym || !Letters.HasVowel(key));
        return acronym || resources.Spellings.HasRare(key, capital) || resources.Compounds.IsSolid(key) ? Verdict.Right
            : capital ? rare.JudgeName(key, place)
            : FullStops.IsAbbreviation(key) ? Verdict.Right
            : rare.JudgeNew(key);
    }

    private Verdict JudgeHyphenated(string key, Casing casing, WordPlace place)
    {
        string[] parts = key.Split('-');
        if (casing == Casing.Lower && parts is [var first, var second] && HasStrayHyphen(first, second))
        {
            return Verdict.Unknown;
        }

        var whole = Verdict.Right;
        for (int i = 0; i < parts.Length && whole != Verdict.Unknown; i++)
        {
            bool opening = i < parts.Length - 1 && resources.Compounds.IsFirstPart(parts[i]);
            var verdict = opening ? Verdict.Right : JudgeKey(parts[i], casing, i > 0 ? WordPlace.Inside : place);
            whole = verdict is Verdict.Unknown or Verdict.Coined ? verdict : whole;
        }

        return
            whole == Verdict.Unknown && parts is [var start, var end] && resources.Compounds.IsContraction(start, end)
            ? Verdict.Right
            : whole;
    }

    private bool HasStrayHyphen(string first, string second)
    {
        bool particle = second is "то" or "ка" or "таки" or "де" or "с" or "либо" or "нибудь" || first is "кое";
        bool apart = first != "по" && (IsFunctionWord(first) || IsFunctionWord(second));
        return !particle
            && first != second
            && (apart || resources.Frequencies.Of(first + second).Cost < CommonSolidCost);
    }
}

internal static class WordDetectorResource
{
    extension(Resources resources)
    {
        public WordDetector WordDetector => resources.Get<WordDetector>();
    }
}
