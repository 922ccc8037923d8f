using System.Text.RegularExpressions;

namespace Morphchecker.Tools.Grammar;

/// <summary>Reads a sentence with [wrong>right] in it.</summary>
internal static partial class Sample
{
    public static string Wrong(string sample) => Brackets().Replace(sample, "$1");

    public static string Right(string sample) => Brackets().Replace(sample, "$2");

    public static IEnumerable<(string Wrong, string Right)> Edits(string sample) =>
        Brackets().Matches(sample).Select(match => (match.Groups[1].Value, match.Groups[2].Value));

    [GeneratedRegex(@"\[(.*?)>(.*?)\]")]
    private static partial Regex Brackets();
}
