using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Morphchecker.Server.LanguageTool;

/// <summary>The parameters of a request, read as LanguageTool reads them.</summary>
internal static partial class Form
{
    private const string TextStart = "text=";

    /// <summary>The parameters that may stand between an unescaped text and its language.</summary>
    private static readonly string[] Known =
    [
        "level",
        "mode",
        "enabledRules",
        "disabledRules",
        "enabledCategories",
        "disabledCategories",
        "enabledOnly",
        "motherTongue",
        "altLanguages",
        "preferredVariants",
        "preferredLanguages",
        "noopLanguages",
        "multilingual",
        "username",
        "apiKey",
        "password",
        "tokenV2",
        "dicts",
        "useragent",
        "textSessionId",
        "allowIncompleteResults",
        "enableHiddenRules",
    ];

    /// <summary>The query overrides the body, the last of a repeated key wins, a piece without = is dropped.</summary>
    public static Dictionary<string, string> Parse(string body, string query)
    {
        var form = new Dictionary<string, string>();

        if (RawTextEnd(body) is { } end)
        {
            form["text"] = body[TextStart.Length..end];
            body = body[end..];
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

    // LibreOffice 7.4 does not escape the text, so it may hold & + and %. Neither do people who type a request.
    private static int? RawTextEnd(string body)
    {
        int end = body.LastIndexOf("&language=", StringComparison.Ordinal);
        if (end < 0 || !body.StartsWith(TextStart, StringComparison.Ordinal))
        {
            return null;
        }

        while (body.LastIndexOf('&', end - 1) is > 0 and var start && IsParameter(body.AsSpan((start + 1)..end)))
        {
            end = start;
        }

        return IsRaw(body.AsSpan(0, end)) ? end : null;
    }

    private static bool IsParameter(ReadOnlySpan<char> piece) =>
        piece.IndexOf('=') is > 0 and var length && Known.Contains(piece[..length].ToString()) && !IsRaw(piece);

    private static bool IsRaw(ReadOnlySpan<char> text) => text.Contains(' ') || !Ascii.IsValid(text);

    private static string Decode(string text) =>
        BrokenEscape().IsMatch(text)
            ? throw new MorphcheckerException(new Message("languagetool.broken-escape"))
            : WebUtility.UrlDecode(text);

    [GeneratedRegex("%(?![0-9A-Fa-f]{2})")]
    private static partial Regex BrokenEscape();
}
