using Morphchecker.Teaching;

namespace Morphchecker.Tests.Teaching;

/// <summary>A lesson and the checker must agree on what is wrong, what is right, and why.</summary>
public class LessonExampleTests
{
    public static TheoryData<string> AllTopics => [.. Topic.All];

    [Theory]
    [MemberData(nameof(AllTopics))]
    public void The_right_examples_are_quiet_and_the_wrong_ones_are_mended_under_their_topic(string topic)
    {
        var faults = Lessons.Of(topic, Language.English).Examples.Select(example => Fault(example, topic));
        string.Join('\n', faults.OfType<string>()).Should().BeEmpty();
    }

    private static string Fault(LessonExample example, string topic)
    {
        string wrong = example.Before + example.Wrong + example.After;
        string right = example.Before + example.Right + example.After;
        if (Shared.Checker.Check(right).Findings is [var alarm, ..])
        {
            return $"{right}: «{alarm.Text}» is marked";
        }

        var findings = Shared.Checker.Check(wrong).Findings;
        var best = findings.Where(finding => finding.Suggestions.Count > 0);
        string mended = Checker.Apply(wrong, best.Select(finding => finding with { IsConfident = true }));
        string[] named = [.. findings.SelectMany(finding => finding.Topics)];
        bool agrees = mended.Replace('ё', 'е') == right.Replace('ё', 'е') && named.Contains(topic);
        return agrees ? null : $"{wrong} gives {mended} ({string.Join(", ", named)})";
    }
}
