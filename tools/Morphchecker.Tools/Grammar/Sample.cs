using System.Text.RegularExpressions;

namespace Morphchecker.Tools.Grammar;

/// <summary>Reads a sentence with [wrong>right] in it.</summary>
internal static partial class Sample
{
    public static string Wrong(string sample) => Brackets().Replace(sample, "$1");

    public static string Right(string sample) => Brackets().Replace(sample, "$2");

    [GeneratedRegex(@"\[(.*?)>(.*?)\]")]
    private static partial Regex Brackets();
}
