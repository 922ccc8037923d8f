using System.Text.RegularExpressions;
using Morphchecker.Teaching;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Teaching;

public class LessonTests
{
    [Theory]
    [InlineData(Language.English, "en")]
    [InlineData(Language.Russian, "ru")]
    public void Every_topic_has_a_rule_a_table_three_examples_and_a_trap(Language language, string code)
    {
        Directory
            .GetFiles(Shared.InRepository($"resources/lessons/{code}"))
            .Select(Path.GetFileNameWithoutExtension)
            .Should()
            .BeEquivalentTo(Topic.All);
        Lessons.All(language).Select(lesson => lesson.Title).Should().OnlyHaveUniqueItems();
        foreach (var lesson in Lessons.All(language))
        {
            lesson.Rule.Should().EndWith(".", lesson.Topic);
            lesson.Trap.Should().EndWith(".", lesson.Topic);
            lesson.Table.Should().HaveCountGreaterThan(2).And.OnlyContain(row => row.Length == lesson.Table[0].Length);
            lesson.Examples.Should().HaveCount(3).And.Equal(Lessons.Of(lesson.Topic, Language.English).Examples);
        }
    }

    [Fact]
    public void A_Russian_lesson_has_no_English() =>
        Lessons
            .All(Language.Russian)
            .Where(lesson => Regex.IsMatch(lesson.Title + lesson.Rule + string.Concat(lesson.Table[0]), "[a-z]"))
            .Should()
            .BeEmpty();

    [Fact]
    public void The_command_lists_the_topics_and_prints_a_lesson()
    {
        Call.Run("lesson").Output.Should().ContainAll(Topic.All);
        Call.Run("lesson", "numerals").Output.Should().Contain("два [братьев → брата]").And.NotContain("**");
        Call.Run("lesson", "numerals", "--lang", "ru").Output.Should().Contain("Внимание:");
        Call.Run("lesson", "all", "--format", "jsonl").Json.Should().HaveSameCount(Topic.All);
        Call.Run("lesson", "cooking").ShouldRefuse("cooking: no such topic*");
    }
}
