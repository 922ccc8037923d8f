using Morphchecker.Cli.Corpora;
using Morphchecker.Formats.Reports;
using Morphchecker.Formats.Teaching;

namespace Morphchecker.Cli.Reports;

/// <summary>Error counts as a table for people or for programs, or as a page with bar charts.</summary>
internal sealed class StatsReport(ErrorCounts counts, Language language)
{
    private const string Total = "total";

    private readonly Wording words = new("reports", language);

    public void Write(StreamWriter writer, string format, char separator)
    {
        switch (format)
        {
            case "text":
                writer.Write(string.Join('\n', counts.Groups.Select(group => Text(group.Key, group.Value))));
                break;
            case "html":
                WritePage(writer);
                break;
            default:
                TableOutput.Write(writer, format, new XlsxSheet("stats", Rows(asText: format == "csv")), separator);
                break;
        }
    }

    private IEnumerable<object?[]> Rows(bool asText)
    {
        object Rounded(double value) => asText ? $"{value:F1}" : Math.Round(value, 1);

        yield return ["group", "type", "errors", "percent", "per_1000_words", "words"];
        foreach (var (name, group) in counts.Groups)
        {
            foreach (var (type, errors) in group.Ranked.Append(new(Total, group.Errors)))
            {
                var (share, rate) = (group.Share(errors), group.PerThousand(errors));
                yield return [name, type, errors, Rounded(share), Rounded(rate), group.Words];
            }
        }
    }

    private string NameOf(string group) => group == ErrorCounts.All ? words["all"] : group;

    private string Text(string name, ErrorGroup group)
    {
        string[] Row(KeyValuePair<string, long> type) =>
            [
                type.Key,
                $"{type.Value}",
                words.Number(group.Share(type.Value)),
                words.Number(group.PerThousand(type.Value)),
            ];

        string[] heads = [words["type"], words["errors"], "%", words["per-thousand"]];
        var rows = group.Ranked.Append(new(words[Total], group.Errors)).Select(Row);
        return $"{Terminal.Printable(NameOf(name))}: {words.Counted("words", group.Words)}\n"
            + TextTable.Of([heads, .. rows], "  ", numbersFrom: 1);
    }

    private void WritePage(TextWriter writer)
    {
        writer.Write(Html.Head(words["by-type"], language));
        var groups = counts.Groups.Values;
        if (counts.Groups.Count > 1)
        {
            var bars = counts.Groups.Select(group => Bar.Of(group.Key, group.Value.Errors, group.Value)).ToList();
            writer.Write(Chart(words["by-group"], words["group"], bars, bars.Max(bar => bar.Rate)));
        }

        // One scale for all groups, so that their bars can be compared.
        double scale = groups.SelectMany(group => group.Labels.Values.Select(group.PerThousand)).DefaultIfEmpty().Max();
        foreach (var (name, group) in counts.Groups)
        {
            string title = words[
                "group-title",
                ("name", NameOf(name)),
                ("errors", words.Counted("errors", group.Errors)),
                ("words", words.Counted("words", group.Words))
            ];
            var bars = group.Ranked.Select(type => Bar.Of(type.Key, type.Value, group));
            writer.Write(Chart(title, words["type"], [.. bars], scale));
        }

        writer.Write(Html.Foot);
    }

    private string Chart(string title, string kind, List<Bar> bars, double scale)
    {
        long total = Math.Max(1, bars.Sum(bar => bar.Errors));
        string[] Row(Bar bar) =>
            [
                Html.Escape(bar.Name),
                $"{bar.Errors}",
                words.Number(100.0 * bar.Errors / total),
                words.Number(bar.Rate),
                Charts.Bar(bar.Rate, scale),
            ];

        string[] heads = [kind, words["errors"], "%", words["per-thousand"], ""];
        return $"<section><h2>{Html.Escape(title)}</h2>{Html.Table([heads, .. bars.Select(Row)])}</section>\n";
    }

    private sealed record Bar(string Name, long Errors, double Rate)
    {
        public static Bar Of(string name, long errors, ErrorGroup group) =>
            new(name, errors, group.PerThousand(errors));
    }
}
