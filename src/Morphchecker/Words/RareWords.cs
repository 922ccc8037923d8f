using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words;

/// <summary>
/// Weighs a word that native text does not vouch for against the likeliest slip that would explain it. The limits are
/// costs of a <see cref="Neighbour"/>. Each is where errors in the corrected training texts cease to outnumber right
/// words in native text that no resource was counted from; `evaluate-detector` prints both sides.
/// </summary>
internal sealed class RareWords(Resources resources)
{
    private const float ListedWord = 17.5f;
    private const float NameInside = 18;
    private const float NameOpening = 21;
    private const float NameAlone = 34;
    private const float CoinageIsSlip = 17;
    private const float CoinageIsDoubtful = 21;

    // What is added to the cost of making a name up letter by letter.
    private const float NoveltyInside = -6;
    private const float NoveltyOpening = 0;
    private const float NoveltyAlone = 7;

    // What is added to a listed word's own cost.
    private const float NameWithoutCapital = 3;
    private const float UnseenForm = 2;
    private const float ExpectedForm = -2;

    // A name that only an odd slip would explain is more likely another name.
    private const float DearestSlipInName = 5.5f;
    private const float DearestSlipInListedWord = 7;
    private const float DearestSlip = 9;

    /// <summary>The cost of a lemma that all the native text has once or twice.</summary>
    private const float UnusedLemma = 16;

    /// <summary>From this length on, the end of a word shows that it is no name.</summary>
    private const int TellingLength = 8;

    private readonly Coinages coinages = new(resources);

    /// <summary>Judges a word that the dictionary or the frequency list holds.</summary>
    public Verdict JudgeListed(string key, Usage usage, bool capital, WordPlace place)
    {
        var dictionary = resources.Dictionary;
        bool unseen = usage.Packed == 0;
        bool name = (unseen || usage.IsName) && !dictionary.ContainsWithout(key, Gram.Proper);
        if (capital && (place == WordPlace.Inside || usage.IsName || name))
        {
            return Verdict.Right;
        }

        if (unseen && !dictionary.ContainsWithout(key, Gram.Substandard))
        {
            return resources.Spellings.HasRare(key, capital) ? Verdict.Right : Verdict.Unlikely;
        }

        if (unseen && place == WordPlace.Alone && IsUnusedPrefixedVerb(key))
        {
            return Verdict.Coined;
        }

        // Whoever asks about one word has a reason to doubt it.
        float own =
            usage.Cost
            + (
                name ? NameWithoutCapital
                : unseen ? UnseenForm
                : ExpectedForm
            );
        float limit = name || place == WordPlace.Alone ? own : Math.Min(ListedWord, own);
        if (!usage.IsAttested && resources.Diagnoser.IsMisbuilt(key, limit))
        {
            return Verdict.Unlikely;
        }

        var neighbour = Neighbour.Of(resources, key, limit, edits: name ? 1 : 2, DearestSlipInListedWord);

        // A commoner form of the same word explains nothing: the rare form may well be the one that is meant.
        return neighbour is { } other && !ShareLexeme(key, other.Key) && !resources.Compounds.IsSolid(key)
            ? Verdict.Unlikely
            : Verdict.Right;
    }

    /// <summary>Judges a word in small letters that nothing lists.</summary>
    public Verdict JudgeNew(string key)
    {
        var coinage = coinages.Of(key);
        if (coinage is Coinage.None or Coinage.VerbFromNoun)
        {
            return coinage == Coinage.None ? Verdict.Unknown : Verdict.Coined;
        }

        // Learners misuse suffixes and verbal prefixes about as often as natives coin words with them.
        bool free = coinage is Coinage.CompoundAdjective or Coinage.PrefixedNominal or Coinage.FromName;
        return Neighbour.Of(resources, key, CoinageIsDoubtful, edits: 2, DearestSlip) switch
        {
            { Cost: < CoinageIsSlip } => Verdict.Unknown,
            null when free => Verdict.Right,
            _ => Verdict.Coined,
        };
    }

    /// <summary>Judges a word with a capital that nothing lists.</summary>
    public Verdict JudgeName(string key, WordPlace place)
    {
        if (resources.Compounds.IsFormOfName(key))
        {
            return Verdict.Right;
        }

        if (place != WordPlace.Inside && EndsAsCommonWord(key))
        {
            return JudgeNew(key);
        }

        float novelty = resources.Frequencies.NoveltyCost(key);
        float inside = Math.Min(novelty + NoveltyInside, NameInside);
        bool explained = place switch
        {
            WordPlace.Inside => Neighbour.Of(resources, key, inside, edits: 1, DearestSlipInName) is not null,
            WordPlace.Alone => Explain(key, Math.Min(novelty + NoveltyAlone, NameAlone)) is not null,
            _ => Explain(key, Math.Min(novelty + NoveltyOpening, NameOpening)) is { } other
                && (!other.IsName || other.Cost < inside),
        };
        return explained ? Verdict.Unknown : Verdict.Right;
    }

    private Neighbour? Explain(string key, float limit) => Neighbour.Of(resources, key, limit, edits: 2, DearestSlip);

    // Names do not end as verbs, adjectives and abstract nouns do, save those in -ский.
    private bool EndsAsCommonWord(string key) =>
        key.Length > TellingLength
        && !key.Contains("ск", StringComparison.Ordinal)
        && resources.Guesser.ReadingsByTail(key) is [var guess, ..]
        && resources.Dictionary.GramsOf(guess) is var grams
        && !grams.Has(Gram.Proper)
        && (
            grams.Has(Gram.Modifier | Gram.Infn)
            || key is [.., 'с', 'я'] or [.., 'с', 'т', 'ь'] or [.., 'н' or 'ц', 'и', _]
        );

    // The dictionary lists nearly every verb that a prefix could make, and learners coin those that nobody uses.
    private bool IsUnusedPrefixedVerb(string key) =>
        coinages.Of(key) == Coinage.PrefixedVerb
        && Array.TrueForAll(resources.Dictionary.Analyze(key), parse =>
            parse.Has(Gram.Verb) && resources.Frequencies.LemmaCost(parse.Lemma) > UnusedLemma
        );

    private bool ShareLexeme(string first, string second)
    {
        var own = resources.Dictionary.Analyze(first);
        return resources.Dictionary.Analyze(second).Any(other => own.Any(parse => parse.Lexeme == other.Lexeme));
    }
}
