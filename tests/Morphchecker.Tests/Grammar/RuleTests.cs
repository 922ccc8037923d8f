using Morphchecker.Grammar;
using Morphchecker.Storage;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tests.Grammar;

/// <summary>Runs each rule alone, with no judge, on the sentences that live with it.</summary>
public class RuleTests
{
    private static readonly Rule[] Rules = Resources.Default.RuleBook.Rules;
    private static readonly RuleTrial Trial = new(Resources.Default);
    private static readonly Rewriter Rewriter = new(strictYo: false, tokenized: false);

    public static TheoryData<string> Names => [.. Rules.Select(rule => rule.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_rule_fixes_and_allows_its_samples(string name)
    {
        var (fixes, allows) = Rules.Single(rule => rule.Name == name).Samples;
        fixes.Should().NotBeEmpty();
        allows.Should().NotBeEmpty();
        var failures =
            from sample in fixes.Concat(allows)
            let got = Mend(name, Sample.Wrong(sample))
            where got.Replace('ё', 'е') != Sample.Right(sample).Replace('ё', 'е')
            select $"{sample} gave: {got}";
        string.Join('\n', failures).Should().BeEmpty();
    }

    [Fact]
    public void Every_id_is_described_in_both_languages() =>
        RuleBook.Ids().Should().OnlyContain(id => id.Description.In(Language.Russian) != id.Description.ToString());

    // Of rival proposals the first is made.
    private static string Mend(string rule, string text)
    {
        var splices = new List<Splice>();
        foreach (var (sentence, proposal) in Trial.Check([text])[0].Where(found => found.Proposal.Rule.Name == rule))
        {
            proposal.Topics.Should().NotBeEmpty().And.BeSubsetOf(Topic.All);
            RuleBook.Ids().Should().Contain(proposal.Id);
            proposal.Message.In(Language.Russian).Should().NotBe(proposal.Message.In(Language.English));
            var own = Rewriter.Splices(sentence, proposal.Changes);
            splices.AddRange(own.Exists(splice => splices.Exists(splice.Overlaps)) ? [] : own);
        }

        return Splice.Apply(text, 0, text.Length, splices.OrderBy(splice => (splice.Start, splice.End)));
    }
}
