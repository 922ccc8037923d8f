using System.Text;

namespace Morphchecker.Tests.Cli;

public class DocumentTests
{
    private const string Markdown =
        "---\ntitle: карова\n---\n# Ждал до **последн**ого дня\n\n```\nкарова\n```\n\nЭто `карова` и [дом](http://x/карова).\n";
    private const string Html =
        "<style>карова</style><p title=\"карова\">Ждал&nbsp;до <b>последн</b>ого\r\n дня</p><pre>карова</pre><!-- карова --><script>a<b; 'карова'</script>";
    private const string Csv = "Сочинения\n\nимя;текст\nкарова;\"Ждал до последного дня;\nвот \"\"так\"\"\"\n;\n";
    private const string JsonLines =
        "{\"id\":\"карова\",\"text\":\"\\u0416дал до последного дня\\n\"}\n\n{\"text\":null}\n";

    public static TheoryData<string, string> Samples =>
        new()
        {
            { "--input markdown", Markdown },
            { "--input html", Html },
            { "--column текст", Csv },
            { "--field text", JsonLines },
        };

    [Theory]
    [MemberData(nameof(Samples))]
    public void Only_prose_is_checked_and_only_the_ending_changes(string flags, string source)
    {
        var finding = Call.Pipe(source, ["check", "--format", "jsonl", .. flags.Split(' ')])
            .Json.Should()
            .ContainSingle()
            .Subject;
        source.Substring((int)finding["offset"], (int)finding["length"]).Should().Match("последн*ого");
        Call.Pipe(source, ["correct", .. flags.Split(' ')]).Output.Should().Be(source.Replace("ого", "его"));
    }

    [Fact]
    public void A_comma_put_into_a_cell_brings_quotes() =>
        Call.Pipe("id,text\n1,Я знаю что он придёт.\n", "correct", "--column", "text")
            .Output.Should()
            .Be("id,text\n1,\"Я знаю, что он придёт.\"\n");

    [Theory]
    [InlineData("--column text", "id,essay\n1,дом\n", "*no column \"text\"*id, essay*")]
    [InlineData("--column text", "id,text\n1,\"дом\n", "*:2: a quote in this row is never closed")]
    [InlineData("--column text", "id,text\n1,дом, сад\n", "*:2: this row has 3 cells*")]
    [InlineData("--field text", "{\"text\":\"дом\"}\n{\"text\"\n", "*:2: this line is not valid JSON*")]
    [InlineData("--field text", "{\"body\":\"дом\"}\n", "*:1: there is no field \"text\"*")]
    [InlineData("--input docx", "дом", "*not a Word file*")]
    public void A_faulty_file_gets_its_line_and_cause(string flags, string source, string message) =>
        Call.Pipe(source, ["check", .. flags.Split(' ')]).ShouldRefuse(message);

    [Fact]
    public void Json_nested_too_deeply_is_refused() =>
        Call.Pipe(new string('[', 100_000), "check", "--input", "jsonl").ShouldRefuse("*nested more than 64 levels*");

    [Theory]
    [MemberData(nameof(Samples))]
    [InlineData("--input text", "Ждал до последного дня.\r\nЯ знаю что он придёт.")]
    public void A_mutated_file_is_read_or_refused(string flags, string source)
    {
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            byte[] bytes = Shared.Mutate(Encoding.UTF8.GetBytes(source), random);
            Call.Pipe(bytes, ["check", "--format", i % 2 == 0 ? "jsonl" : "html", .. flags.Split(' ')])
                .Error.Should()
                .NotContain("internal error", Convert.ToHexString(bytes));
            var untouched = Call.Pipe(
                bytes,
                ["correct", "--disable", "Morphology,Spelling,Grammar,Punctuation", .. flags.Split(' ')]
            );
            (untouched.Status == 2 ? !untouched.Error.Contains("internal error") : untouched.Bytes.SequenceEqual(bytes))
                .Should()
                .BeTrue(Convert.ToHexString(bytes));
        }
    }
}
