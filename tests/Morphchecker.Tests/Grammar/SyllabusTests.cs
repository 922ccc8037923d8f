using Morphchecker.Grammar;
using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tests.Grammar;

/// <summary>What holds for all the rules of the course together.</summary>
public class SyllabusTests
{
    private static readonly RuleTrial Trial = new(Resources.Default);

    private static readonly Lazy<Proposal[]> Proposals = new(() =>
    {
        var samples = Resources.Default.RuleBook.Rules.OfType<WordRule>().SelectMany(rule => rule.Samples.Fixes);
        return [.. Trial.Check([.. samples.Select(Sample.Wrong)]).SelectMany(all => all.Select(one => one.Proposal))];
    });

    [Fact]
    public void Every_reason_has_a_deciding_word_and_is_worded_in_both_languages()
    {
        var own = Proposals.Value.Where(proposal => proposal.Rule is WordRule).ToList();
        own.Should().NotBeEmpty().And.OnlyContain(proposal => proposal.Cause != null);
        own.SelectMany(proposal => new[] { Language.English, Language.Russian }.Select(proposal.Message.In))
            .Should()
            .OnlyContain(text => !text.Contains("«»") && !text.Contains('{'));
    }

    [Fact]
    public void Every_topic_of_sentences_has_a_rule()
    {
        var taught = Topic.All.SkipWhile(id => id != Topic.PrepositionCase).TakeWhile(id => id != Topic.CommaClause);
        Proposals.Value.SelectMany(proposal => proposal.Topics).Should().Contain(taught);
    }

    [Fact]
    public void Every_word_that_governs_is_in_the_dictionary() =>
        Frames.Lemmas.Where(lemma => !Resources.Default.Dictionary.Contains(lemma)).Should().BeEmpty();

    [Theory]
    [InlineData("Я помогаю своя бабушка.", "помогаю", "verb-government", "«помогать» takes the dative: кому?")]
    [InlineData("Он идёт к зубной врач.", "к", "preposition-case", "«к» takes the dative: врачу.")]
    [InlineData("Сестра вчера поздно пришёл.", "Сестра", "past-gender", "«сестра» is feminine: пришла.")]
    public void A_reason_names_the_word_that_decides(string text, string cause, string topic, string reason)
    {
        var (sentence, proposal) = Trial.Check([text])[0].First(one => one.Proposal.Topics[0] == topic);
        sentence.Tree.Words[proposal.Cause!.Value].Text.Should().Be(cause);
        proposal.Message.In(Language.English).Should().EndWith(reason);
    }
}
