using Morphchecker.Lexicon;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Spelling;

/// <summary>ь, ъ and й.</summary>
internal static class SignRules
{
    public static Explanation? Of(Slip slip)
    {
        bool beforeIotated = slip.After is 'я' or 'ю' or 'е' or 'и';
        bool afterConsonant = slip.Before != ' ' && !Letters.IsVowel(slip.Before);
        string? key = (slip.Typed, slip.Right) switch
        {
            ("" or "ь", "ъ") => "spelling.hard-sign",
            ("ъ", "ь") => "spelling.soft-not-hard",
            ("ъ", "") when !beforeIotated || slip.After == 'и' => "spelling.no-hard-sign",
            ("" or "и" or "й", "ь") when beforeIotated => "spelling.dividing-sign",
            ("", "ь") => Missing(slip),
            ("ь", "") => Needless(slip),
            ("и" or "й", "") when afterConsonant && slip.After is 'я' or 'ю' => "spelling.vowel-softens",
            _ => null,
        };
        if (key is not null)
        {
            bool isTsya = slip.Before == 'т' && slip.Rest is "ся";
            var rule = slip.Rule(key, Topic.SoftHardSign);
            return isTsya ? rule with { Topics = [Topic.Tsya, Topic.Reflexive] } : rule;
        }

        return (slip.Typed, slip.Right) switch
        {
            ("" or "ь", "и")
                when slip.Has(Gram.Noun)
                    && slip.Reading!.Value.Lemma is var lemma
                    && (lemma.Length == slip.At + 2 || (lemma.Length == slip.At + 1 && slip.Before == 'и'))
                    && lemma[^1] is 'е' or 'я' => slip.Rule("spelling.i-in-stem", Topic.NounDeclension, lemma),
            ("и", "й") => slip.Rule("spelling.short-i", Topic.Spelling),
            ("й", "и") => slip.Rule("spelling.full-i", Topic.Spelling),
            ("й", "") when slip.After is 'я' or 'ю' or 'е' => slip.Rule("spelling.vowel-has-j", Topic.Spelling),
            _ => null,
        };
    }

    private static string? Missing(Slip slip)
    {
        bool atEnd = slip.Rest is "" or "ся";
        bool afterHushing = slip.Before is 'ж' or 'ш' or 'ч' or 'щ';
        return atEnd && slip.Has(Gram.Infn) ? "spelling.sign-infinitive"
            : slip.Has(Gram.Impr) && afterHushing ? "spelling.sign-imperative"
            : atEnd && slip.Has(Gram.Verb) && slip.Before == 'ш' ? "spelling.sign-second-person"
            : atEnd && afterHushing && slip.Has(Gram.Noun) ? "spelling.sign-feminine"
            : afterHushing ? null
            : "spelling.sign-softens";
    }

    private static string? Needless(Slip slip)
    {
        bool atEnd = slip.Rest is "" or "ся";
        return (slip.Before, slip.After) switch
        {
            ('т', _) when atEnd && slip.Has(Gram.Verb) && slip.Has(Gram.Per3) => "spelling.no-sign-third-person",
            ('ж' or 'ш' or 'ч' or 'щ', ' ') when slip.Has(Gram.Noun) => "spelling.no-sign-after-hushing",
            ('ч', 'к' or 'н') or ('н', 'ч' or 'щ') or ('щ', 'н') => "spelling.no-sign-in-cluster",
            (_, 'я' or 'ю' or 'е' or 'и') when !Letters.IsVowel(slip.Before) => "spelling.no-dividing-sign",
            (not ('ч' or 'щ' or 'й'), ' ') when !Letters.IsVowel(slip.Before) => "spelling.no-sign-hard",
            ('л', _) when slip.After != 'л' => "spelling.no-sign-hard",
            _ => null,
        };
    }
}
