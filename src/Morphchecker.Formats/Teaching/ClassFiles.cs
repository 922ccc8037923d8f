using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;
using Morphchecker.Text;

namespace Morphchecker.Formats.Teaching;

/// <summary>The class report as a file: a page, a workbook, CSV or JSON Lines.</summary>
internal sealed class ClassFiles(ClassReport report, Language language)
{
    public static readonly string[] Formats = ["html", "xlsx", "csv", "jsonl"];

    private const string RateField = "per_100_words";
    private const int SignatureRoom = 4096;
    private const int Decimals = 2;
    private const int NameWidth = 26;
    private const int NumberWidth = 15;

    private readonly Wording words = new("class", language);

    /// <summary>Whether a file is a report that was written earlier. What cannot be read is not.</summary>
    public static bool IsReport(string path)
    {
        try
        {
            return Kinds.Of(path) switch
            {
                Kinds.Html => StartOf(path).Contains(Html.Signature),
                Kinds.Csv or Kinds.JsonLines => StartOf(path).Contains(RateField),
                Kinds.Xlsx => Document.FromPath(path).Sheets([], "").Take(1).Any(IsFirstSheet),
                _ => false,
            };
        }
        catch (Exception e) when (e is MorphcheckerException or IOException)
        {
            return false;
        }
    }

    public void Write(StreamWriter writer, string format, char separator)
    {
        switch (format)
        {
            case "html":
                writer.Write(new ClassHtml(report, language).Page());
                break;
            case "xlsx":
                XlsxOutput.Write(writer.BaseStream, Sheets());
                break;
            case "csv":
                object?[] heads = ["student", "essays", "words", "errors", RateField, .. report.All.Topics];
                var rows = report.Students.Select(student => Rates(student, student.Name)).Prepend(heads);
                TableOutput.Write(writer, format, new XlsxSheet("", rows), separator);
                break;
            default:
                report.Students.ForEach(student => writer.Write(Json(student)));
                break;
        }
    }

    private static string StartOf(string path)
    {
        using var reader = new StreamReader(TextFile.Open(path));
        char[] start = new char[SignatureRoom];
        return new string(start, 0, reader.ReadBlock(start));
    }

    private static bool IsFirstSheet(Sheet sheet) =>
        Enum.GetValues<Language>().Any(language => sheet.Name == new Message("class.sheet-rates").In(language));

    private static double Rounded(double rate) => Math.Round(rate, Decimals, MidpointRounding.AwayFromZero);

    private static StringBuilder Json(Tally student) =>
        Figures(new JsonLine(new StringBuilder()).Add("student", student.Name), student)
            .Add("periods", student.Periods(), (json, period) => Figures(json.Add("period", period.Name), period))
            .End();

    private static JsonLine Figures(JsonLine json, Tally tally) =>
        json.Add("words", tally.Words)
            .Add("topics", topics => tally.Topics.Aggregate(topics, (all, topic) => all.Add(topic, tally.Count(topic))))
            .Add("essays", tally.Essays.Count)
            .Add("errors", tally.Errors)
            .Add(RateField, Rounded(tally.Rate));

    private static string Sentence(Slip slip) => $"{slip.Before}[{slip.Wrong}]{slip.After}";

    private object?[] Rates(Tally tally, string name) =>
        [.. Totals(tally, name), .. report.All.Topics.Select(topic => Rounded(tally.RateOf(topic)))];

    private object?[] Counts(Tally tally, string name) =>
        [.. Totals(tally, name), .. report.All.Topics.Select(tally.Count)];

    private static object?[] Totals(Tally tally, string name) =>
        [name, tally.Essays.Count, tally.Words, tally.Errors, Rounded(tally.Rate)];

    private object?[] Heads(params string[] names) => [.. names.Select(name => words[name])];

    private List<XlsxSheet> Sheets()
    {
        List<XlsxSheet> sheets = [ByTopic("sheet-rates", Rates), ByTopic("sheet-counts", Counts), TopicSheet()];
        if (report.ShowsProgress)
        {
            sheets.Add(ProgressSheet());
        }

        if (report.Unread.Count > 0)
        {
            var messages = report.Unread.Select(message => new object?[] { message });
            sheets.Add(new XlsxSheet(words["sheet-unread"], [Heads("unread"), .. messages]));
        }

        return [.. sheets, .. report.Students.Select(StudentSheet)];
    }

    private XlsxSheet ByTopic(string name, Func<Tally, string, object?[]> row)
    {
        object?[] heads =
        [
            .. Heads("student", "essays", "words", "errors", "rate"),
            .. report.All.Topics.Select(words.Title),
        ];
        var students = report.Students.Select(student => row(student, student.Name));
        return new XlsxSheet(words[name], [heads, .. students, row(report.All, words["class"])])
        {
            Widths = [NameWidth, .. heads.Skip(1).Select(_ => NumberWidth)],
        };
    }

    private XlsxSheet TopicSheet()
    {
        object?[] Row(string topic) =>
            [
                words.Title(topic),
                topic,
                report.All.Count(topic),
                Rounded(report.All.RateOf(topic)),
                report.StudentsWith(topic),
                string.Join('\n', report.Examples(topic).Select(example => Sentence(example.Slip))),
            ];

        var heads = Heads("topic", "topic-id", "errors", "rate", "students", "example");
        return new XlsxSheet(words["sheet-topics"], [heads, .. report.All.Topics.Select(Row)]);
    }

    private XlsxSheet ProgressSheet()
    {
        object?[] Row(Tally tally, string name) =>
            [name, .. report.RatesByPeriod(tally).Select(rate => rate is { } known ? (object)Rounded(known) : null)];

        object?[] heads = [words["rate"], .. report.Periods.Select(period => period.Name)];
        var students = report.Students.Select(student => Row(student, student.Name));
        return new XlsxSheet(words["progress"], [heads, .. students, Row(report.All, words["class"])]);
    }

    private XlsxSheet StudentSheet(Tally student)
    {
        object?[] Row(Essay essay, Slip slip) =>
            [words.Title(slip.Topic), slip.Wrong, slip.Right, slip.Message, Sentence(slip), essay.Period, essay.Name];

        var rows =
            from topic in student.Topics
            from essay in student.Essays
            from slip in essay.Slips
            where slip.Topic == topic
            select Row(essay, slip);
        var heads = Heads("topic", "written", "correction", "explanation", "sentence", "period", "file");
        return new XlsxSheet(student.Name, [heads, .. rows]);
    }
}
