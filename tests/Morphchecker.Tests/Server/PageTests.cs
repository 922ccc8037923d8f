using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Morphchecker.Tests.Server;

/// <summary>The three views in Chromium. CHROMIUM may name the browser's program.</summary>
public sealed class PageTests(Running service) : IClassFixture<Running>, IAsyncLifetime
{
    private readonly List<string> faults = [];
    private IPlaywright playwright;
    private IBrowser browser;

    [SkippableFact]
    public async Task A_finding_is_explained_applied_and_undone()
    {
        var page = await Open("check");
        await page.FillAsync("#text", "Он ждал до последного дня. Они идет домой.");
        await Expect(page.Locator("#marks mark")).ToHaveTextAsync(["последного", "идет"]);
        await page.Locator(".finding > button").First.PressAsync("Enter");
        await Expect(page.Locator(".card .morph.ending.faulty")).ToHaveTextAsync("ого");
        await page.Locator(".card .primary").ClickAsync();
        await Expect(page.Locator("#text")).ToHaveValueAsync("Он ждал до последнего дня. Они идет домой.");
        await page.GetByText("Ignore").ClickAsync();
        await Expect(page.Locator("#status")).ToHaveTextAsync("No errors found");
        await page.ClickAsync("#undo", new() { ClickCount = 2 });
        await Expect(page.Locator("#marks mark")).ToHaveTextAsync(["последного", "идет"]);
    }

    [SkippableFact]
    public async Task Markup_and_emoji_stay_text()
    {
        const string Text = "<script>alert(1)</script> <img src=x> 😀 карова";
        var page = await Open("check");
        await page.FillAsync("#text", Text);
        await Expect(page.Locator("#marks mark")).ToHaveTextAsync(["карова"]);
        await Expect(page.Locator("#marks")).ToHaveTextAsync(Text);
        await Expect(page.Locator("main script, main img")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task My_words_and_the_language_outlast_a_reload()
    {
        var page = await Open("check");
        await page.FillAsync("#text", "Это шмяклер.");
        await page.ClickAsync(".finding > button");
        await page.GetByText("Add to my words").ClickAsync();
        await page.ClickAsync("#language");
        await page.ReloadAsync();
        await page.FillAsync("#text", "Это шмяклеры.");
        await Expect(page.Locator("#status")).ToHaveTextAsync("Ошибок не найдено");
    }

    [SkippableFact]
    public async Task A_file_is_opened_in_its_own_encoding()
    {
        var page = await Open("check");
        await page.SetInputFilesAsync(
            "#file",
            new FilePayload
            {
                Name = "essay.txt",
                MimeType = "text/plain",
                Buffer = Morphchecker.Text.EncodingDetector.ByName("cp1251").GetBytes("Это карова."),
            }
        );
        await Expect(page.Locator("#marks mark")).ToHaveTextAsync(["карова"]);
    }

    [SkippableFact]
    public async Task A_word_shows_its_morphemes_forms_and_relatives()
    {
        var page = await Open("word");
        await page.FillAsync("#word-input", "пароходами");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".headword .morph")).ToHaveTextAsync(["пар", "о", "ход", "ами"]);
        await Expect(page.Locator(".paradigm tr", new() { HasText = "dative" }).Locator("td"))
            .ToHaveTextAsync(["пароходу", "пароходам"]);
        await Expect(page.GetByRole(AriaRole.Button, new() { Name = "пара", Exact = true })).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Two_versions_are_compared_and_downloaded()
    {
        var page = await Open("compare");
        await page.FillAsync("#original", "😀 <script> Я иду к врача");
        await page.FillAsync("#corrected", "😀 <script> Я иду к врачу =");
        await Expect(page.Locator("#edits b")).ToHaveTextAsync(["Noun:Case", "Punctuation"]);
        await Expect(page.Locator(".version p").First).ToContainTextAsync("😀 <script> Я иду к врача");
        async Task<string> Download(string button) =>
            await File.ReadAllTextAsync(
                await (await page.RunAndWaitForDownloadAsync(() => page.ClickAsync(button))).PathAsync()
            );
        (await Download("#download-m2")).Should().Contain("|||Noun:Case|||врачу|||");
        (await Download("#download-csv")).Should().Contain("\"врача\",\"врачу\"").And.Contain("\"'=\"");
    }

    [SkippableFact]
    public async Task The_page_fits_a_phone()
    {
        var page = await Open("check");
        await page.SetViewportSizeAsync(340, 700);
        await page.ClickAsync("#example");
        await page.Locator(".finding > button").First.ClickAsync();
        (await page.EvaluateAsync<int>("document.documentElement.scrollWidth")).Should().Be(340);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
        faults.Should().BeEmpty();
    }

    private async Task<IPage> Open(string view)
    {
        string program = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium";
        Skip.If(
            !File.Exists(program) && Environment.GetEnvironmentVariable("CI") != "true",
            "Chromium is not installed."
        );
        SetDefaultExpectTimeout(30_000);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program });
        var page = await browser.NewPageAsync(new() { Locale = "en-US" });
        page.PageError += (_, error) => faults.Add(error);
        page.Dialog += (_, dialog) => faults.Add(dialog.Message);
        page.Request += (_, request) =>
            faults.AddRange(request.Url.Contains(service.Client.BaseAddress.Authority) ? [] : [request.Url]);
        await page.GotoAsync($"{service.Client.BaseAddress}#{view}");
        return page;
    }
}
