using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Lexicon;

/// <summary>
/// Where ё belongs. A dictionary that lacks it is no evidence against it, since most print does without.
/// </summary>
internal sealed class Yo(Resources resources) : IResource<Yo>
{
    /// <summary>A lemma that is rarer than this may never have met a source that writes ё.</summary>
    private const float WellKnownCost = 14;

    private const int ShortestHead = 2;
    private const int ShortestTail = 4;

    private static readonly string[] AdjectiveEndings = ["ый", "ий"];

    public static Yo Load(Resources resources) => new(resources);

    /// <summary>Whether a normalised word has ё where it is known to have е.</summary>
    public bool IsWrong(string word, bool capital)
    {
        if (!word.Contains('ё') || IsWritten(word))
        {
            return false;
        }

        var readings = resources.Dictionary.Analyze(word);
        if (word.Contains('-'))
        {
            string[] parts = word.Split('-');
            return readings.Length > 0 && parts.Where(part => !IsFirstPart(part)).Any(part => IsWrong(part, capital));
        }

        // People spell their own names, and new words in -ёнка and -ёжка are coined from any stem.
        bool IsFree(Parse reading) => (capital && reading.Has(Gram.Proper)) || HasStressedSuffix(word, reading);
        return readings.Any(KnowsYo) || (readings.Any(IsWellKnown) && !readings.Any(IsFree));
    }

    /// <summary>Whether a normalised word has е where every reading of it has ё.</summary>
    public bool IsMissing(string word, bool capital)
    {
        var readings = resources.Dictionary.Analyze(word);
        bool Counts(Parse reading) => capital || !reading.Has(Gram.Proper | Gram.Substandard) || reading == readings[0];
        return readings.Length > 0 && readings.Where(Counts).All(reading => !Covers(word, reading.Word));
    }

    /// <summary>Whether a standard form is spelled with ё just so.</summary>
    public bool IsStandard(string word) =>
        resources.Dictionary.ContainsWithout(word, Gram.Substandard | Gram.Proper) && IsListed(word);

    // Whether the first spelling has ё wherever the second has.
    private static bool Covers(string fuller, string word)
    {
        for (int i = 0; i < word.Length; i++)
        {
            if (word[i] == 'ё' && fuller[i] != 'ё')
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasStressedSuffix(string word, Parse reading) =>
        reading.Has(Gram.Noun)
        && word.AsSpan(word.IndexOf('ё') + 1) is ['н' or 'ж' or 'в', 'к', ..] or ['н' or 'ж' or 'в', 'е' or 'о', 'к'];

    // Whoever entered this lexeme wrote ё, so its absence from a form means something: Пётр, but Петру.
    private static bool KnowsYo(Parse reading)
    {
        const Gram Participle = Gram.Prtf | Gram.Prts;
        var kin = reading.Lexeme.Forms.Where(form => form.Has(Participle) == reading.Has(Participle));
        return kin.Any(form => form.Word.Contains('ё'));
    }

    private bool IsWellKnown(Parse reading) =>
        resources.Frequencies.LemmaCost(Letters.Fold(reading.Lemma)) < WellKnownCost
        && (!reading.Has(Gram.Prtf | Gram.Prts) || resources.Frequencies.Of(reading.Word).Cost < WellKnownCost);

    private bool IsWritten(string word) => IsListed(word) || IsInherited(word);

    private bool IsListed(string word) =>
        resources.Spellings.HasWithYo(word)
        || Array.Exists(resources.Dictionary.Analyze(word), reading => Covers(reading.Word, word));

    // A compound has the ё of its parts: трёх-комнатный, тёмно-зелёный, звездо-лёт.
    private bool IsInherited(string word)
    {
        for (int cut = ShortestHead; cut <= word.Length - ShortestTail; cut++)
        {
            string tail = word[cut..];
            if (
                resources.Dictionary.Contains(tail)
                && IsFirstPart(word[..cut].TrimEnd('-', 'ъ'))
                && (!tail.Contains('ё') || IsListed(tail))
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool IsFirstPart(string head) =>
        !head.Contains('ё')
            ? head.Length >= ShortestTail || head is "не"
            : head.EndsWith("трёх", StringComparison.Ordinal)
                || head.EndsWith("четырёх", StringComparison.Ordinal)
                || (
                    head is [_, _, _, .., 'о' or 'е']
                    && Array.Exists(AdjectiveEndings, ending => IsListed(head[..^1] + ending))
                );
}

internal static class YoResource
{
    extension(Resources resources)
    {
        public Yo Yo => resources.Get<Yo>();
    }
}
