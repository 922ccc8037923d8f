using System.Text.RegularExpressions;
using Morphchecker.Grammar;

namespace Morphchecker.Tests.Grammar;

/// <summary>Runs the sentences that live with each rule.</summary>
public partial class RuleTests
{
    public static IEnumerable<object[]> Fixes =>
        Rules.All.SelectMany(rule => rule.Fixes.Select(sample => new object[] { rule.Id, sample }));

    public static IEnumerable<object[]> Allows =>
        Rules.All.SelectMany(rule => rule.Allows.Select(sample => new object[] { rule.Id, sample }));

    [Theory]
    [MemberData(nameof(Fixes))]
    public void A_rule_fixes(string id, string sample)
    {
        string wrong = Brackets().Replace(sample, "$1");
        CheckerFor(id).Correct(wrong).Should().Be(Brackets().Replace(sample, "$2"));
        CheckerFor(id).Check(wrong).Findings.Should().OnlyContain(finding => finding.Rule == id);
        CheckerFor(id, id).Check(wrong).Findings.Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Allows))]
    public void A_rule_allows(string id, string sample) =>
        CheckerFor(id)
            .Check(sample)
            .Findings.Select(finding => $"{finding.Text}: {finding.Message}")
            .Should()
            .BeEmpty();

    [Fact]
    public void Every_rule_has_both_kinds_of_sentence() =>
        Rules
            .All.Where(rule => rule.Fixes.Length == 0 || rule.Allows.Length == 0)
            .Select(rule => rule.Id)
            .Should()
            .BeEmpty();

    private static Checker CheckerFor(string id, params string[] disabled) =>
        Shared.Checker.With(new CheckerOptions { Level = Rules.Named(id).Single().Level, DisabledRules = disabled });

    [GeneratedRegex(@"\[(.*?)>(.*?)\]")]
    private static partial Regex Brackets();
}
