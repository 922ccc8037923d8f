using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>The living patterns by which a word that no dictionary lists may have been made.</summary>
internal enum Coinage : byte
{
    None,

    /// <summary>Two stems and a linking vowel: свеже-сваренный, баско-язычный.</summary>
    CompoundAdjective,

    /// <summary>The same for a noun: комко-давитель.</summary>
    CompoundNoun,

    /// <summary>A prefix on an adjective or a noun: про-пекинский, под-бассейн.</summary>
    PrefixedNominal,

    /// <summary>An adjective in -ский from a name: стэнфорд-ский.</summary>
    FromName,

    /// <summary>A prefix on a verb: по-ностальгировать.</summary>
    PrefixedVerb,

    /// <summary>A verb from a noun, as slang makes them: за-пост-ил, лайк-нуть.</summary>
    VerbFromNoun,

    /// <summary>A diminutive: санитар-очка, вредн-енький.</summary>
    Diminutive,

    /// <summary>An adjective from a noun, or an abstract noun or an adverb from an adjective: аспирин-овый.</summary>
    Suffixed,
}

/// <summary>Finds the pattern of a new word. Learners' errors follow the same patterns, so it is no proof.</summary>
internal sealed class Coinages(Resources resources)
{
    private const int ShortestStem = 3;
    private const int ShortestHead = 5;

    /// <summary>Short adjectives have their abstract nouns already, and learners coin rivals: добрость.</summary>
    private const int ShortestAbstractStem = 7;

    private static readonly string[] NounEndings = ["", "ь", "а", "я", "о", "е", "й", "ия"];
    private static readonly string[] AdjectiveEndings = ["ый", "ий", "ой"];
    private static readonly string[] AdjectivePrefixes = ["не", "про", "пред", "под", "над", "вне", "до", "при", "пре"];
    private static readonly string[] NounPrefixes = ["под", "над", "пред", "со", "недо", "не"];
    private static readonly string[] VerbPrefixes = Split("за по про пере на от до вы у с при раз рас под недо");
    private static readonly string[] VerbTails = Split("ить ил ила ило или ит ишь им ите ят нуть нул нула нули нет ни");
    private static readonly string[] VerbEndings = Split("ить ать ять еть овать нуть иться аться еться оваться");
    private static readonly string[] Diminutives = Split("ик чик очк ечк очек ушк юшк ишк еньк оньк");
    private static readonly string[] AbstractTails = Split("ость ости остью остей остям остями остях");

    /// <summary>Heads that never stand alone (-глазый, -язычный) are known by their company.</summary>
    private static readonly string[] UsualStarts = Split("одно много разно бело черно темно длинно широко англо шаро");

    public Coinage Of(string key) =>
        IsCompound(key, IsAdjectiveHead) ? Coinage.CompoundAdjective
        : IsFromName(key) ? Coinage.FromName
        : IsPrefixedNominal(key) ? Coinage.PrefixedNominal
        : IsCompound(key, head => head.Length >= ShortestHead && IsUsed(head, Gram.Noun)) ? Coinage.CompoundNoun
        : After(VerbPrefixes, key).Any(rest => rest.Length >= ShortestHead && IsUsed(rest, Gram.Verbal))
            ? Coinage.PrefixedVerb
        : IsVerbFromNoun(key) ? Coinage.VerbFromNoun
        : IsDiminutive(key) ? Coinage.Diminutive
        : IsSuffixed(key) ? Coinage.Suffixed
        : Coinage.None;

    private static string[] Split(string words) => words.Split(' ');

    private static IEnumerable<string> After(string[] starts, string word) =>
        starts.Where(start => word.StartsWith(start, StringComparison.Ordinal)).Select(start => word[start.Length..]);

    private static IEnumerable<string> Before(string[] ends, string word) =>
        from end in ends
        where word.Length >= end.Length + ShortestStem && word.EndsWith(end, StringComparison.Ordinal)
        select word[..^end.Length];

    private static string? AdjectiveStem(string word) =>
        Endings.Longest(word, Endings.Adjective, word.Length - ShortestStem) is > 1 and var length
            ? word[..^length]
            : null;

    private bool IsCompound(string key, Predicate<string> isHead)
    {
        for (int link = ShortestStem; link <= key.Length - ShortestHead; link++)
        {
            if (key[link] is 'о' or 'е' && isHead(key[(link + 1)..]) && IsFirstStem(key[..link], key[link]))
            {
                return true;
            }
        }

        return false;
    }

    // The linking vowel is е after a soft or a hushing consonant, and о after any other.
    private bool IsFirstStem(string stem, char link)
    {
        bool hushing = stem[^1] is 'ж' or 'ш' or 'ч' or 'щ' or 'ц';
        string[] nouns =
            link == 'о' ? ["", "а", "о", "ия"]
            : hushing ? ["", "а", "ь"]
            : ["ь", "я", "е"];
        string[] adjectives = link == 'о' ? ["ый", "ой", "ский", "ический"] : ["ий"];
        bool velar = link == 'о' && stem[^1] is 'к' or 'г' or 'х';
        return !(hushing && link == 'о')
            && (
                nouns.Any(ending => IsLemma(stem + ending, Gram.Noun))
                || adjectives.Any(ending => IsLemma(stem + ending, Gram.Adjf))
                || (velar && IsLemma(stem + "ий", Gram.Adjf))
            );
    }

    private bool IsAdjectiveHead(string head) =>
        (head.Length >= ShortestHead && IsUsed(head, Gram.Modifier))
        || (
            AdjectiveStem(head) is not null
            && UsualStarts.Count(start => resources.Dictionary.Contains(start + head)) > 1
        );

    private bool IsPrefixedNominal(string key) =>
        After(AdjectivePrefixes, key).Any(rest => rest.Length > ShortestHead && IsAdjective(rest))
        || After(NounPrefixes, key).Any(rest => rest.Length > ShortestHead && IsUsed(rest, Gram.Noun));

    private bool IsAdjective(string word) =>
        IsUsed(word, Gram.Modifier)
        || (
            AdjectiveStem(word) is not null
            && (IsFromName(word) || IsCompound(word, IsAdjectiveHead) || IsListed(word, Gram.Modifier))
        );

    private bool IsFromName(string key) =>
        AdjectiveStem(key) is [_, _, _, _, .., 'с', 'к'] stem
        && Before(["", "ов", "ев", "ь", "ий"], stem[..^2])
            .Any(name =>
                name.Length >= ShortestHead && NounEndings.Any(ending => resources.Frequencies.Of(name + ending).IsName)
            );

    // Slang takes borrowed nouns that end in a consonant. Where the stem has a verb already, that one was meant.
    private bool IsVerbFromNoun(string word) =>
        Before(VerbTails, word is [.., 'с', 'я' or 'ь'] ? word[..^2] : word)
            .Where(stem => !Letters.IsVowel(stem[^1]) && !VerbEndings.Any(ending => IsUsed(stem + ending, Gram.Infn)))
            .SelectMany(stem => After(VerbPrefixes, stem).Append(stem))
            .Any(noun => noun.Length > ShortestStem && (IsLemma(noun, Gram.Noun) || IsBorrowed(noun)));

    private bool IsBorrowed(string word) =>
        resources.Frequencies.Of(word).IsAttested && !resources.Dictionary.ContainsWithout(word, Gram.Proper);

    private bool IsDiminutive(string key) =>
        Before([.. Endings.Noun, .. Endings.Adjective, ""], key)
            .SelectMany(stem => Before(Diminutives, stem))
            .Any(stem => stem.Length > ShortestStem && (IsNounStem(stem) || IsAdjectiveStem(stem)));

    private bool IsSuffixed(string key) =>
        (
            AdjectiveStem(key) is { } stem
            && Before(["н", "ов"], stem).Any(noun => noun.Length >= ShortestHead && IsNounStem(noun))
        )
        || Before([.. AbstractTails, "о"], key)
            .Any(stem => stem.Length >= ShortestAbstractStem && IsAdjectiveStem(stem))
        || (key.EndsWith("ски", StringComparison.Ordinal) && IsListed(key + "й", Gram.Adjf));

    private bool IsNounStem(string stem) => NounEndings.Any(ending => IsLemma(stem + ending, Gram.Noun));

    private bool IsAdjectiveStem(string stem) => AdjectiveEndings.Any(ending => IsListed(stem + ending, Gram.Modifier));

    private bool IsLemma(string word, Gram partOfSpeech) =>
        resources.Frequencies.Lemmas.Find(word) != 0 && IsUsed(word, partOfSpeech);

    private bool IsUsed(string word, Gram any) =>
        resources.Frequencies.Of(word) is { Packed: not 0, IsName: false } && IsListed(word, any);

    private bool IsListed(string word, Gram any) => resources.Dictionary.HasStandard(word, any);
}
