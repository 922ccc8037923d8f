using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;
using static Morphchecker.Formats.Reports.Html;

namespace Morphchecker.Formats.Teaching;

/// <summary>Lessons inside a page, and the links to them.</summary>
internal static class LessonHtml
{
    /// <summary>The topic's title, as a link if it has a lesson. The page must hold that lesson.</summary>
    public static string Link(string topic, Language language) =>
        Lessons.Find(topic, language) is { } lesson
            ? $"<a href=\"#lesson-{lesson.Topic}\">{Escape(lesson.Title)}</a>"
            : Escape(Lessons.Title(topic, language));

    public static string Page(IEnumerable<string> topics, Language language) =>
        Head(new Message("lesson.title").In(language), language)
        + $"<div class=\"lessons\">{string.Concat(topics.Select(topic => Of(topic, language, "h2")))}</div>"
        + Foot;

    /// <summary>The lessons that a report links to. On paper only the first few appear.</summary>
    public static string Appendix(IEnumerable<string> topics, int printed, Language language)
    {
        string lessons = string.Concat(
            topics.Select((topic, i) => Of(topic, language, "h3", i < printed ? "lesson" : "lesson screen-only"))
        );
        string title = new Message("lesson.title").In(language);
        return lessons.Length == 0
            ? ""
            : $"<section class=\"appendix\"><h2>{title}</h2><div class=\"lessons\">{lessons}</div></section>\n";
    }

    private static string Of(string topic, Language language, string heading, string classes = "lesson")
    {
        if (Lessons.Find(topic, language) is not { } lesson)
        {
            return "";
        }

        string rows = string.Concat(lesson.Table.Select((row, i) => Row(row, i == 0 ? "th" : "td")));
        string examples = string.Concat(lesson.Examples.Select(Example));
        return $"""
            <article class="{classes}" id="lesson-{lesson.Topic}"><{heading}>{Escape(lesson.Title)}</{heading}>
            <p>{Escape(lesson.Rule)}</p><table>{rows}</table><ul lang="ru">{examples}</ul>
            <p class="trap"><b>{new Message("lesson.trap").In(language)}</b> {Escape(lesson.Trap)}</p></article>

            """;
    }

    private static string Row(string[] cells, string tag) =>
        $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Cell(cell)}</{tag}>"))}</tr>";

    private static string Cell(string cell) => Lesson.Render(cell, Escape, stressed => $"<b>{Escape(stressed)}</b>");

    private static string Example(LessonExample example) =>
        $"<li>{Escape(example.Before)}{Change(example.Wrong, example.Right)}{Escape(example.After)}</li>";
}
