using System.Text.RegularExpressions;

namespace Morphchecker.Formats.Markups;

/// <summary>What Markdown and HTML leave to other programs: TeX formulas and the tags of templates.</summary>
internal static partial class Formulas
{
    // As in Pandoc, a formula has no space just inside its dollars, and no digit just outside: those are prices.
    // The lengths are bounded, so that many unclosed ones take linear time.
    public const string Pattern = """
        \$\$ [^$`]{1,2000} \$\$
        | (?<![\\\d$]) \$ (?!\s) [^$`\r\n]{1,300} (?<![\s\\]) \$ (?!\d)
        | \\\( [^`\r\n]{1,300}? \\\)
        | \{\{ [^`\r\n]{1,300}? \}\}
        | \{% [^`\r\n]{1,300}? %\}
        """;

    /// <summary>The length of the formula that starts here, or 0.</summary>
    public static int LengthAt(string source, int at, int end) =>
        source[at] is '$' or '\\' or '{'
        && Anchored().Match(source, at) is { Success: true } match
        && at + match.Length <= end
            ? match.Length
            : 0;

    [GeneratedRegex($@"\G(?:{Pattern})", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Anchored();
}
