using System.Text;

namespace Morphchecker.Text;

/// <summary>
/// Tells the encoding of Russian text. General detectors need a paragraph or so;
/// knowing that the language is Russian, a word is enough.
/// </summary>
internal static class EncodingDetector
{
    public static readonly Encoding Utf8 = new UTF8Encoding(false, throwOnInvalidBytes: true);

    private const string ByFrequency = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ";

    /// <summary>
    /// The encoding that a byte-order mark or the zero bytes of UTF-16 show, and the length of the mark.
    /// </summary>
    public static (Encoding? Encoding, int MarkLength) OfStart(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, true), 4),
            [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
            [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
            _ when IsUtf16(start, 1) => (new UnicodeEncoding(false, false, true), 0),
            _ when IsUtf16(start, 0) => (new UnicodeEncoding(true, false, true), 0),
            _ => (null, 0),
        };

    /// <summary>
    /// UTF-8 or the likeliest code page, for bytes that are not all ASCII. They may stop in the middle of a character.
    /// </summary>
    public static Encoding OfBytes(ReadOnlySpan<byte> bytes, bool complete)
    {
        bytes = bytes[bytes.IndexOfAnyExceptInRange((byte)0, (byte)127)..];
        if (bytes.Length > 8192)
        {
            bytes = bytes[..8192];
            complete = false;
        }

        // UTF-8 with a few bad bytes is damaged UTF-8, to be reported as such and not read as a code page.
        char[] text = new char[bytes.Length];
        System.Text.Unicode.Utf8.ToUtf16(bytes, text, out _, out int length, isFinalBlock: complete);
        int bad = text.AsSpan(0, length).Count('\uFFFD'),
            good = length - bad - CountAscii(text.AsSpan(0, length));
        if (bad == 0 || good > 2 * bad)
        {
            return Utf8;
        }

        byte[] sample = bytes.ToArray();

        // The Chinese, Japanese and Korean code pages have Cyrillic too, at two bytes a letter, and learners there save
        // in them.
        return CodePage(
            ((int[])[1251, 20866, 866, 936, 932, 949]).MaxBy(page =>
                CodePagesEncodingProvider.Instance.GetEncoding(page)! is var lenient && lenient.IsSingleByte
                    ? Likeness(lenient.GetString(sample), 4)
                    : (2 * Likeness(lenient.GetString(sample), 0.5)) - 1
            )
        );
    }

    public static Encoding ByName(string name)
    {
        string plain = name.ToLowerInvariant()
            .Replace("-", "", StringComparison.Ordinal)
            .Replace("_", "", StringComparison.Ordinal);
        return plain switch
        {
            "utf8" => Utf8,
            "utf16" or "utf16le" => new UnicodeEncoding(false, false, true),
            "utf16be" => new UnicodeEncoding(true, false, true),
            "windows1251" or "cp1251" or "1251" => CodePage(1251),
            "koi8r" or "koi8" => CodePage(20866),
            "cp866" or "ibm866" or "866" => CodePage(866),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(
                name,
                EncoderFallback.ExceptionFallback,
                DecoderFallback.ExceptionFallback
            ) ?? throw new MorphcheckerException(new Message("text.no-encoding", ("name", name))),
        };
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            number,
            EncoderFallback.ExceptionFallback,
            DecoderFallback.ExceptionFallback
        )!;

    private static int CountAscii(ReadOnlySpan<char> text)
    {
        int count = 0;
        foreach (char c in text)
        {
            count += c < 128 ? 1 : 0;
        }

        return count;
    }

    // In UTF-16 the high byte of nearly every character is 00 (ASCII), 04 (Cyrillic) or 20 (punctuation), and the first
    // two never occur in other text.
    private static bool IsUtf16(ReadOnlySpan<byte> start, int high)
    {
        int units = Math.Min(start.Length, 2048) / 2,
            plain = 0;
        for (int i = 0; i < units; i++)
        {
            plain += start[(2 * i) + high] is 0 or 4 && (start[2 * i] | start[(2 * i) + 1]) != 0 ? 1 : 0;
        }

        return plain > units * 0.7;
    }

    private static double Likeness(string text, double otherSignCost)
    {
        double score = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i],
                lower = char.ToLowerInvariant(c),
                before = i > 0 ? text[i - 1] : ' ';
            if (ByFrequency.IndexOf(lower) is >= 0 and var rank)
            {
                bool inside = Letters.IsRussian(before);
                score +=
                    3
                    - (rank / 9.0)
                    - (
                        c == lower || !inside ? 0
                        : char.IsLower(before) ? 4
                        : 0.6
                    )
                    + (inside && Letters.IsVowel(lower) != Letters.IsVowel(char.ToLowerInvariant(before)) ? 0.7 : 0)
                    - (
                        lower is 'ь' or 'ъ' or 'ы' && (!inside || Letters.IsVowel(char.ToLowerInvariant(before)))
                            ? 5
                            : 0
                    );
            }
            else if (c > 127)
            {
                score += "«»–—…№“”„’\u00A0\u00AD".Contains(c) ? 0 : -otherSignCost;
            }
        }

        return score;
    }
}
