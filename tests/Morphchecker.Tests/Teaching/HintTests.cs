using System.IO.Compression;
using System.Text.RegularExpressions;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Teaching;

public sealed class HintTests : IDisposable
{
    private const string Essay = "Она купила пять бутылков. Мы говорили о поездку.";

    private static readonly string[] Answers = ["бутылок", "поездке"];

    private readonly Folder folder = new();

    [Theory]
    [InlineData("check", "-o", "out.txt")]
    [InlineData("check", "-o", "out.jsonl")]
    [InlineData("check", "-o", "out.csv")]
    [InlineData("check", "-o", "out.html")]
    [InlineData("check", "-o", "out.xlsx")]
    [InlineData("check", "--comments", "out.docx")]
    [InlineData("report", "-o", "out.txt")]
    [InlineData("report", "-o", "out.html")]
    [InlineData("report", "-o", "out.xlsx")]
    public void No_report_gives_the_answer_away(string command, string flag, string name)
    {
        string[] call = [command, folder.Add("essay.txt", Essay), flag, folder[name]];
        Call.Run(call);
        Shown(folder[name]).Should().ContainAll(Answers);
        Call.Run([.. call, "--hints"]);
        Shown(folder[name]).Should().ContainAll("бутылков", "поездку").And.NotContainAny(Answers);
    }

    [Fact]
    public void A_hint_keeps_the_place_and_the_topic()
    {
        var plain = Call.Pipe(Essay, "check", "--format", "jsonl").Json;
        var hints = Call.Pipe(Essay, "check", "--format", "jsonl", "--hints").Json;
        hints
            .Select(hint => $"{hint["offset"]} {hint["topics"]}")
            .Should()
            .HaveCount(2)
            .And.Equal(plain.Select(finding => $"{finding["offset"]} {finding["topics"]}"));
        hints.Should().OnlyContain(hint => hint["suggestions"].AsArray().Count == 0);
        hints.Should().OnlyContain(hint => hint["message"].ToString().StartsWith("Revise this topic: "));
    }

    public void Dispose() => folder.Dispose();

    private static string Shown(string path)
    {
        if (!path.EndsWith("sx") && !path.EndsWith("cx"))
        {
            return Regex.Replace(File.ReadAllText(path), "<[^>]*>", "");
        }

        using var archive = ZipFile.OpenRead(path);
        return string.Concat(archive.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
