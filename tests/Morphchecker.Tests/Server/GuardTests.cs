using System.Collections.Concurrent;
using System.Net;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Server;

public class GuardTests(Running service) : IClassFixture<Running>
{
    [Theory]
    [InlineData("Host", "foreign.example", 403, false)]
    [InlineData("Host", "localhost:8081", 200, false)]
    [InlineData("Origin", "https://foreign.example", 403, false)]
    [InlineData("Origin", "https://allowed.example", 200, true)]
    public async Task Only_known_hosts_and_origins_are_served(string header, string value, int status, bool shared)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/health") { Headers = { { header, value } } };
        using var response = await service.Client.SendAsync(request);
        ((int)response.StatusCode, response.Headers.Contains("Access-Control-Allow-Origin"))
            .Should()
            .Be((status, shared));
    }

    [Fact]
    public async Task The_page_has_a_strict_policy() =>
        (await service.Client.GetAsync("/"))
            .Headers.GetValues("Content-Security-Policy")
            .Single()
            .Should()
            .StartWith("default-src 'none'")
            .And.NotContain("unsafe");

    [Fact]
    public async Task Overload_gets_503_and_stopping_finishes_the_open_request()
    {
        using SemaphoreSlim started = new(0),
            released = new(0);
        IEnumerable<string> Held(Stream file, string name)
        {
            started.Release();
            released.Wait();
            return ["done"];
        }

        using var busy = new Running(options => options with { MostWorking = 1, MostWaiting = 0, ReadFile = Held });
        var open = busy.Client.PostAsync(
            "/api/read",
            new ByteArrayContent([1]) { Headers = { { "Content-Type", "application/octet-stream" } } }
        );
        (await Task.WhenAny(open, started.WaitAsync())).Should().NotBe(open);
        using var refused = await busy.Client.GetAsync("/api/suggest?word=дом");
        var health = await busy.Client.GetAsync("/api/health");
        var stopping = busy.Stop();
        released.Release();
        (refused.StatusCode, refused.Headers.RetryAfter?.Delta, health.StatusCode)
            .Should()
            .Be((HttpStatusCode.ServiceUnavailable, TimeSpan.FromSeconds(1), HttpStatusCode.OK));
        (await (await open).Content.ReadAsStringAsync()).Should().Contain("done");
        await stopping;
    }

    [Fact]
    public async Task A_failure_is_logged_without_the_users_text()
    {
        var log = new ConcurrentQueue<string>();
        using var failing = new Running(options =>
            options with
            {
                Log = log.Enqueue,
                ReadFile = (_, name) => throw new FormatException(name),
            }
        );
        using var response = await failing.Client.PostAsync(
            "/api/read?name=secret",
            new ByteArrayContent([1]) { Headers = { { "Content-Type", "application/octet-stream" } } }
        );
        response.StatusCode.Should().Be(HttpStatusCode.InternalServerError);
        log.Should().ContainSingle().Which.Should().Contain("FormatException").And.NotContain("secret");
    }

    [SkippableFact]
    public async Task Open_hands_the_page_to_the_browser()
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        using var folder = new Folder();
        string opener = folder.Add("xdg-open", "#!/bin/sh\necho \"$1\"\n");
        if (OperatingSystem.IsLinux())
        {
            File.SetUnixFileMode(opener, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        var start = Call.Process("serve", "--port", "0", "--open", "--words-only");
        start.Environment["PATH"] = folder.Path + Path.PathSeparator + start.Environment["PATH"];
        using var server = System.Diagnostics.Process.Start(start);
        try
        {
            string address = await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
            address.Should().MatchRegex(@"^http://127\.0\.0\.1:[1-9]\d*/$");
        }
        finally
        {
            server.Kill();
        }
    }

    [Fact]
    public void A_port_in_use_gets_a_clear_message() =>
        Call.Run("serve", "--port", $"{service.Client.BaseAddress.Port}").ShouldRefuse("port * is in use*--port");
}
