using System.Net;

namespace Morphchecker.Formats.Reports;

/// <summary>What the self-contained pages share: the styles, and a policy under which nothing runs or loads.</summary>
internal static class Html
{
    public const string Foot = "</main></body></html>\n";

    /// <summary>By this a later run knows the page for a report, and not for an essay.</summary>
    public const string Signature = "<meta name=\"generator\" content=\"Morphchecker\">";

    private static readonly string[] StyleSheets = ["theme.css", "morphs.css", "lesson.css", "report.css"];

    public static string Head(string title, Language language) =>
        $"""
            <!doctype html>
            <html lang="{CodeOf(language)}"><head><meta charset="utf-8">{Signature}
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(title)}</title>
            <style>{string.Concat(StyleSheets.Select(Styles.Text))}</style></head>
            <body><main class="report"><h1>{Escape(title)}</h1>

            """;

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>What is wrong, struck out, and what is right; without that, the wrong words are only marked.</summary>
    public static string Change(string wrong, string? right) =>
        right switch
        {
            null => $"<mark class=\"error\">{Escape(wrong)}</mark>",
            "" => $"<del>{Escape(wrong)}</del>",
            _ when MarkAdded(wrong, right) is { } mark => $"{Escape(wrong)}<ins class=\"mark\">{Escape(mark)}</ins>",
            _ when MarkAdded(right, wrong) is { } mark => $"{Escape(right)}<del class=\"mark\">{Escape(mark)}</del>",
            [',', .. var rest] when rest == wrong => $"<ins class=\"mark\">,</ins>{Escape(wrong)}",
            _ => $"<del>{Escape(wrong)}</del> <ins>{Escape(right)}</ins>",
        };

    /// <summary>A word in school notation, as the page draws it.</summary>
    public static string Morphs(IReadOnlyList<Morph> morphs, IReadOnlyList<int> marked, string mark)
    {
        string Draw(Morph morph, int place)
        {
            string classes = morph.Type.ToString().ToLowerInvariant() + (marked.Contains(place) ? $" {mark}" : "");
            return $"<span class=\"morph {classes}\">{Escape(morph.Text)}</span>";
        }

        return $"<span class=\"morphs\" lang=\"ru\">{string.Concat(morphs.Select(Draw))}</span>";
    }

    /// <summary>A table whose first row and first column are heads. The cells are markup already.</summary>
    public static string Table(IEnumerable<IEnumerable<string>> rows)
    {
        static string Row(IEnumerable<string> cells, int row) =>
            string.Concat(cells.Select((cell, column) => row * column == 0 ? $"<th>{cell}</th>" : $"<td>{cell}</td>"));

        var lines = rows.Select((cells, row) => $"<tr>{Row(cells, row)}</tr>\n").ToList();
        return $"<table class=\"chart\"><thead>{lines[0]}</thead>{string.Concat(lines.Skip(1))}</table>";
    }

    private static string? MarkAdded(string shorter, string longer) =>
        longer.StartsWith(shorter, StringComparison.Ordinal) && !longer[shorter.Length..].Any(char.IsLetter)
            ? longer[shorter.Length..]
            : null;

    private static string CodeOf(Language language) => language == Language.Russian ? "ru" : "en";
}

/// <summary>Error types in the reader's language.</summary>
internal static class TypeNames
{
    public static readonly ErrorType[] All =
    [
        ErrorType.Morphology,
        ErrorType.Spelling,
        ErrorType.Grammar,
        ErrorType.Punctuation,
    ];

    private static readonly string[] Types = ["Morphology", "Spelling", "Grammar", "Punctuation"];

    // Formatting an enum loads reflection, which a short call would notice.
    public static string Name(this ErrorType type) => Types[(int)type];

    public static string Of(ErrorType type, Language language) => new Message($"reports.{type.Name()}").In(language);

    /// <summary>With its subtype, if it has one.</summary>
    public static string Of(ErrorType type, string? subtype, Language language) =>
        subtype is null
            ? Of(type, language)
            : $"{Of(type, language)} {Catalogue.Of(language).Find($"reports.{subtype}") ?? subtype}";
}
