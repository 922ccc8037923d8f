using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;

namespace Morphchecker.Cli.Reports;

/// <summary>The class report for a terminal: what to teach next, and a line for each student.</summary>
internal static class ClassText
{
    private const int TopicsOfStudent = 3;

    public static void Write(TextWriter writer, ClassReport report, Language language)
    {
        var words = new Wording("class", language);
        var all = report.All;
        writer.WriteLine(
            words[
                "summary",
                ("students", words.Counted("students", report.Students.Count)),
                ("essays", words.Counted("essays", all.Essays.Count)),
                ("words", words.Counted("words", all.Words)),
                ("errors", words.Counted("errors", all.Errors)),
                ("rate", words.Number(all.Rate))
            ]
        );
        writer.Write(all.Errors > 0 ? $"\n{words["commonest"]}\n" : "");
        foreach (var (rank, topic) in report.Commonest.Index())
        {
            writer.WriteLine(
                $"{rank + 1}. {words.Title(topic)} ({topic}): {words.Counted("errors", all.Count(topic))}"
            );
            foreach (var (student, slip) in report.Examples(topic))
            {
                string change = slip.Right is null ? slip.Wrong : $"{slip.Wrong} → {slip.Right}";
                writer.WriteLine(Terminal.Printable($"     {slip.Before}[{change}]{slip.After} ({student})"));
            }
        }

        string[] Figures(Tally tally) => [tally.Name, $"{tally.Words}", $"{tally.Errors}", words.Number(tally.Rate)];
        string[] heads = [words["words"], words["errors"], words["rate"]];
        string[] students = TextTable
            .Of(
                [
                    [words["student"], .. heads],
                    .. report.Students.Select(Figures),
                ],
                numbersFrom: 1
            )
            .Split('\n');
        var topics = report.Students.Select(student => string.Join(", ", student.Topics.Take(TopicsOfStudent)));
        writer.WriteLine();
        foreach (var (figures, own) in students.Zip(topics.Prepend(words["main-topics"])))
        {
            writer.WriteLine($"{figures}  {own}".TrimEnd());
        }

        if (report.ShowsProgress)
        {
            writer.WriteLine();
            writer.Write(
                TextTable.Of(
                    [
                        [words["period"], .. heads],
                        .. report.Periods.Select(Figures),
                    ],
                    numbersFrom: 1
                )
            );
        }
    }
}
