using System.Text;

namespace Morphchecker.Tests.Editors;

public class HunspellFileTests
{
    [Theory]
    [InlineData("microsoft-cp1251", 1251)]
    [InlineData("CP1251", 1251)]
    [InlineData("KOI8-R", 20866)]
    [InlineData("koi8u", 21866)]
    [InlineData("ISO8859-5", 28595)]
    public void A_dictionary_is_read_in_the_encoding_that_it_names(string name, int codePage)
    {
        using var folder = new Folder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        folder.Add("ru.aff", encoding.GetBytes($"SET {name}\r\nSFX A Y 1\r\nSFX A 0 ами .\r\n"));
        string path = folder.Add("ru.dic", encoding.GetBytes("1\r\nшмяклер/A\r\n"));
        new Checker(new CheckerOptions { HunspellPath = path }).IsCorrect("шмяклерами").Should().BeTrue();
    }

    [Theory]
    [InlineData("шмёклер")]
    [InlineData("шмеклер")]
    [InlineData("трёхшмёклер")]
    public void A_word_listed_only_with_yo_is_known_either_way(string word)
    {
        using var folder = new Folder();
        folder.Add("ru.aff", "SET UTF-8\n");
        string path = folder.Add("ru.dic", "2\nшмёклер\nтрёхшмёклер\n");
        Shared.Checker.IsCorrect(word).Should().BeFalse();
        new Checker(new CheckerOptions { HunspellPath = path }).IsCorrect(word).Should().BeTrue();
    }

    [Theory]
    [InlineData("зюзябра/кошка", "зюзябра зюзябрами зюзябры", "зюзябри")]
    [InlineData("шмякель/тетрадь", "шмякелью шмякели", "шмякелем")]
    [InlineData("шмякель/учитель", "шмякелем шмякеля", "шмякелью")]
    [InlineData("зюзяка/мама", "зюзяки", "зюзякы")]
    [InlineData("зюзябро/метро", "зюзябро", "зюзябром")]
    [InlineData("шмяклер/A", "шмяклер шмяклерами", "шмяклерамы")]
    [InlineData("*стол", "столица", "столами стол Стол")]
    [InlineData("*столами", "стол", "столами")]
    [InlineData("/ * */", "стол", "шмяклер")]
    public void A_personal_list_has_models_and_bans(string entry, string right, string wrong)
    {
        var checker = new Checker(new CheckerOptions { UserWords = [entry], WordsOnly = true });
        var findings = checker.Check($"{right} {wrong}".Replace(" ", ".\n")).Findings;
        findings.Select(finding => finding.Text).Should().Equal(wrong.Split(' '));
    }

    [Fact]
    public void A_forbidden_word_is_reported_but_never_replaced() =>
        new Checker(new CheckerOptions { UserWords = ["*стол"] })
            .Check("Это мой стол, а это твой.")
            .Findings.Should()
            .ContainSingle()
            .Which.Suggestions.Should()
            .BeEmpty();

    [Fact]
    public void A_forbidden_word_is_not_suggested() =>
        new Checker(new CheckerOptions { UserWords = ["*корова"] })
            .Suggest("карова")
            .Suggestions.Should()
            .NotContain(suggestion => suggestion.Word == "корова");
}
