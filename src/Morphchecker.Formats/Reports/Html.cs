using System.Net;

namespace Morphchecker.Formats.Reports;

/// <summary>What the self-contained pages share: the service's styles, and a policy under which nothing runs or loads.</summary>
internal static class Html
{
    public const string Foot = "</main></body></html>\n";

    public static string Head(string title, Language language) =>
        $"""
            <!doctype html>
            <html lang="{(
                language == Language.Russian ? "ru" : "en"
            )}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(title)}</title>
            <style>{Styles.Text("theme.css")}{Styles.Text("morphs.css")}{Styles.Text(
                "report.css"
            )}</style></head><body><main><h1>{Escape(title)}</h1>

            """;

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>A word in school notation, as the page draws it.</summary>
    public static string Morphs(IReadOnlyList<Morph> morphs, IReadOnlyList<int> marked, string mark) =>
        "<span class=\"morphs\" lang=\"ru\">"
        + string.Concat(
            morphs.Select(
                (morph, i) =>
                    $"<span class=\"morph {morph.Type.ToString().ToLowerInvariant()}{(marked.Contains(i) ? " " + mark : "")}\">{Escape(morph.Text)}</span>"
            )
        )
        + "</span>";
}

/// <summary>Error types in the reader's language.</summary>
internal static class TypeNames
{
    private static readonly string[] Russian = ["Морфология", "Орфография", "Грамматика", "Пунктуация"];

    private static readonly string[] Types = ["Morphology", "Spelling", "Grammar", "Punctuation"];

    // Formatting an enum loads reflection, which a short call would notice.
    public static string Name(this ErrorType type) => Types[(int)type];

    public static string Of(ErrorType type, Language language) =>
        language == Language.Russian ? Russian[(int)type] : type.Name();
}
