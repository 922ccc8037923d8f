using System.Text;
using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;
using static Morphchecker.Formats.Reports.Html;

namespace Morphchecker.Formats.Teaching;

/// <summary>The class report as a page: the class first, and then a sheet to hand to each student.</summary>
internal sealed class ClassHtml(ClassReport report, Language language)
{
    /// <summary>As many as fit across a printed page. The rest share a column.</summary>
    private const int MostColumns = 12;

    private const int HeatLevels = 4;

    // As much as fits on one printed page.
    private const int TopicsOnSheet = 4;
    private const int RulesOnSheet = 3;
    private const int SlipsOnSheet = 3;

    private readonly Wording words = new("class", language);
    private readonly StringBuilder html = new();

    public string Page() => Head(words["title"], language) + Body() + Foot;

    /// <summary>What stands under the title.</summary>
    public string Body()
    {
        html.Clear();
        Overview();
        if (report.All.Errors > 0)
        {
            Commonest();
        }

        Students();
        if (report.ShowsProgress)
        {
            Progress();
        }

        foreach (var (number, student) in report.Students.Index())
        {
            Sheet(student, number + 1);
        }

        return html.Append(LessonHtml.Appendix(report.All.Topics, ClassReport.CommonestCount, language)).ToString();
    }

    private static string Figure(string value, string name) => $"<div><dt>{name}</dt><dd>{value}</dd></div>";

    private static string Sentence(Slip slip) =>
        $"<span lang=\"ru\">{Escape(slip.Before)}{Change(slip.Wrong, slip.Right)}{Escape(slip.After)}</span>";

    private static string Cells(IEnumerable<string> cells) => string.Concat(cells.Select(cell => $"<td>{cell}</td>"));

    private void Line(string line) => html.Append(line).Append('\n');

    private void Overview()
    {
        var all = report.All;
        Line("<dl class=\"figures\">");
        Line(Figure(words.Whole(report.Students.Count), words["students"]));
        Line(Figure(words.Whole(all.Essays.Count), words["essays"]));
        Line(Figure(words.Whole(all.Words), words["words"]));
        Line(Figure(words.Whole(all.Errors), words["errors"]));
        Line(Figure(words.Number(all.Rate), words["rate"]));
        Line($"</dl><p class=\"faint\">{words["caution"]}</p>");
        if (report.Unread.Count > 0)
        {
            Line($"<section class=\"unread\"><h2>{words["unread"]}</h2><ul>");
            Line(string.Concat(report.Unread.Select(message => $"<li>{Escape(message)}</li>")) + "</ul></section>");
        }
    }

    private void Commonest()
    {
        var all = report.All;
        Line($"<section><h2>{words["commonest"]}</h2><ol class=\"commonest\">");
        foreach (string topic in report.Commonest)
        {
            string share = words[
                "topic-share",
                ("errors", words.Counted("errors", all.Count(topic))),
                ("rate", words.Number(all.RateOf(topic))),
                ("some", report.StudentsWith(topic)),
                ("all", report.Students.Count)
            ];
            Line($"<li><h3>{LessonHtml.Link(topic, language)}</h3>");
            Line($"{Charts.Bar(all.Count(topic), all.Count(all.Topics[0]))}<p class=\"faint\">{share}</p>");
            Line("<ul class=\"slips\">");
            foreach (var (student, slip) in report.Examples(topic))
            {
                Line($"<li>{Sentence(slip)} <small class=\"author\">{Escape(student)}</small></li>");
            }

            Line("</ul></li>");
        }

        Line("</ol></section>");
    }

    private void Students()
    {
        string[] topics = [.. report.All.Topics.Take(MostColumns)];
        string[] others = [.. report.All.Topics.Skip(MostColumns)];
        double hottest = report.Students.SelectMany(student => topics.Select(student.RateOf)).DefaultIfEmpty().Max();
        string Heat(double rate) =>
            rate == 0
                ? "<td></td>"
                : $"<td class=\"heat-{Math.Ceiling(HeatLevels * rate / hottest)}\">{words.Number(rate)}</td>";
        string Row(Tally tally, string name) =>
            $"<tr><th scope=\"row\">{name}</th><td>{words.Whole(tally.Words)}</td>"
            + $"<td class=\"all\">{words.Number(tally.Rate)}</td>"
            + string.Concat(topics.Select(topic => Heat(tally.RateOf(topic))))
            + Cells(others.Take(1).Select(_ => others.Sum(tally.RateOf) is > 0 and var rest ? words.Number(rest) : ""))
            + "</tr>";

        string[] heads =
        [
            words["words"],
            words["all-errors"],
            .. topics.Select(topic => LessonHtml.Link(topic, language)),
            .. others.Take(1).Select(_ => words["other-topics"]),
        ];
        OpenTable("by-topic", "matrix", heads.Select(head => $"<span>{head}</span>"));
        foreach (var (number, student) in report.Students.Index())
        {
            Line(Row(student, $"<a href=\"#student-{number + 1}\">{Escape(student.Name)}</a>"));
        }

        Line($"</tbody><tbody class=\"sum\">{Row(report.All, words["class"])}</tbody></table></div></section>");
    }

    private void Progress()
    {
        var periods = report.Periods;
        string Row(string name, IEnumerable<string> cells) => $"<tr><th scope=\"row\">{name}</th>{Cells(cells)}</tr>";
        string Shown(double? rate) => rate is { } known ? words.Number(known) : "–";

        OpenTable(
            "progress",
            "periods",
            periods.Select(period => Escape(period.Name)),
            Charts.Progress(periods, words)
        );
        foreach (var student in report.Students)
        {
            Line(Row(Escape(student.Name), report.RatesByPeriod(student).Select(Shown)));
        }

        Line($"</tbody><tbody class=\"sum\">{Row(words["class"], periods.Select(all => words.Number(all.Rate)))}");
        Line("</tbody><tbody>");
        foreach (string topic in report.Commonest)
        {
            Line(Row(LessonHtml.Link(topic, language), periods.Select(period => words.Number(period.RateOf(topic)))));
        }

        Line("</tbody></table></div></section>");
    }

    private void OpenTable(string title, string kind, IEnumerable<string> heads, string chart = "")
    {
        Line($"<section><h2>{words[title]}</h2><p class=\"faint\">{words["rate"]}</p>{chart}");
        Line($"<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"{words[title]}\">");
        Line($"<table class=\"{kind}\"><thead><tr><th scope=\"col\">{words["student"]}</th>");
        Line(string.Concat(heads.Select(head => $"<th scope=\"col\">{head}</th>")) + "</tr></thead><tbody>");
    }

    private void Sheet(Tally student, int number)
    {
        string summary = words[
            "student-summary",
            ("essays", words.Counted("essays", student.Essays.Count)),
            ("words", words.Counted("words", student.Words)),
            ("errors", words.Counted("errors", student.Errors)),
            ("rate", words.Number(student.Rate)),
            ("class", words.Number(report.All.Rate))
        ];
        Line($"<section class=\"sheet\" id=\"student-{number}\"><h2>{Escape(student.Name)}</h2><p>{summary}</p>");
        if (student.Periods() is [_, _, ..] periods)
        {
            Line(Charts.Progress(periods, words));
        }

        foreach (var (rank, topic) in student.Topics.Take(TopicsOnSheet).Index())
        {
            int count = student.Count(topic);
            Line($"<div class=\"topic\"><h3>{LessonHtml.Link(topic, language)} <small>{count}</small></h3>");
            Line(Charts.Bar(count, student.Count(student.Topics[0])));
            if (rank < RulesOnSheet && Lessons.Find(topic, language) is { } lesson)
            {
                Line($"<p class=\"rule\">{Escape(lesson.Rule)}</p>");
            }

            Slips(ClassReport.Clearest(student.SlipsOf(topic)).Take(SlipsOnSheet));
            Line("</div>");
        }

        if (student.Topics.Count > TopicsOnSheet)
        {
            var rest = student.Topics.Skip(TopicsOnSheet);
            var counted = rest.Select(topic => $"{LessonHtml.Link(topic, language)} ({student.Count(topic)})");
            Line($"<p class=\"rule\"><b>{words["other-topics"]}:</b> {string.Join("; ", counted)}</p>");
        }

        if (student.Errors > 0)
        {
            AllSlips(student);
        }

        Line("</section>");
    }

    private void AllSlips(Tally student)
    {
        Line($"<details class=\"screen-only\"><summary>{words["all-errors"]} ({student.Errors})</summary>");
        foreach (string topic in student.Topics)
        {
            Line($"<h4>{Escape(words.Title(topic))}</h4>");
            Slips(student.SlipsOf(topic));
        }

        Line("</details>");
    }

    private void Slips(IEnumerable<Slip> slips)
    {
        // A hint would only repeat the topic.
        static string Reason(Slip slip) => slip.Right is null ? "" : $" <small>{Escape(slip.Message)}</small>";

        var items = slips.Select(slip => $"<li>{Sentence(slip)}{Reason(slip)}</li>");
        Line($"<ul class=\"slips\">{string.Concat(items)}</ul>");
    }
}
