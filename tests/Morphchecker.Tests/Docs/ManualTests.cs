using System.Text.RegularExpressions;

namespace Morphchecker.Tests.Docs;

public partial class ManualTests
{
    [Theory]
    [InlineData("README.md", "ReadmeSample")]
    [InlineData("docs/library.md", "FormatsSample")]
    public void A_sample_in_the_manual_is_the_one_that_is_compiled(string page, string sample)
    {
        string shown = Sample().Match(Read(page)).Groups[1].Value;
        shown.Should().Contain("Checker");
        Spaces()
            .Replace(Read($"tests/Morphchecker.Tests/Docs/{sample}.cs"), " ")
            .Should()
            .Contain(Spaces().Replace(shown, " "));
    }

    [Fact]
    public void The_rule_in_the_architecture_is_a_real_one() =>
        Read("docs/architecture.md")
            .Should()
            .Contain(Read("src/Morphchecker/Grammar/Rules/Punctuation/CommaBeforeBut.cs"));

    [Fact]
    public void Every_rule_is_in_the_manual() =>
        string.Concat(Directory.GetFiles(Shared.InRepository("docs"), "*.md").Select(File.ReadAllText))
            .Should()
            .ContainAll(Shared.Checker.Rules.Select(rule => $"`{rule.Id}`"));

    private static string Read(string path) => File.ReadAllText(Shared.InRepository(path));

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Sample();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
