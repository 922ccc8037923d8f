using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Tests.Cli;

public sealed class TextCommandTests : IDisposable
{
    private const string Essay = "Это мой дом.\r\nОн ждал до последного дня.\r\n";

    private readonly Folder folder = new();

    [Fact]
    public void Check_prints_the_correction_the_morphemes_the_type_and_the_reason()
    {
        var call = Call.Pipe(Essay, "check");
        call.Output.Should()
            .Match(
                "-:2:12: последного → последнего*Morphology Inflection.HardSoft*-[ого] → *-[его]*are soft*morphcheck lesson hard-soft-adjective*"
            );
        call.Status.Should().Be(1);
    }

    [Fact]
    public void A_clean_text_gives_nothing() =>
        Call.Pipe("Это мой дом.", "check")
            .Should()
            .BeEquivalentTo(
                new
                {
                    Status = 0,
                    Output = "",
                    Error = "",
                }
            );

    [Theory]
    [MemberData(nameof(Text.TextDecoderTests.Encodings), MemberType = typeof(Text.TextDecoderTests))]
    public void Findings_are_the_same_in_any_encoding_and_correct_keeps_it(string name, bool marked)
    {
        byte[] Bytes(string text) => EncodingDetector.ByName(name).GetBytes((marked ? "\uFEFF" : "") + text);
        Call.Pipe(Bytes(Essay), "check", "--format", "jsonl")
            .Output.Should()
            .StartWith(
                """{"file":"-","line":2,"column":12,"offset":25,"length":10,"text":"последного","type":"Morphology","subtype":"Inflection.HardSoft","rule":"INFLECTION","message":"""
            );
        string path = folder.Add("essay.txt", Bytes(Essay));
        Call.Run("correct", "--in-place", path).Status.Should().Be(0);
        File.ReadAllBytes(path).Should().Equal(Bytes(Essay.Replace("последного", "последнего")));
    }

    [Fact]
    public void List_and_words_only_leave_grammar_out()
    {
        Call.Pipe("Они идет к карове.", "check", "--list").Output.Should().Be("карове\n");
        Call.Pipe("Они идет к карове.", "check", "--words-only", "--format", "jsonl")
            .Json.Select(f => (string)f["text"])
            .Should()
            .Equal("карове");
    }

    [Fact]
    public void Tokenized_text_stays_tokenized() =>
        Call.Pipe("Я знаю что он придёт .\n\nДа .\n", "correct", "--tokenized")
            .Output.Should()
            .Be("Я знаю , что он придёт .\n\nДа .\n");

    [Fact]
    public void Diff_previews_and_changes_nothing()
    {
        string path = folder.Add("essay.txt", Essay);
        Call.Run("correct", "--diff", path)
            .Output.Should()
            .EndWith("@@ -2 +2 @@\n-Он ждал до последного дня.\r\n+Он ждал до последнего дня.\r\n");
        File.ReadAllText(path).Should().Be(Essay);
    }

    [Fact]
    public void One_unreadable_file_does_not_stop_a_folder()
    {
        folder.Add("a.pdf", "%PDF-1.7");
        folder.Add("class/b.txt", Essay);
        var call = Call.Run("check", "--summary", folder.Path);
        call.ShouldRefuse("*a.pdf: this is not a PDF file, or a damaged one*");
        call.Output.Should().MatchRegex(@"b\.txt +8 +1 +0 +0 +0 +1\n");
        Call.Run("check", "--list", folder["**/*.txt"]).Output.Should().Be("последного\n");
    }

    [Fact]
    public void A_report_never_replaces_its_text()
    {
        string path = folder.Add("essay.txt", Essay);
        Call.Run("check", path, "-o", path).ShouldRefuse("*this is an input too*");
        File.ReadAllText(path).Should().Be(Essay);
    }

    [Fact]
    public void An_html_report_keeps_text_as_text() =>
        Call.Pipe("<script>alert(1)</script> до последного дня", "check", "--format", "html")
            .Output.Should()
            .Contain("&lt;script&gt;")
            .And.NotContain("<script")
            .And.Contain("morph ending faulty\">ого<");

    [Fact]
    public void Csv_output_has_the_mark_that_Excel_needs() =>
        Call.Pipe(Essay, "check", "--format", "csv")
            .Output.Should()
            .StartWith("\uFEFFfile,line,column,")
            .And.Contain(",2,12,25,10,последного,Morphology,");

    [Fact]
    public void Shards_give_the_findings_of_one_run()
    {
        string[] lines =
        [
            .. Shared.Texts(2500).Select(text => System.Text.Json.JsonSerializer.Serialize(new { text }) + "\n"),
        ];
        static IEnumerable<string> Findings(string[] shard) =>
            Call.Pipe(string.Concat(shard), "check", "--input", "jsonl", "--format", "jsonl")
                .Lines.Select(line => line[line.IndexOf("\"length\"", StringComparison.Ordinal)..])
                .Select(line => System.Text.RegularExpressions.Regex.Replace(line, "\"offset\":[0-9]+,", ""));
        lines.Chunk(700).SelectMany(Findings).Should().NotBeEmpty().And.Equal(Findings(lines));
    }

    [Fact]
    public void Offsets_stay_true_across_blocks()
    {
        string text = string.Concat(Enumerable.Repeat("Это мой дом. ", 9000)) + "\nкарова";
        Call.Pipe(Encoding.UTF8.GetBytes(text), "check", "--words-only", "--format", "jsonl")
            .Output.Should()
            .Contain($"\"line\":2,\"column\":1,\"offset\":{text.Length - 6},");
    }

    public void Dispose() => folder.Dispose();
}
