using Morphchecker.Lexicon;
using Morphchecker.Text;
using Morphchecker.Words.Sources;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Names the kind of a misspelling, from the letters alone.</summary>
internal static class SpellingFaults
{
    public static Fault Find(string typed, string right, Parse[] parses)
    {
        var (start, end) = EditDistance.Shared(typed, right);
        string written = typed[start..^end],
            meant = right[start..^end];
        char before = start > 0 ? typed[start - 1] : ' ';
        var kind = (written, meant) switch
        {
            _ when (written + meant).AsSpan().ContainsAny(' ', '-') && Bare(typed) == Bare(right) => FaultKind.Spacing,
            ("ы", "и") when before is 'ж' or 'ш' or 'ч' or 'щ' => FaultKind.AfterHushing,
            ("я", "а") or ("ю", "у") when before is 'ж' or 'ш' or 'ч' or 'щ' => FaultKind.AfterHushing,
            ("" or "ь" or "ъ", "" or "ь" or "ъ") => FaultKind.Sign,
            ([var extra], "") when extra == before => FaultKind.Doubling,
            ("", [var missing]) when missing == before && !Letters.IsVowel(missing) => FaultKind.Doubling,
            ([var a], [var b]) when SoundSource.SoundAlike(a, b) => Letters.IsVowel(a)
                ? FaultKind.Vowel
                : FaultKind.Voicing,
            _ => FaultKind.Letters,
        };
        return new Fault(kind, parses is [var first, ..] ? first : null, start, written, meant);
    }

    /// <summary>For words that differ only in ё, capitals or the alphabet of a letter.</summary>
    public static Fault OfSameKey(string typed, string right, Parse[] parses)
    {
        Parse? reading = parses is [var first, ..] ? first : null;
        string a = Letters.Normalize(typed),
            b = Letters.Normalize(right);
        if (Letters.HasForeignLetter(typed) && typed.First(c => Letters.HasForeignLetter([c])) is var latin)
        {
            int at = Letters.Normalize(typed.AsSpan(0, typed.IndexOf(latin))).Length;
            return new Fault(FaultKind.LookAlike, reading, at, latin.ToString(), at < b.Length ? b[at].ToString() : "");
        }

        var (start, end) = EditDistance.Shared(a, b);
        return new Fault(
            a != b && a.Length == b.Length ? FaultKind.Yo : FaultKind.Letters,
            reading,
            start,
            a[start..^end],
            b[start..^end]
        );
    }

    private static string Bare(string text) =>
        text.Replace(" ", "", StringComparison.Ordinal).Replace("-", "", StringComparison.Ordinal);
}
