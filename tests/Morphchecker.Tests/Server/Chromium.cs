using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Morphchecker.Tests.Server;

/// <summary>One browser and one service for all tests of the page. CHROMIUM may name the browser's program.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const int Patience = 30_000;

    private readonly string program = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium";
    private IPlaywright playwright;
    private IBrowser browser;

    public Running Service { get; } = new();

    public async Task<IBrowserContext> NewVisitor()
    {
        Skip.If(browser is null, "Chromium is not installed.");
        return await browser.NewContextAsync(new() { Locale = "en-US" });
    }

    public async Task InitializeAsync()
    {
        if (File.Exists(program) || Environment.GetEnvironmentVariable("CI") == "true")
        {
            Assertions.SetDefaultExpectTimeout(Patience);
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program });
        }
    }

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
        Service.Dispose();
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class ChromiumUsers : ICollectionFixture<Chromium>;

/// <summary>
/// A visit to the page. It fails on a script's error, a breach of the policy, or a call to elsewhere.
/// </summary>
[Collection(nameof(Chromium))]
public abstract class PageVisit(Chromium chromium) : IAsyncLifetime
{
    private readonly List<string> faults = [];
    private IBrowserContext visitor;

    protected IPage Page { get; private set; }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (visitor?.CloseAsync() ?? Task.CompletedTask);
        faults.Should().BeEmpty();
    }

    protected async Task Open(string view, string script = "// A first visit.")
    {
        var address = chromium.Service.Client.BaseAddress;
        visitor = await chromium.NewVisitor();
        await visitor.AddInitScriptAsync(script);
        Page = await visitor.NewPageAsync();
        Page.PageError += (_, error) => faults.Add(error);
        Page.Dialog += (_, dialog) => faults.Add(dialog.Message);
        Page.Console += (_, line) => faults.AddRange(line.Text.Contains("Security Policy") ? [line.Text] : []);
        Page.Request += (_, request) => faults.AddRange(request.Url.Contains(address.Authority) ? [] : [request.Url]);
        await Page.GotoAsync($"{address}#{view}");
        await Page.Locator("nav [aria-current]").WaitForAsync();
    }

    protected ILocatorAssertions Expect(string selector) => Assertions.Expect(Page.Locator(selector));

    protected Task Press(string label) =>
        Page.GetByRole(AriaRole.Button, new() { Name = label, Exact = true }).ClickAsync();

    /// <summary>Clicks each in turn; the last click starts the download.</summary>
    protected async Task<(string Name, byte[] Bytes)> Download(params string[] selectors)
    {
        foreach (string selector in selectors[..^1])
        {
            await Page.ClickAsync(selector);
        }

        var download = await Page.RunAndWaitForDownloadAsync(() => Page.ClickAsync(selectors[^1]));
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    protected async Task<string> DownloadText(params string[] selectors) =>
        System.Text.Encoding.UTF8.GetString((await Download(selectors)).Bytes);

    protected Task Drop(params (string Name, byte[] Bytes)[] files) =>
        Page.EvaluateAsync(
            """
            files => {
              const dataTransfer = new DataTransfer();
              for (const [name, bytes] of files) {
                dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), c => c.charCodeAt(0))], name));
              }
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            files.Select(file => new[] { file.Name, Convert.ToBase64String(file.Bytes) }).ToArray()
        );

    /// <summary>Judges what is on show twice: wide and light, and then at a phone's width and dark.</summary>
    protected async Task ShouldSuitEveryone()
    {
        foreach (var (width, scheme) in new[] { (1280, ColorScheme.Light), (340, ColorScheme.Dark) })
        {
            await Page.SetViewportSizeAsync(width, 720);
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var serious = (await Page.RunAxe()).Violations.Where(rule => rule.Impact is "serious" or "critical");
            serious.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}")).Should().BeEmpty();
            (await Page.EvaluateAsync<int>("document.documentElement.scrollWidth")).Should().Be(width);
        }
    }
}
