using System.Text.RegularExpressions;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;
using Target = Morphchecker.Words.Forms.Target;

namespace Morphchecker.Tests.Words;

public class MisruleTests
{
    private static readonly Resources Resources = Resources.Default;

    public static IEnumerable<object[]> Samples =>
        from misrule in Resources.MisruleSet.All
        from sample in misrule.Samples
        select (object[])[misrule.Name, .. sample.Split('>')];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_is_laid_to_its_misrule(string misrule, string typed, string right) =>
        (Resources.Diagnoser.Find(typed, right).Misrule?.Name).Should().Be(misrule);

    [Fact]
    public void Every_misrule_has_samples() =>
        Resources.MisruleSet.All.Should().OnlyContain(misrule => misrule.Samples.Length > 0);

    [Fact]
    public void The_samples_cover_every_topic_of_words() =>
        Samples
            .SelectMany(sample => Resources.Diagnoser.Find((string)sample[1], (string)sample[2]).Topics)
            .Should()
            .Contain(Topic.All.TakeWhile(topic => topic != Topic.UnstressedVowel));

    [Fact]
    public void The_index_was_made_from_these_misrules() =>
        Resources
            .Open("misrules")
            .ReadArray<byte>()
            .Span.ToArray()
            .Should()
            .Equal(MisruleIndex.NamesOf(Resources.MisruleSet));

    // Words of many classes, in all their forms.
    [Theory]
    [InlineData(
        "стол день ручей мать имя путь дитя линия статья окно море человек гражданин котёнок ножницы пальто рабочий"
    )]
    [InlineData("синий большой свежий узкий плохой третий мой весь я кто два сто двести пятьдесят оба")]
    [InlineData(
        "читать рисовать давать писать любить мочь идти дать есть хотеть пить вести привыкнуть смеяться рассветать"
    )]
    public void Whatever_a_misrule_builds_is_traced_back_and_explained_in_both_languages(string lemmas)
    {
        var forms = lemmas
            .Split(' ')
            .SelectMany(lemma =>
                Resources.Dictionary.Analyze(lemma).OrderBy(form => form.Word != form.Lemma).First().Lexeme.Forms
            );
        foreach (
            var form in forms.Where(form => Target.IsUsual(form.Grams) && (!form.Has(Gram.Prtf) || form.Has(Gram.Nomn)))
        )
        {
            var target = new Target(Resources, form);
            foreach (
                var way in Resources
                    .MisruleSet.Build(target, inPairs: false)
                    .Where(way => way.Built.Word != target.Right.Word)
            )
            {
                Resources.MisruleSet.Explain(way.Built.Word, target).Should().NotBeEmpty();
                var explanation = (way with { Readings = [form] }).Explain();
                explanation.Topics.Should().NotBeEmpty().And.BeSubsetOf(Topic.All);
                explanation.Rule.In(Language.English).Should().NotContainAny("{", "«»", "  ");
                explanation.Rule.In(Language.Russian).Should().NotMatchRegex("[a-z{]");
            }
        }
    }

    [Fact]
    public void Every_key_that_a_rule_names_is_in_the_catalogue()
    {
        var keys = Directory
            .GetFiles(Shared.InRepository("src/Morphchecker/Words"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file =>
                Regex.Matches(
                    File.ReadAllText(file),
                    @"""((?:words|nouns|adjectives|verbs|derivation|spelling)\.[\w-]+)"""
                )
            )
            .Select(match => match.Groups[1].Value);
        keys.Should().NotBeEmpty().And.OnlyContain(key => Catalogue.Of(Language.English).Find(key) != null);
    }
}
