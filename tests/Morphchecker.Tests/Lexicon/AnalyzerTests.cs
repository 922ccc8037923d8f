namespace Morphchecker.Tests.Lexicon;

public class AnalyzerTests
{
    [Theory]
    [InlineData("последнего", "последний", "ADJF gent")]
    [InlineData("баллотируется", "баллотироваться", "VERB 3per sing")]
    [InlineData("люди", "человек", "NOUN plur nomn")]
    [InlineData("побыстрее", "быстрый", "COMP Cmp2")]
    [InlineData("стали", "стать", "VERB past plur")]
    [InlineData("Ежик", "ёжик", "NOUN nomn")]
    [InlineData("содержат", "содержать", "VERB plur")]
    [InlineData("счастья", "счастье", "NOUN")]
    public void The_likeliest_reading_comes_first(string word, string lemma, string grammemes)
    {
        var reading = Analyzer.Analyze(word)[0];
        (reading.Lemma, reading.Known).Should().Be((lemma, true));
        reading.Grammemes.Should().Contain(grammemes.Split(' '));
    }

    [Fact]
    public void A_guess_is_marked_as_one() =>
        Analyzer.Analyze("бурдячными")[0].Should().BeEquivalentTo(new { Lemma = "бурдячный", Known = false });

    [Fact]
    public void Substandard_forms_and_names_are_marked()
    {
        Analyzer.Analyze("хочут").Should().OnlyContain(reading => reading.Substandard);
        Analyzer.Analyze("Ивановичем").Should().OnlyContain(reading => reading.Name);
    }

    [Theory]
    [InlineData("легенда", "plur gent", "легенд")]
    [InlineData("лёд", "ablt", "льдом")]
    [InlineData("рисовать", "1per sing", "рисую")]
    [InlineData("хочу", "3per plur", "хотят")]
    [InlineData("новыми", "femn sing", "новой")]
    public void A_word_is_inflected_to_given_grammemes(string word, string grammemes, string form) =>
        Analyzer.Inflect(word, grammemes.Split(' '))[0].Word.Should().Be(form);

    [Fact]
    public void An_unknown_grammeme_is_refused() =>
        FluentActions
            .Invoking(() => Analyzer.Inflect("дом", "genitive"))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("genitive: no such grammeme*");

    [Fact]
    public void A_paradigm_has_every_form() =>
        Analyzer
            .Paradigms("окнами")[0]
            .Forms.Select(form => form.Word)
            .Distinct()
            .Should()
            .Equal("окно", "окна", "окну", "окном", "окне", "окон", "окнам", "окнами", "окнах");

    [Fact]
    public void Relatives_include_allomorphs() => Analyzer.Relatives("рукой").Should().Contain(["рукав", "ручной"]);
}
