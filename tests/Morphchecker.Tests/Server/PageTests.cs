using System.Text;
using System.Text.Json.Nodes;

namespace Morphchecker.Tests.Server;

/// <summary>The editor, as someone with a mouse or a keyboard uses it.</summary>
public sealed class PageTests(Chromium chromium) : PageVisit(chromium)
{
    private const string Editor = ".cm-content";
    private const string Marks = "#editor mark";
    private const string Wrong = "Он ждал до последного дня. Они идет домой.";
    private const string Right = "Он ждал до последнего дня. Они идут домой.";

    [SkippableFact]
    public async Task A_click_opens_the_card_beside_the_word_and_a_correction_is_undone()
    {
        await Write(Wrong);
        var word = Page.Locator(Marks).First;
        await word.ClickAsync();
        await Expect(".card .morph.ending.faulty").ToHaveTextAsync("ого");
        var (card, place) = (await Page.Locator(".card").BoundingBoxAsync(), await word.BoundingBoxAsync());
        card.Y.Should().BeInRange(place.Y + place.Height, place.Y + (2 * place.Height));
        card.X.Should().BeApproximately(place.X, 20);

        await Press("последнего");
        await Expect(Editor).ToHaveTextAsync("Он ждал до последнего дня. Они идет домой.");
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Marks).ToHaveTextAsync(["последного", "идет"]);

        await Page.ClickAsync("#apply-all");
        await Expect(Editor).ToHaveTextAsync(Right);
        await Expect("#status").ToHaveTextAsync("No errors found");
        await Press("Undo");
        await Expect(Editor).ToHaveTextAsync(Wrong);

        await word.ClickAsync();
        await ShouldSuitEveryone();
    }

    [SkippableFact]
    public async Task The_keyboard_alone_is_enough()
    {
        await Write(Wrong);
        await Page.Keyboard.PressAsync("F8");
        await Expect(".card .primary").ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Editor).ToBeFocusedAsync();
        foreach (string key in new[] { "Alt+Enter", "Enter", "Enter" })
        {
            await Page.Keyboard.PressAsync(key);
        }

        await Expect(Editor).ToHaveTextAsync(Right);
        await Page.Keyboard.TypeAsync(" карова");
        await Expect(Marks).ToHaveTextAsync(["карова"]);
    }

    [SkippableFact]
    public async Task Errors_are_filtered_ignored_and_exported_and_the_text_outlasts_a_reload()
    {
        await Write(Wrong);
        await Page.SelectOptionAsync("#topics", "subject-verb");
        await Expect(Marks).ToHaveTextAsync(["идет"]);
        await Page.ClickAsync("#findings button");
        await Press("Ignore");
        await Expect(Marks).ToHaveTextAsync(["последного"]);
        await Press("Undo");
        await Expect(Marks).ToHaveTextAsync(["идет"]);
        await Press("Redo");

        await Page.ReloadAsync();
        await Expect(Editor).ToHaveTextAsync(Wrong);
        await Expect(Marks).ToHaveTextAsync(["последного"]);
        (await DownloadText("#export summary", "#save-text")).Should().Be(Wrong);
        (await DownloadText("#export summary", "#save-csv")).Should().Contain("последнего").And.NotContain("идут");
        (await DownloadText("#export summary", "#save-html")).Should().Contain("Errors explained");
    }

    [SkippableFact]
    public async Task Hints_withhold_the_answer_and_lead_to_the_lesson()
    {
        await Write("Это карова.");
        await Page.CheckAsync("#hints");
        await Expect("#findings span").ToHaveTextAsync("карова");
        await Page.ClickAsync(Marks);
        await Expect(".card").ToContainTextAsync("Revise this topic");
        (await Page.ContentAsync()).Should().NotContain("корова");
        await Press("Lesson");
        await Expect("dialog .lesson li").ToHaveCountAsync(3);
        await ShouldSuitEveryone();
    }

    [SkippableFact]
    public async Task Markup_and_emoji_stay_text()
    {
        const string Text = "<script>alert(1)</script> <img src=x> 😀 карова";
        await Write(Text);
        await Expect(Marks).ToHaveTextAsync(["карова"]);
        await Expect(Editor).ToHaveTextAsync(Text);
        await Expect("main script, main img[src]").ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task Settings_of_version_1_open_whole_and_stay_whole()
    {
        // Exactly what the page of commit 52cad69 stores.
        const string Stored = """{"version":1,"language":"ru","theme":"dark","words":["шмяклер","Глокая"]}""";
        await Open("check", $"localStorage.morphchecker ??= '{Stored}'");
        await Expect("html").ToHaveAttributeAsync("data-theme", "dark");
        await Expect("#my-word-list button").ToHaveTextAsync(["шмяклер ×", "Глокая ×"]);
        await Page.FillAsync(Editor, "Это шмяклеры и бурзяблики.");
        await Expect(Marks).ToHaveTextAsync(["бурзяблики"]);
        await Page.ClickAsync(Marks);
        await Press("В мой словарь");
        await Page.ReloadAsync();
        await Expect("#status").ToHaveTextAsync("Ошибок не найдено");

        var kept = JsonNode.Parse(await Page.EvaluateAsync<string>("localStorage.morphchecker"));
        $"{kept["version"]} {kept["language"]} {kept["theme"]}".Should().Be("1 ru dark");
        kept["words"].AsArray().Select(word => (string)word).Should().Equal("шмяклер", "Глокая", "бурзяблики");
    }

    [SkippableFact]
    public async Task A_dropped_file_opens_in_its_own_encoding_and_comes_back_marked()
    {
        await Open("check");
        await Drop(("essay.txt", Morphchecker.Text.EncodingDetector.ByName("cp1251").GetBytes("Это карова.")));
        await Expect(Marks).ToHaveTextAsync(["карова"]);
        var copy = await Download("#save-tracked");
        copy.Name.Should().Be("essay.txt.docx");
        Formats.WordSamples.SchemaErrors(copy.Bytes).Should().BeEmpty();

        await Drop(copy);
        await Expect(Editor).ToHaveTextAsync("Это корова.");
        await Drop(("old.docx", Encoding.ASCII.GetBytes("PK\u0003\u0004 cut off")));
        await Expect("#alert").ToContainTextAsync("old.docx");
        await Expect(Editor).ToHaveTextAsync("Это корова.");
    }

    private async Task Write(string text)
    {
        await Open("check");
        await Page.FillAsync(Editor, text);
        await Page.Locator(Marks).First.WaitForAsync();
    }
}
