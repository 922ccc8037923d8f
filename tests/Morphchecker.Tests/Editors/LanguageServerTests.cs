using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Morphchecker.Server.Lsp;
using Morphchecker.Server.Settings;
using Morphchecker.Tests.Cli;
using static Morphchecker.Tests.Editors.Editor;

namespace Morphchecker.Tests.Editors;

public class LanguageServerTests
{
    private const string Uri = "untitled:%d1%82";

    private static readonly object Document = new { uri = Uri };

    [Theory]
    [InlineData("plaintext", "😀 Это карова.\r\n\rТам\u2028малако.", "0:7-0:13 2:4-2:10")]
    [InlineData("markdown", "# Дом\n\n`карова` и **малако**", "2:13-2:19")]
    [InlineData("html", "<p title=\"карова\">Это&nbsp;малако.</p>", "0:27-0:33")]
    [InlineData("tex", "% карова\n\\emph{Это} малако.", "1:11-1:17")]
    [InlineData("gitcommit", "Добавить малако\n\n# карова\n", "0:9-0:15")]
    [InlineData("unheard-of", "Это малако.", "0:4-0:10")]
    public void Prose_is_checked_and_markup_is_not(string language, string text, string places)
    {
        using var editor = new Editor().Start();
        Places(editor.Open(Uri, text, language)).Should().Be(places);
    }

    [Fact]
    public void Changes_apply_in_order_and_closing_clears()
    {
        using var editor = new Editor().Start();
        editor.Open(Uri, "😀 Это карова.\r\nВот дом.\r\n");
        object[] contentChanges =
        [
            new { range = Span(0, 8, 9), text = "о" },
            new { range = Span(1, 0, 0), text = "Да.\r\n" },
            new { range = Span(2, 4, 999), text = "малако." },
        ];
        editor.Tell("textDocument/didChange", new { textDocument = new { uri = Uri, version = 5 }, contentChanges });
        Places(editor.Diagnostics(5)).Should().Be("2:4-2:10");
        editor.Tell("textDocument/didClose", new { textDocument = Document });
        editor.Diagnostics(null).Should().BeEmpty();
    }

    [Theory]
    [InlineData("quickfix", "Это кар**ова** и малако.", "Это кор**ова** и малако.")]
    [InlineData(
        "source.fixAll",
        "Он ждал до последного дня.\n\nОни идет домой.",
        "Он ждал до последнего дня.\n\nОни идут домой."
    )]
    public void A_fix_keeps_the_markup(string kind, string before, string after)
    {
        using var editor = new Editor().Start();
        editor.Open(Uri, before, "markdown");
        var edits = Actions(editor, Document, Span(0, 5, 5), kind)[0]["edit"]["changes"][Uri];
        edits
            .Deserialize(typeof(TextEdit[]), LspJson.Default)
            .As<TextEdit[]>()
            .Reverse()
            .Aggregate(new SourceText(before), (text, edit) => text.With(new ContentChange(edit.NewText, edit.Range)))
            .Text.Should()
            .Be(after);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_word_is_added_and_a_rule_switched_off(bool saved)
    {
        using var folder = new Folder();
        folder.Add("morphcheck.toml", "# ours\n");
        string uri = new Uri(folder["эссе/1.txt"]).AbsoluteUri;
        using var editor = new Editor(saved ? new SettingsSearch { Folder = "/" } : null).Start();
        editor.Open(uri, "Это шмяклер.\nОни идет домой.").Should().HaveCount(2);

        Run("morphcheck.addWord", Span(0, 5, 5));
        Run("morphcheck.disableRule", Span(1, 5, 5));
        Actions(editor, new { uri }, new { start = At(0, 0), end = At(2, 0) }).Should().BeEmpty();
        string added = "words = [\"morphcheck-words.txt\"]\ndisable = [\"SUBJECT_AGREEMENT\"]\n";
        File.ReadAllText(folder["morphcheck.toml"]).Should().Be("# ours\n" + (saved ? added : ""));

        void Run(string name, object range)
        {
            var commands = Actions(editor, new { uri }, range).Select(action => action["command"]);
            var reply = editor.Ask("workspace/executeCommand", commands.First(c => (string)c?["command"] == name));
            reply["error"].Should().BeNull();
        }
    }

    [Fact]
    public void A_mistake_in_the_settings_is_shown_and_checking_goes_on()
    {
        using var folder = new Folder();
        using var editor = new Editor(new SettingsSearch { Only = folder.Add("s.toml", "\nlevel = 1") }).Start();
        editor.Tell(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = Uri,
                    version = 0,
                    text = "Это карова.",
                },
            }
        );
        var shown = editor.Until(reply => (string)reply["method"] == "window/showMessage");
        ((string)shown["params"]["message"]).Should().Contain("s.toml, line 2");
        editor.Diagnostics(0).Should().ContainSingle();

        folder.Add("s.toml", "disable = [\"SPELLING\"]");
        editor.Tell("textDocument/didSave", new { textDocument = Document });
        editor.Diagnostics(0).Should().BeEmpty();
    }

    [Theory]
    [InlineData(null, 12, "*последнего*ending его*«последний»*genitive*")]
    [InlineData(null, 32, "*идут*«идти»*### *~~*~~*")]
    [InlineData("ru-RU", 4, "*ждал*корень жд*«ждать»*прошедш*")]
    public void Hover_gives_the_morphemes_the_form_and_the_lesson(string? locale, int character, string pattern)
    {
        var capabilities = new { textDocument = new { hover = new { contentFormat = new[] { "markdown" } } } };
        using var editor = new Editor().Start(capabilities, locale);
        editor.Open(Uri, "Он ждал до последного дня. Они идет домой.");
        var hover = editor.Ask("textDocument/hover", new { textDocument = Document, position = At(0, character) });
        ((string)hover["result"]["contents"]["value"]).Should().Match(pattern);
    }

    [Theory]
    [InlineData("\n\n")]
    [InlineData("\n")]
    [InlineData(" ")]
    public void Only_what_changed_is_checked_again(string between)
    {
        string text = string.Join(between, Enumerable.Range(1, 80).Select(n => $"В доме номер {n} живёт карова."));
        var paragraphs = new Paragraphs();
        paragraphs.Check([text], Shared.Checker, default);
        int first = paragraphs.Checked;
        text = text.Replace("номер 7 живёт карова", "номер 7 живёт собака");
        var findings = paragraphs.Check([text], Shared.Checker, default)[0];
        (paragraphs.Checked - first).Should().Be(1);
        findings.Select(f => f.Offset).Should().Equal(Shared.Checker.Check(text).Findings.Select(f => f.Offset));
    }

    [Fact]
    public void Stale_work_is_not_published()
    {
        using var editor = new Editor().Start();
        string text = string.Concat(Enumerable.Range(0, 100_000).Select(n => $"В доме номер {n} живёт карова.\n"));
        editor.Tell(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = Uri,
                    version = 0,
                    text,
                },
            }
        );
        var contentChanges = new[] { new { text = "Дом." } };
        editor.Tell("textDocument/didChange", new { textDocument = new { uri = Uri, version = 1 }, contentChanges });
        ((int)editor.Until(reply => reply["params"] is not null)["params"]["version"]).Should().Be(1);
    }

    [Fact]
    public async Task Requests_are_refused_before_initialize_and_after_shutdown()
    {
        using var editor = new Editor();
        Code(editor.Ask("textDocument/hover", new { })).Should().Be(-32002);
        editor.Start();
        Code(editor.Ask("textDocument/rename", new { })).Should().Be(-32601);
        Code(editor.Ask("textDocument/hover", new { position = 1 })).Should().Be(-32602);
        editor.Ask("shutdown", null).AsObject().ContainsKey("result").Should().BeTrue();
        Code(editor.Ask("textDocument/hover", new { })).Should().Be(-32600);
        editor.Tell("exit", null);
        (await editor.ShutDown).Should().BeTrue();
    }

    [Fact]
    public void The_end_of_input_without_a_shutdown_gives_status_1() =>
        Call.Run("lsp", "--stdio", "--clientProcessId=1").Status.Should().Be(1);

    [Theory]
    [InlineData("Content-Length: 1\r\n\r\n{", -32700)]
    [InlineData("Content-Length: 0\r\n\r\n", -32700)]
    [InlineData("Content-Length: 2\r\n\r\n[]", -32600)]
    [InlineData("Content-Length: 3\r\n\r\n{\"id\":1,\"method\":\"shutdown\"}", -32700)]
    [InlineData("Content-Length: x\r\n\r\n{}", -32600)]
    [InlineData("Content-Type: text\r\n\r\n{}", -32600)]
    [InlineData("Content-Length: 99999999999\r\n\r\n{\r\n\r\n}", -32600)]
    public void A_broken_or_oversized_message_gets_an_error_and_the_server_goes_on(string message, int code)
    {
        using var editor = new Editor().Start();
        editor.Write(Encoding.UTF8.GetBytes(message));
        Code(editor.Until(_ => true)).Should().Be(code);
        editor.Open(Uri, "Это карова.").Should().ContainSingle();
    }

    [Fact]
    public void No_mutated_message_stops_the_server_or_makes_it_fail()
    {
        using var editor = new Editor().Start();
        editor.Open(Uri, "Это карова.");
        var change = new { range = Span(0, 1, 5), text = "😀\r\nдом" };
        (string, object)[] calls =
        [
            ("textDocument/didChange", new { textDocument = Document, contentChanges = new[] { change } }),
            ("textDocument/hover", new { textDocument = Document, position = At(0, 5) }),
            ("textDocument/codeAction", new { textDocument = Document, range = Span(0, 1, 5) }),
        ];
        var random = new Random(1);
        for (int id = 0; id < 600; id++)
        {
            var (method, parameters) = calls[id % calls.Length];
            byte[] sound = JsonSerializer.SerializeToUtf8Bytes(
                new
                {
                    jsonrpc = "2.0",
                    id,
                    method,
                    @params = parameters,
                }
            );
            editor.Write(Framed(Shared.Mutate(sound, random)));
            editor.Write(Framed("""{"jsonrpc":"2.0","id":"next","method":"none"}"""u8.ToArray()));
            editor.Until(reply =>
            {
                reply.ToJsonString().Should().NotContain("internal error");
                return reply["id"]?.ToString() == "next";
            });
        }
    }

    private static int Code(JsonNode reply) => (int)reply["error"]["code"];

    private static JsonArray Actions(Editor editor, object textDocument, object range, params string[] only) =>
        editor
            .Ask(
                "textDocument/codeAction",
                new
                {
                    textDocument,
                    range,
                    context = new { only },
                }
            )["result"]
            .AsArray();

    private static string Places(JsonArray diagnostics) =>
        string.Join(
            ' ',
            diagnostics.Select(diagnostic =>
                string.Join(
                    '-',
                    diagnostic["range"].AsObject().Select(end => $"{end.Value["line"]}:{end.Value["character"]}")
                )
            )
        );
}
