using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Tests.Grammar;

public class SentenceTests
{
    [Theory]
    [InlineData("Вчера Анна Смит прочитал лекцию.", "Вчера Анна Смит прочитала лекцию.")]
    [InlineData("Они идёт домой.", "Они идут домой.")]
    [InlineData("Я сдал все экзамени.", "Я сдал все экзамены.")]
    [InlineData("Он получил пятёрку на экзамени.", "Он получил пятёрку на экзамене.")]
    [InlineData("Это очинь интиресная книга.", "Это очень интересная книга.")]
    [InlineData("Мы говорили о новая книга.", "Мы говорили о новой книге.")]
    [InlineData(
        "Девочка, которая живёт в соседнем доме, часто приходят к нам.",
        "Девочка, которая живёт в соседнем доме, часто приходит к нам."
    )]
    [InlineData("Я\u00A0живу в э\u00ADтот городе.", "Я\u00A0живу в этом городе.")]
    public void This_becomes_that(string wrong, string right) => Shared.Checker.Correct(wrong).Should().Be(right);

    [Theory]
    [InlineData("Я иду к врача.", Language.English, "к", "*«к» takes the dative*")]
    [InlineData("Я иду к врача.", Language.Russian, "к", "*«к» требует дательного падежа*")]
    [InlineData("Он получил пятёрку на экзамени.", Language.English, null, "*prepositional singular*")]
    [InlineData("Маша пришёл домой.", Language.English, "Маша", "*«Маша» is feminine*")]
    [InlineData("Язык трудный но интересный.", Language.English, "но", "A comma goes before «но».")]
    [InlineData("У меня пять книга.", Language.English, "пять", "*«пять»*genitive plural*")]
    [InlineData("Они идет домой.", Language.English, "Они", "*«они»*third person plural*")]
    public void An_explanation_names_the_cause(string text, Language language, string? cause, string message)
    {
        var finding = Shared.Checker.With(new CheckerOptions { Language = language }).Check(text).Findings.Single();
        finding.Message.Should().Match(message);
        (finding.Cause?.Text).Should().Be(cause);
    }

    [Theory]
    [InlineData("Нож сделан из стали .", 3, "сталь")]
    [InlineData("Мы стали друзьями .", 1, "стать")]
    public void The_tagger_picks_the_reading_by_context(string sentence, int token, string lemma) =>
        Resources.Default.Parser.ParseTokens([sentence.Split(' ')])[0].Readings[token].Value.Lemma.Should().Be(lemma);

    [Fact]
    public void A_users_word_is_not_put_into_another_form() =>
        new Checker(new CheckerOptions { UserWords = ["рамен"] })
            .Check("Это рамен. Мы заказали рамен.")
            .Findings.Should()
            .BeEmpty();

    [Fact]
    public void A_comma_after_a_foreign_word_is_shown_on_the_next_word() =>
        Shared
            .Checker.Check("Я купил iPhone который мне нравится.")
            .Findings.Select(finding => (finding.Text, finding.Suggestions[0]))
            .Should()
            .Equal((" который", ", который"));

    [Fact]
    public void An_unlikely_correction_is_offered_as_a_guess() =>
        Shared
            .Checker.Check("Мы заказали чизкайк.")
            .Findings.Single()
            .Message.Should()
            .Match("This word is not in the dictionary. * may have been meant.");

    [Fact]
    public void A_stricter_level_corrects_less()
    {
        string text = string.Join('\n', Shared.Texts(200));
        int Count(CheckLevel level) =>
            new Checker(new CheckerOptions { Level = level })
                .Check(text)
                .Findings.Count(finding => finding.IsConfident);
        Count(CheckLevel.Normal)
            .Should()
            .BeGreaterThan(Count(CheckLevel.Strict))
            .And.BeLessThan(Count(CheckLevel.Eager));
    }

    [Fact]
    public void Findings_point_at_the_text_and_nothing_else_changes()
    {
        foreach (string text in Shared.Texts(400))
        {
            var rebuilt = new System.Text.StringBuilder();
            int done = 0;
            foreach (var finding in Shared.Checker.Check(text).Findings)
            {
                finding.Offset.Should().BeGreaterThanOrEqualTo(done, "findings in «{0}» must not overlap", text);
                text.Substring(finding.Offset, finding.Length).Should().Be(finding.Text).And.NotBeEmpty();
                rebuilt
                    .Append(text[done..finding.Offset])
                    .Append(finding.IsConfident ? finding.Suggestions[0] : finding.Text);
                done = finding.Offset + finding.Length;
            }

            Shared.Checker.Correct(text).Should().Be(rebuilt + text[done..]);
        }
    }

    [Fact]
    public void Paragraphs_are_checked_alike_together_apart_and_on_many_threads()
    {
        string[] lines = [.. Shared.Texts(200)];
        string.Join("\n\n", lines.AsParallel().AsOrdered().Select(line => Shared.Checker.Correct(line)))
            .Should()
            .Be(new Checker().Correct(string.Join("\n\n", lines)));
    }

    [Fact]
    public void A_cancelled_check_stops() =>
        Shared
            .Checker.Invoking(checker => checker.Check("Они идет домой.", new CancellationToken(true)))
            .Should()
            .Throw<OperationCanceledException>();
}
