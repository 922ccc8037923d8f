using System.Diagnostics;

namespace Morphchecker.Tests.Cli;

public sealed class WordCommandTests : IDisposable
{
    private readonly Folder folder = new();

    [Fact]
    public void Suggest_gives_a_line_for_each_word_in_order()
    {
        var lines = Call.Pipe("последного\n\nдом\r\n\"x\\\n", "suggest", "--format", "jsonl", "--top", "1").Json;
        lines.Select(line => (string)line["word"]).Should().Equal("последного", "", "дом", "\"x\\");
        lines[0]
            ["suggestions"]
            .AsArray()
            .Single()
            .AsObject()
            .Select(field => field.Key)
            .Should()
            .Equal("word", "type", "subtype", "score", "explanation", "lemma", "grammemes", "topics");
        lines[2].ToJsonString().Should().EndWith("\"correct\":true,\"type\":null,\"subtype\":null,\"suggestions\":[]}");
    }

    [Fact]
    public void Explain_shows_the_steps_of_the_paper() =>
        Call.Run("suggest", "--explain", "последного")
            .Output.Should()
            .Match(
                "*morphemes:*grammemes:*-ого*lemmas:*последний*part-of-speech filter dropped:*root filter dropped:*forms rebuilt:*последнего*"
            );

    [Fact]
    public void Many_words_keep_their_order()
    {
        string[] words = [.. Enumerable.Range(0, 3000).Select(i => i % 7 == 0 ? "дом" : $"w{i}")];
        Call.Pipe(string.Join('\n', words), "segment", "--format", "tsv")
            .Lines.Should()
            .Equal(words.Select(word => $"{word}\t{word}:ROOT"));
    }

    [Fact]
    public void Analyze_and_inflect_give_readings()
    {
        Call.Run("analyze", "людьми").Output.Should().Match("*человек*NOUN*plur,ablt*known*");
        ((string)Call.Run("inflect", "--to", "plur,gent", "--format", "jsonl", "окно").Json[0]["forms"][0]["word"])
            .Should()
            .Be("окон");
    }

    [Fact]
    public void A_word_list_may_have_comments() =>
        Call.Pipe("Я говорю о шмяклерах.", "check", "--words", folder.Add("my.txt", "# мои слова\nшмяклер\n"))
            .Status.Should()
            .Be(0);

    [Theory]
    [InlineData("chek", "chek: no such command*")]
    [InlineData("check --formt jsonl", "--formt: no such option*")]
    [InlineData("check --format xml", "--format xml: use one of*")]
    [InlineData("check missing.txt", "missing.txt: no such file")]
    [InlineData("check --disable NOPE", "NOPE: no such rule*")]
    [InlineData("suggest --top 0 дом", "--top 0: give a whole number*")]
    [InlineData("suggest --hunspell missing дом", "missing.dic: no such file")]
    [InlineData("compare -hyp a.m2", "*-ref*")]
    public void A_bad_call_gets_one_message(string call, string message) =>
        Call.Run(call.Split(' ')).ShouldRefuse(message);

    [Theory]
    [InlineData("lexicon", "suggest")]
    [InlineData("errors", "check")]
    public void A_damaged_resource_gets_one_message(string resource, string command)
    {
        folder.Add(resource + ".bin", File.ReadAllBytes(Shared.InRepository($"resources/{resource}.bin"))[..5000]);
        var start = Call.Process(command);
        start.Environment["MORPHCHECKER_DATA"] = folder.Path;
        using var process = Process.Start(start);
        process.StandardInput.Write("последного\n");
        process.StandardInput.Close();
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        new Call(process.ExitCode, [], error).ShouldRefuse($"*{resource}.bin: this resource is damaged*");
    }

    [Fact]
    public void A_closed_pipe_ends_the_program_quietly()
    {
        using var process = Process.Start(
            Call.Process(
                "check",
                "--list",
                folder.Add("long.txt", string.Concat(Enumerable.Repeat("карова\n", 200_000)))
            )
        );
        process.StandardOutput.ReadLine().Should().Be("карова");
        process.StandardOutput.Close();
        process.StandardError.ReadToEnd().Should().BeEmpty();
        process.WaitForExit();
        process.ExitCode.Should().Be(1);
    }

    public void Dispose() => folder.Dispose();
}
