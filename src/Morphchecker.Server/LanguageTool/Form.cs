using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Morphchecker.Server.LanguageTool;

/// <summary>The parameters of a request, read as LanguageTool reads them.</summary>
internal static partial class Form
{
    /// <summary>The query overrides the body, the last of a repeated key wins, and a piece without = is dropped.</summary>
    public static Dictionary<string, string> Parse(string body, string query)
    {
        var form = new Dictionary<string, string>();

        // LibreOffice 7.4 does not escape the text, so it may hold & + and %.
        if (
            body.StartsWith("text=", StringComparison.Ordinal)
            && body.LastIndexOf("&language=", StringComparison.Ordinal) is >= 0 and var end
            && (body.AsSpan(0, end).Contains(' ') || !Ascii.IsValid(body.AsSpan(0, end)))
        )
        {
            (form["text"], body) = (body["text=".Length..end], body[end..]);
        }

        foreach (string piece in body.Split('&').Concat(query.TrimStart('?').Split('&')))
        {
            if (piece.Split('=', 2) is [var key, var value])
            {
                form[Decode(key)] = Decode(value);
            }
        }

        return form;
    }

    private static string Decode(string text) =>
        BrokenEscape().IsMatch(text)
            ? throw new MorphcheckerException("a parameter has a broken percent escape; URL-encode it")
            : WebUtility.UrlDecode(text);

    [GeneratedRegex("%(?![0-9A-Fa-f]{2})")]
    private static partial Regex BrokenEscape();
}
