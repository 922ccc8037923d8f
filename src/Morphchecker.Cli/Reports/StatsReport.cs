using Morphchecker.Cli.Corpora;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Cli.Reports;

/// <summary>Error counts as a table, as CSV, or as a page with bar charts.</summary>
internal static class StatsReport
{
    public static void Write(TextWriter writer, ErrorCounts counts, string format, char separator)
    {
        if (format == "html")
        {
            WritePage(writer, counts);
        }
        else if (format == "csv")
        {
            var csv = new CsvOutput(writer, separator);
            csv.Write(["group", "type", "errors", "percent", "per_1000_words", "words"]);
            foreach (var (name, group) in counts.Groups)
            {
                Rows(group).ForEach(row => csv.Write([name, .. row, $"{group.Words}"]));
            }
        }
        else
        {
            writer.Write(
                string.Join(
                    '\n',
                    counts.Groups.Select(group =>
                        $"{Terminal.Printable(group.Key)}: {Labels.Counted(group.Value.Words, "word")}\n"
                        + TextTable.Of(
                            [
                                ["type", "errors", "%", "per 1,000 words"],
                                .. Rows(group.Value),
                            ],
                            "  ",
                            numbersFrom: 1
                        )
                    )
                )
            );
        }
    }

    private static List<string[]> Rows(ErrorGroup group) =>
        [
            .. group
                .Ranked.Append(new("total", group.Errors))
                .Select(label =>
                    new[]
                    {
                        label.Key,
                        $"{label.Value}",
                        $"{group.Share(label.Value):F1}",
                        $"{group.PerThousand(label.Value):F1}",
                    }
                ),
        ];

    private static void WritePage(TextWriter writer, ErrorCounts counts)
    {
        writer.Write(Html.Head("Errors by type", Language.English));
        if (counts.Groups.Count > 1)
        {
            writer.Write(
                Chart(
                    "All errors by group",
                    "Group",
                    [
                        .. counts.Groups.Select(group =>
                            (group.Key, group.Value.Errors, group.Value.PerThousand(group.Value.Errors))
                        ),
                    ],
                    counts.Groups.Values.Max(group => group.PerThousand(group.Errors))
                )
            );
        }

        // One scale for all groups, so that their bars can be compared.
        double scale = counts
            .Groups.Values.SelectMany(group => group.Labels.Values.Select(group.PerThousand))
            .DefaultIfEmpty(0)
            .Max();
        foreach (var (name, group) in counts.Groups)
        {
            writer.Write(
                Chart(
                    $"{name}: {Labels.Counted(group.Errors, "error")} in {Labels.Counted(group.Words, "word")}",
                    "Type",
                    [.. group.Ranked.Select(label => (label.Key, label.Value, group.PerThousand(label.Value)))],
                    scale
                )
            );
        }

        writer.Write(Html.Foot);
    }

    private static string Chart(
        string title,
        string kind,
        List<(string Name, long Errors, double Rate)> bars,
        double scale
    )
    {
        long total = Math.Max(1, bars.Sum(bar => bar.Errors));
        return $"<section><h2>{Html.Escape(title)}</h2><table class=\"chart\"><tr><th>{kind}</th><th>Errors</th><th>%</th><th colspan=\"2\">Per 1,000 words</th></tr>\n"
            + string.Concat(
                bars.Select(bar =>
                    $"<tr><th scope=\"row\">{Html.Escape(bar.Name)}</th><td>{bar.Errors}</td><td>{100.0 * bar.Errors / total:F1}</td><td>{bar.Rate:F1}</td>"
                    + $"<td class=\"bar\"><div style=\"width:{100 * bar.Rate / Math.Max(scale, 1e-9):F1}%\"></div></td></tr>\n"
                )
            )
            + "</table></section>\n";
    }
}
