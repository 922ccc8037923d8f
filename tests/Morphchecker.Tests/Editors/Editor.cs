using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Morphchecker.Server.Lsp;
using Morphchecker.Server.Settings;

namespace Morphchecker.Tests.Editors;

/// <summary>A client of a language server that runs in this process.</summary>
internal sealed class Editor : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Stream requests;
    private readonly Frames replies;
    private int lastId;

    public Editor(SettingsSearch? settings = null)
    {
        Pipe toServer = new();
        Pipe fromServer = new();
        requests = toServer.Writer.AsStream();
        replies = new Frames(new BufferedStream(fromServer.Reader.AsStream()));
        var options = new LanguageServerOptions(Preferences.None, settings ?? new SettingsSearch());
        ShutDown = LanguageServer.Run(toServer.Reader.AsStream(), fromServer.Writer.AsStream(), options);
    }

    public Task<bool> ShutDown { get; }

    public static object At(int line, int character) => new { line, character };

    public static object Span(int line, int from, int to) => new { start = At(line, from), end = At(line, to) };

    public static byte[] Framed(byte[] body) =>
        [.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body];

    public Editor Start(object? capabilities = null, string? locale = null)
    {
        Ask("initialize", new { capabilities, locale })["result"].Should().NotBeNull();
        Tell("initialized", new { });
        return this;
    }

    public void Write(byte[] bytes) => requests.Write(bytes);

    public void Tell(string method, object? parameters) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = parameters,
            }
        );

    public JsonNode Ask(string method, object? parameters)
    {
        string id = $"request {++lastId}";
        Send(
            new
            {
                jsonrpc = "2.0",
                id,
                method,
                @params = parameters,
            }
        );
        return Until(reply => reply["id"]?.ToString() == id);
    }

    public JsonArray Open(string uri, string text, string languageId = "plaintext")
    {
        Tell(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri,
                    languageId,
                    version = 0,
                    text,
                },
            }
        );
        return Diagnostics(0);
    }

    public JsonArray Diagnostics(int? version) =>
        Until(reply => reply["params"]?["diagnostics"] is not null && (int?)reply["params"]["version"] == version)[
            "params"
        ]
            ["diagnostics"]
            .AsArray();

    public JsonNode Until(Func<JsonNode, bool> wanted)
    {
        while (true)
        {
            var reading = Task.Factory.StartNew(replies.Read, TaskCreationOptions.LongRunning);
            var reply = JsonNode.Parse(reading.WaitAsync(Patience).GetAwaiter().GetResult().Body);
            if (wanted(reply))
            {
                return reply;
            }
        }
    }

    public void Dispose() => requests.Dispose();

    private void Send(object message) => Write(Framed(JsonSerializer.SerializeToUtf8Bytes(message)));
}
