using Morphchecker.Lexicon;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Spelling;

/// <summary>Voicing, doubled and silent consonants, and those that are not said as they are written.</summary>
internal static class ConsonantRules
{
    private const string Voiced = "бвгджз";
    private const string Voiceless = "пфктшсхцчщ";

    private static readonly string[] SilentClusters = ["стн", "здн", "стл", "лнц", "рдц", "нтск", "ндск", "стск"];

    public static Explanation? Of(Slip slip) =>
        (slip.Typed, slip.Right) switch
        {
            ("в", "г") or ("ва", "го") when slip.Word.AsSpan(slip.At) is "го" or "гося" or "годня" => slip.Rule(
                "spelling.ogo",
                Topic.Spelling
            ),
            ("ца" or "цца" or "а", [.., 'я'])
                when slip.Has(Gram.Verbal) && slip.Word is [.., 'т' or 'ь', 'с', 'я'] && slip.Rest.IsEmpty => slip.Rule(
                "spelling.tsya",
                Topic.Tsya
            ),
            ("щ", "сч" or "зч" or "жч") => slip.Rule("spelling.sounds-like", Topic.Spelling),
            ("ц", "тс" or "дс" or "дц" or "тц") => slip.Rule("spelling.sounds-like", Topic.Spelling),
            ("ш", "ч") when slip.After is 'т' or 'н' => slip.Rule("spelling.sounds-like", Topic.Spelling),
            ("л", "р") or ("р", "л") => slip.Rule("spelling.r-l", Topic.Spelling),
            ("б", "в") or ("в", "б") => slip.Rule("spelling.b-v", Topic.Spelling),
            ("ш", "щ") or ("щ", "ш") => slip.Rule("spelling.sh-shch", Topic.Spelling),
            ([var typed], [var right]) when ArePaired(typed, right) || ArePaired(right, typed) => OfVoicing(slip),
            ("", [var missing]) when !Letters.IsVowel(missing) => missing == slip.Before
                ? OfDouble(slip)
                : OfSilent(slip),
            ([var extra], "") when extra == slip.Before && !Letters.IsVowel(extra) => OfSingle(slip),
            ("т", "") when slip is { Before: 'с', After: 'н' } => slip.Rule(
                "spelling.no-silent",
                Topic.SilentConsonant
            ),
            _ => null,
        };

    private static bool ArePaired(char voiced, char voiceless) =>
        Voiced.IndexOf(voiced) is >= 0 and var place && Voiceless[place] == voiceless;

    private static Explanation? OfVoicing(Slip slip)
    {
        char next = slip.After == 'ь' ? slip.Word.ElementAtOrDefault(slip.At + 2) : slip.After;
        bool isVoiced = Voiced.Contains(slip.Right[0]);
        bool isNeutralised = isVoiced
            ? next is ' ' or '\0' || Voiceless.Contains(next)
            : next is ' ' or '\0' || (Voiced.Contains(next) && next != 'в');
        if (
            slip.MorphAt(slip.At) is ({ Type: MorphType.Prefix, Text: var prefix }, var start)
            && start + prefix.Length == slip.At + 1
        )
        {
            if (prefix is "без" or "бес" or "раз" or "рас" or "из" or "ис" or "воз" or "вос" or "вз" or "вс")
            {
                return slip.Rule(isVoiced ? "spelling.prefix-z" : "spelling.prefix-s", Topic.PrefixSpelling, prefix);
            }

            if (prefix is "с" or "в" or "от" or "об" or "под" or "над" or "пред")
            {
                return slip.Rule("spelling.prefix-constant", Topic.PrefixSpelling, prefix);
            }
        }

        if (!isNeutralised)
        {
            return slip.Rule(isVoiced ? "spelling.voiced" : "spelling.voiceless", Topic.Devoicing);
        }

        int at = slip.At;
        return slip.FormThat(form => Letters.IsVowel(form.ElementAtOrDefault(at + 1))) is { } shows
            ? slip.Rule("spelling.voicing-shown", Topic.Devoicing, shows)
            : slip.Rule("spelling.voicing", Topic.Devoicing);
    }

    private static Explanation OfDouble(Slip slip)
    {
        var (first, second) = (slip.MorphAt(slip.At - 1), slip.MorphAt(slip.At));
        if (slip.Right == "н" && slip.Has(Gram.Prtf) && slip.Has(Gram.Pssv) && slip.Rest.Length <= 3)
        {
            return slip.Rule("spelling.double-participle", Topic.DoubledLetters);
        }

        if (first is var (left, start) && second is var (right, other) && start != other)
        {
            return slip.Rule("spelling.double-joint", Topic.DoubledLetters, $"{left.Text}-{right.Text}");
        }

        return second?.Morph switch
        {
            { Type: MorphType.Suffix, Text: var suffix } => slip.Rule(
                "spelling.double-suffix",
                Topic.DoubledLetters,
                suffix
            ),
            _ => slip.Rule("spelling.double", Topic.DoubledLetters),
        };
    }

    private static Explanation OfSingle(Slip slip) =>
        slip.Typed == "н" && slip.Has(Gram.Prts) && slip.Rest.Length <= 1
            ? slip.Rule("spelling.single-participle", Topic.DoubledLetters)
            : slip.Rule("spelling.single", Topic.DoubledLetters);

    private static Explanation? OfSilent(Slip slip)
    {
        foreach (string cluster in SilentClusters)
        {
            int start = slip.At - (cluster[0] == 'л' ? 0 : 1);
            if (start >= 0 && slip.Word.AsSpan(start).StartsWith(cluster))
            {
                return slip.Rule("spelling.silent", Topic.SilentConsonant, cluster);
            }
        }

        return slip.Right == "в" && slip.Rest.StartsWith("ств")
                ? slip.Rule("spelling.silent", Topic.SilentConsonant, "вств")
            : slip.Right is "т" or "д"
            && slip.Rest is ['ц', ..] or ['с', 'т' or 'к', ..]
            && Letters.IsVowel(slip.Before)
                ? slip.Rule("spelling.merges", Topic.SilentConsonant, slip.Right + slip.After)
            : null;
    }
}
