using System.Text.RegularExpressions;
using Morphchecker.Formats.Documents;
using Morphchecker.Teaching;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Teaching;

public sealed class ClassReportTests : IDisposable
{
    private const string TwoErrors = "В городе много школов и библиотеков.";
    private const string OneError = "В городе много школов и парков.";
    private const string NoErrors = "В городе много школ и парков.";

    private readonly Folder folder = new();

    private string Class => folder["class"];

    [Fact]
    public void Each_student_has_a_line_with_words_topics_and_progress()
    {
        folder.Add("class/2025-09-15/Anna.txt", TwoErrors);
        folder.Add("class/2025-10-13/anna.md", $"*{OneError}*");
        folder.Add("class/2025-09-15/Boris.txt", NoErrors);
        var call = Call.Run("report", Class, "--format", "jsonl");
        call.Status.Should().Be(0);
        call.Json.Select(line => $"{line["student"]} {line["words"]} {line["per_100_words"]}")
            .Should()
            .Equal("Anna 12 25", "Boris 6 0");
        call.Json[0]["topics"].AsObject().Sum(topic => (int)topic.Value).Should().Be(3);
        call.Json[0]["periods"].AsArray().Select(period => (int)period["errors"]).Should().Equal(2, 1);
        call.Json[1]["topics"].ToJsonString().Should().Be("{}");
    }

    [Fact]
    public void Folders_named_one_by_one_are_students_too()
    {
        folder.Add("class/Anna/essay.txt", TwoErrors);
        folder.Add("class/Anton/essay.txt", NoErrors);
        Call.Run("report", folder["class/Anna"], folder["class/Anton"], "--format", "jsonl")
            .Json.Select(line => (string)line["student"])
            .Should()
            .Equal("Anna", "Anton");
    }

    [Fact]
    public void The_page_is_whole_in_itself_and_its_links_lead_somewhere()
    {
        folder.Add("class/2025-09-15/Anna.txt", TwoErrors + " Это карова.");
        folder.Add("class/2025-10-13/Anna.txt", OneError);
        string page = Written("class.html");
        page.Should().ContainAll("<del>школов</del> <ins>школ</ins>", "class=\"progress\"", "id=\"student-1\"");
        page.Should().NotContainAny("<script", "http://", "https://", "src=");
        var links = Regex.Matches(page, "href=\"#([^\"]+)\"").Select(link => $"id=\"{link.Groups[1]}\"").ToList();
        links.Should().Contain(link => link.Contains("lesson-"));
        page.Should().ContainAll(links);
    }

    [Theory]
    [InlineData("Who,Text", "--student-column", "Who")]
    [InlineData("ФИО,Сочинение")]
    public void A_table_gives_an_essay_for_each_row(string heads, params string[] flags)
    {
        string table = folder.Add("answers.csv", $"{heads}\nАнна,{TwoErrors}\nБорис,{NoErrors}\nАнна,{OneError}\n");
        Call.Run(["report", table, "--format", "jsonl", .. flags])
            .Json.Select(line => $"{line["student"]} {line["words"]} {line["errors"]}")
            .Should()
            .Equal("Анна 12 3", "Борис 6 0");
    }

    [Fact]
    public void A_column_of_dates_gives_periods()
    {
        string table = folder.Add(
            "answers.csv",
            $"Name,When,Text\nAnna,15.09.2025,{TwoErrors}\nAnna,45943,{OneError}\n"
        );
        Call.Run("report", table, "--date-column", "When", "--format", "jsonl")
            .Json[0]["periods"]
            .AsArray()
            .Select(period => (string)period["period"])
            .Should()
            .Equal("2025-09-15", "2025-10-13");
    }

    [Fact]
    public void A_students_text_is_never_markup_or_a_formula()
    {
        folder.Add("class/answers.csv", "Name,Text\n=1+1,=SUM(A1) <img src=x> много школов\n<b>Anna,Это карова\n");
        Written("class.html").Should().Contain("&lt;img").And.NotContainAny("<img", "<b>Anna");
        Written("class.csv").Should().Contain("\n'=1+1,");
        Written("class.xlsx");
        using var book = DocumentFormat.OpenXml.Packaging.SpreadsheetDocument.Open(folder["class.xlsx"], false);
        var sheets = book.WorkbookPart.WorksheetParts.Select(sheet => sheet.Worksheet.OuterXml).ToList();
        sheets
            .Should()
            .HaveCount(5)
            .And.Contain(xml => xml.Contains("=SUM(A1)"))
            .And.NotContain(xml => xml.Contains(":f>"));
    }

    [Fact]
    public void A_damaged_file_is_named_in_the_report_and_the_others_are_counted()
    {
        folder.Add("class/Anna.txt", OneError);
        folder.Add("class/Boris.docx", [0x50, 0x4B, 3, 4, 0, 0]);
        folder.Add("class/Clara.txt", "");
        var call = Call.Run("report", Class, "-o", folder["class.html"]);
        call.ShouldRefuse("*Boris.docx*");
        File.ReadAllText(folder["class.html"]).Should().ContainAll("Boris.docx", "Clara.txt", "школов");
    }

    [Fact]
    public void With_nothing_read_an_earlier_report_stays()
    {
        string earlier = folder.Add("class.html", "earlier");
        Call.Run("report", folder["missing"], "-o", earlier).ShouldRefuse("*missing*");
        File.ReadAllText(earlier).Should().Be("earlier");
    }

    [Fact]
    public void Reports_kept_in_the_folder_are_not_taken_for_essays()
    {
        string essay = folder.Add("class/Anna.html", $"<p>{OneError}</p>");
        foreach (string name in new[] { "a.html", "b.xlsx", "c.csv", "d.jsonl", "a.html" })
        {
            Call.Run("report", Class, "-o", folder[$"class/{name}"]).Error.Should().BeEmpty();
        }

        Call.Run("report", Class, "--format", "jsonl").Lines.Should().ContainSingle();
        Call.Run("report", Class, "-o", essay).ShouldRefuse("*Anna.html*");
    }

    [Theory]
    [InlineData("class.html")]
    [InlineData("class.txt")]
    public void A_Russian_report_has_no_English(string name)
    {
        folder.Add("class/2025-09-15/Анна.txt", TwoErrors);
        folder.Add("class/2025-10-13/Анна.txt", OneError);
        string report = Written(name, "--lang", "ru");
        string shown = Regex.Replace(
            report,
            "(?s)<style>.*</style>|<[^>]*>|&#?\\w+;|Morphchecker|[a-z]+(-[a-z]+)+",
            ""
        );
        shown.Should().Contain("на 100 слов").And.NotMatchRegex("[A-Za-z]{2}");
    }

    [Fact]
    public void The_examples_of_a_topic_come_from_different_students()
    {
        static Essay Essay(string student, params string[] wrong) =>
            new(student, null, student, 10, [.. wrong.Select(word => new Slip("yo", "", word, "", "", "", 1))]);
        var report = new ClassReport([Essay("A", "а", "б", "в"), Essay("B", "г"), Essay("C", "д")], []);
        report.Examples("yo").Select(example => example.Student).Should().Equal("A", "B", "C");
    }

    [Fact]
    public void A_slip_is_cut_from_its_own_text()
    {
        foreach (string text in Shared.Texts(60))
        {
            var findings = Shared.WordChecker.Check(text).Findings;
            foreach (var (slip, finding) in Slip.In(text, findings).Zip(findings))
            {
                text[..finding.Offset].ReplaceLineEndings(" ").Should().EndWith(slip.Before);
                text[(finding.Offset + finding.Length)..].ReplaceLineEndings(" ").Should().StartWith(slip.After);
            }
        }
    }

    [Theory]
    [InlineData("out.csv", "file,words,Morphology,Spelling,Grammar,Punctuation,findings\n*,6,2,0,0,0,2\n")]
    [InlineData("out.tsv", "file\twords\t*")]
    [InlineData("out.jsonl", "{\"file\":*,\"words\":6,*\"findings\":2}\n")]
    [InlineData("out.HTM", "<!doctype html>*<td>2</td>*")]
    [InlineData("out.txt", "file  *")]
    public void A_summary_takes_the_format_of_its_file(string name, string pattern)
    {
        Call.Run("check", "--summary", folder.Add("essay.txt", TwoErrors), "-o", folder[name]).Status.Should().Be(1);
        File.ReadAllText(folder[name]).Should().Match(pattern);
    }

    [Fact]
    public void Findings_go_to_a_workbook_and_never_to_a_file_that_claims_another_format()
    {
        string essay = folder.Add("essay.txt", TwoErrors);
        Call.Run("check", essay, "-o", folder["out.xlsx"]).Status.Should().Be(1);
        var rows = Document.FromPath(folder["out.xlsx"]).Sheets(["suggestion"], "");
        rows.SelectMany(sheet => sheet.Rows.Select(row => row[sheet.Columns[0]])).Should().Equal("школ", "библиотек");
        Call.Run("report", essay, "-o", folder["out.pdf"]).ShouldRefuse("*out.pdf: this command cannot write .pdf*");
    }

    public void Dispose() => folder.Dispose();

    private string Written(string name, params string[] flags)
    {
        Call.Run(["report", Class, "-o", folder[name], .. flags]).Status.Should().Be(0);
        return File.ReadAllText(folder[name]);
    }
}
