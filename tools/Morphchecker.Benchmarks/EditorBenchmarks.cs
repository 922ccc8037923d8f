using System.IO.Pipes;
using System.Text;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Morphchecker.Server.Lsp;
using Morphchecker.Server.Settings;

namespace Morphchecker.Benchmarks;

/// <summary>From sending an edit of a 10,000-word file to having read its diagnostics, through the protocol.</summary>
public class EditorBenchmarks : IDisposable
{
    private const int Words = 10_000;
    private const int LinesToParagraph = 3;
    private const string Uri = "untitled:essay";
    private const string Samples = "tests/Morphchecker.Tests/Reports/Texts";

    private readonly AnonymousPipeServerStream requests = new(PipeDirection.Out);
    private readonly AnonymousPipeServerStream answers = new(PipeDirection.In);
    private Frames replies = null!;
    private int paragraphs;
    private int version;

    [Params("plaintext", "markdown", "html", "latex")]
    public string Language { get; set; } = "";

    [GlobalSetup]
    public void Open()
    {
        var input = new AnonymousPipeClientStream(PipeDirection.In, requests.ClientSafePipeHandle);
        var output = new AnonymousPipeClientStream(PipeDirection.Out, answers.ClientSafePipeHandle);
        _ = LanguageServer.Run(input, output, new LanguageServerOptions(Preferences.None, new SettingsSearch()));
        replies = new Frames(new BufferedStream(answers));
        Exchange(
            new
            {
                jsonrpc = "2.0",
                id = 1,
                method = "initialize",
                @params = new { },
            }
        );
        var textDocument = new
        {
            uri = Uri,
            languageId = Language,
            version,
            text = Essay(),
        };
        Exchange(
            new
            {
                jsonrpc = "2.0",
                method = "textDocument/didOpen",
                @params = new { textDocument },
            }
        );
    }

    /// <summary>Each edit renumbers another paragraph, so that none has been checked in that shape.</summary>
    [Benchmark]
    public int Edit()
    {
        int line = 2 * (++version % paragraphs);
        var range = new { start = new { line, character = 0 }, end = new { line, character = Number(0).Length } };
        var change = new
        {
            textDocument = new { uri = Uri, version },
            contentChanges = new[] { new { range, text = Number(paragraphs + version) } },
        };
        return Exchange(
            new
            {
                jsonrpc = "2.0",
                method = "textDocument/didChange",
                @params = change,
            }
        );
    }

    public void Dispose()
    {
        requests.Dispose();
        answers.Dispose();
        GC.SuppressFinalize(this);
    }

    private string Number(int number) => $"{(Language == "html" ? "<p>" : "")}Часть {number:D6}.";

    private string Essay()
    {
        string[] lines = [.. Directory.GetFiles(Samples).Order().SelectMany(File.ReadLines).Where(line => line != "")];
        var essay = new StringBuilder();
        for (int words = 0; words < Words; paragraphs++)
        {
            var own = Enumerable.Range(paragraphs * LinesToParagraph, LinesToParagraph);
            string paragraph = string.Join(' ', own.Select(line => lines[line % lines.Length]));
            essay.Append(Number(paragraphs)).Append(' ').Append(paragraph).Append("\n\n");
            words += paragraph.Split(' ').Length;
        }

        Console.WriteLine($"// {Words} words in {paragraphs} paragraphs");
        return essay.ToString();
    }

    private int Exchange(object message)
    {
        byte[] body = JsonSerializer.SerializeToUtf8Bytes(message);
        requests.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        byte[] reply = replies.Read()!.Body;
        bool expected = reply.AsSpan().IndexOf("\"severity\""u8) >= 0 || reply.AsSpan().IndexOf("\"result\""u8) >= 0;
        return expected ? reply.Length : throw new InvalidOperationException(Encoding.UTF8.GetString(reply));
    }
}
