namespace Morphchecker.Tests.Words;

public class DetectionTests
{
    [Theory]
    [InlineData("Ребенок еще пьёт молоко\u0301.")]
    [InlineData("Мои\u0306 е\u0308жик спит.")]
    [InlineData("iPhone, example.com, ivan@example.com, 5-й, СССР")]
    [InlineData("Про ковид и селфи.")]
    [InlineData("Шульман читала Гринвуда.")]
    [InlineData("Мы говорили с Бьорнстадом о Квэйнтоне.")]
    [InlineData("Он пользуется интернет-магазинами и киберзащитой в двадцатиэтажном доме.")]
    [InlineData("Поезд движется, о произошедшем и о возникших трудностях он не знает.")]
    [InlineData("Трёхкратный чемпион по кёрлингу гордится партнёрскими связями.")]
    [InlineData("На северном берегу видны фьорды.")]
    [InlineData("Это тактически верно для некоррумпированной власти, сказал аль-Фалех.")]
    [InlineData("Теле- и радиопередачи, см. стр. 5.")]
    public void Right_words_stay_quiet(string text) => Shared.WordChecker.Check(text).Findings.Should().BeEmpty();

    [Theory]
    [InlineData("Я живу в Масквe.", "Масквe")]
    [InlineData("Мы были в Петирбурге.", "Петирбурге")]
    [InlineData("😀 после\u0301дного", "после\u0301дного")]
    [InlineData("Они хочут спать.", "хочут")]
    public void A_finding_covers_the_word_as_typed(string text, string wrong) =>
        Shared
            .WordChecker.Check(text)
            .Findings.Select(f => (f.Offset, f.Text))
            .Should()
            .Equal((text.IndexOf(wrong, StringComparison.Ordinal), wrong));

    [Fact]
    public void A_users_word_brings_its_forms()
    {
        var checker = new Checker(new CheckerOptions { UserWords = ["подкастер", "шмяклер"] });
        Shared.Checker.IsCorrect("шмяклерами").Should().BeFalse();
        (checker.IsCorrect("подкастерами"), checker.IsCorrect("шмяклерами")).Should().Be((true, true));
        checker.Suggest("шмяклирами").Suggestions[0].Word.Should().Be("шмяклерами");
    }

    [Fact]
    public void Strict_yo_asks_for_the_letter_only_where_it_is_certain() =>
        new Checker(new CheckerOptions { StrictYo = true, WordsOnly = true })
            .Correct("Ребенок еще спит, и все рады.")
            .Should()
            .Be("Ребёнок ещё спит, и все рады.");

    [Theory]
    [InlineData("Я дуже люблю свою країну, бо вона найкраща у світі.")]
    [InlineData("This essay is written in English from start to end.")]
    public void Another_language_gets_one_notice(string text)
    {
        var result = Shared.Checker.Check(text);
        result.Findings.Should().BeEmpty();
        result.Notice.Should().Contain("not seem to be Russian");
    }
}
