using System.IO.Compression;
using System.Text;

namespace Morphchecker.Tests.Server;

/// <summary>The views beside the editor.</summary>
public sealed class PageViewTests(Chromium chromium) : PageVisit(chromium)
{
    [SkippableFact]
    public async Task Several_dropped_files_give_the_class_report_and_marked_copies()
    {
        await Open("check");
        await Drop(
            ("Anna 2025-09-15.txt", Encoding.UTF8.GetBytes("В городе много школов. <img src=x> Это карова.")),
            ("Anna 2025-10-13.md", Encoding.UTF8.GetBytes("В городе много *школ*.")),
            ("Boris.html", Encoding.UTF8.GetBytes("<p>Мы говорили о поездку.</p>")),
            ("Clara.docx", [0x50, 0x4B, 3, 4, 0, 0])
        );
        await Expect(".matrix tbody th").ToHaveTextAsync(["Anna", "Boris", "Whole class"]);
        await Expect(".unread").ToContainTextAsync("Clara.docx");
        await Expect("#report img").ToHaveCountAsync(0);
        (await DownloadText("#report-menu summary", "#report-html")).Should().ContainAll("Class report", "поездке");
        (await Download("#report-menu summary", "#report-xlsx")).Name.Should().Be("Class report.xlsx");

        var copies = await Download("#copies-menu summary", "#copies-comments");
        new ZipArchive(new MemoryStream(copies.Bytes))
            .Entries.Select(entry => entry.FullName)
            .Should()
            .Equal("Anna 2025-09-15.txt.docx", "Anna 2025-10-13.md.docx", "Boris.html.docx");
        await ShouldSuitEveryone();

        await Page.CheckAsync("#class-hints");
        await Expect(".sheet .topic mark").ToHaveCountAsync(3);
        await Expect("#report").Not.ToContainTextAsync("поездке");
    }

    [SkippableFact]
    public async Task A_lesson_leads_to_exercises_that_are_done_on_the_spot()
    {
        await Open("lesson/numerals");
        await Page.GetByText("Practise this").ClickAsync();
        await Expect("#exercises li >> nth=0").ToContainTextAsync("У меня два  (брат).");
        await Page.Locator("#exercises input").First.FillAsync("братьев");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(".verdict >> nth=0").ToContainTextAsync("try again");
        await Page.Locator("#exercises input").First.FillAsync(" Брата");
        await Page.Keyboard.PressAsync("Enter");
        await Expect("#exercises input >> nth=1").ToBeFocusedAsync();
        await Press("Show the answers");
        await Expect("#score").ToHaveTextAsync("1 of 10 right");
        await Expect(".verdict >> nth=1").ToHaveTextAsync("комнаты");
        (await DownloadText("#practice-export summary", "#exercises-gift")).Should().Contain("два {=брата}");
        await ShouldSuitEveryone();
    }

    [SkippableFact]
    public async Task A_word_shows_its_morphemes_forms_and_relatives()
    {
        await Open("word");
        await Page.FillAsync("#word-input", "пароходами");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(".headword .morph").ToHaveTextAsync(Analyzer.Segment("пароходами").Select(morph => morph.Text));
        await Expect(".paradigm tr:has-text('dative') td").ToHaveTextAsync(["пароходу", "пароходам"]);
        await Expect("#word-result .chip").ToContainTextAsync(Analyzer.Relatives("пароходами"));
        await Page.FillAsync("#word-input", "вода");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(".unusual").ToContainTextAsync(["водою bookish or old"]);
        await ShouldSuitEveryone();
    }

    [SkippableFact]
    public async Task Two_versions_are_compared_and_downloaded()
    {
        await Open("compare");
        await Page.FillAsync("#original", "😀 <script> Я иду к врача");
        await Page.FillAsync("#corrected", "😀 <script> Я иду к врачу =");
        await Expect("#edits b").ToHaveTextAsync(["Noun:Case", "Punctuation"]);
        await Expect(".version p >> nth=0").ToContainTextAsync("😀 <script> Я иду к врача");
        (await DownloadText("#download-m2")).Should().Contain("|||Noun:Case|||врачу|||");
        (await DownloadText("#download-csv")).Should().Contain("\"врача\",\"врачу\"").And.Contain("\"'=\"");
        await ShouldSuitEveryone();
    }
}
