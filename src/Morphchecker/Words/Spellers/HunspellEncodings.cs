using System.Text;

namespace Morphchecker.Words.Spellers;

/// <summary>The encodings that can hold Russian, by the names that Hunspell and its clients give them.</summary>
internal static class HunspellEncodings
{
    /// <summary>Hunspell compares names by their letters and digits alone.</summary>
    public static Encoding? Find(string name) =>
        string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant() switch
        {
            "utf8" => Encoding.UTF8,
            "koi8r" => CodePage(20866),
            "koi8u" => CodePage(21866),
            "iso88595" => CodePage(28595),
            "microsoftcp1251" or "cp1251" or "windows1251" => CodePage(1251),
            "cp866" or "ibm866" => CodePage(866),
            _ => null,
        };

    private static Encoding? CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);
}
