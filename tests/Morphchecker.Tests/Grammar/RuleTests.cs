using System.Text.RegularExpressions;
using Morphchecker.Grammar;

namespace Morphchecker.Tests.Grammar;

/// <summary>Runs the sentences that live with each rule.</summary>
public partial class RuleTests
{
    public static IEnumerable<object[]> Fixes => Rules.All.SelectMany(rule => rule.Fixes.Select(sample => new object[] { rule.Id, sample }));

    public static IEnumerable<object[]> Allows => Rules.All.SelectMany(rule => rule.Allows.Select(sample => new object[] { sample }));

    [Theory]
    [MemberData(nameof(Fixes))]
    public void A_rule_fixes(string id, string sample)
    {
        string wrong = Brackets().Replace(sample, "$1");
        Shared.Checker.Correct(wrong).Should().Be(Brackets().Replace(sample, "$2"));
        Shared.Checker.Check(wrong).Findings.Should().OnlyContain(finding => finding.Rule == id);
        new Checker(new CheckerOptions { DisabledRules = [id] }).Check(wrong).Findings.Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Allows))]
    public void A_rule_allows(string sample) => Shared.Checker.Check(sample).Findings.Select(finding => $"{finding.Text}: {finding.Message}").Should().BeEmpty();

    [Fact]
    public void Every_rule_has_both_kinds_of_sentence() => Rules.All.Where(rule => rule.Fixes.Length == 0 || rule.Allows.Length == 0).Select(rule => rule.Id).Should().BeEmpty();

    [GeneratedRegex(@"\[(.*?)>(.*?)\]")]
    private static partial Regex Brackets();
}
