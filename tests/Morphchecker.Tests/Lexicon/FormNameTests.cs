using Morphchecker.Lexicon;

namespace Morphchecker.Tests.Lexicon;

public class FormNameTests
{
    [Theory]
    [InlineData("NOUN,femn plur,gent", "genitive plural", "родительный падеж множественного числа")]
    [InlineData("ADJF femn,sing,datv", "dative feminine", "дательный падеж женского рода")]
    [InlineData("VERB,perf sing,1per,futr", "first person singular", "1-е лицо единственного числа")]
    [InlineData("VERB femn,sing,past", "feminine past tense", "прошедшее время женского рода")]
    [InlineData("COMP", "comparative", "сравнительная степень")]
    [InlineData(
        "NOUN sing,gent|NOUN sing,accs",
        "genitive or accusative singular",
        "родительный или винительный падеж единственного числа"
    )]
    [InlineData(
        "NOUN sing,gent|NOUN plur,nomn",
        "genitive singular or nominative plural",
        "родительный падеж единственного числа или именительный падеж множественного числа"
    )]
    [InlineData(
        "ADJF masc,sing,datv|ADJF neut,sing,datv",
        "dative masculine or neuter",
        "дательный падеж мужского рода или среднего рода"
    )]
    public void Forms_are_named_as_in_a_textbook(string tags, string english, string russian)
    {
        var name = FormNames.Of(tags.Split('|').Select(Grams.Parse));
        name.In(Language.English).Should().Be(english);
        name.In(Language.Russian).Should().Be(russian);
    }

    [Fact]
    public void A_russian_name_is_declined() =>
        FormNames
            .Just(Gram.Datv | Gram.Plur, NameCase.Prepositional)
            .In(Language.Russian)
            .Should()
            .Be("дательном падеже множественного числа");
}
