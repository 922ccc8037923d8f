namespace Morphchecker.Tests.Lexicon;

public class ParadigmTests
{
    [Theory]
    [InlineData("год", "годы", FormUse.Usual)]
    [InlineData("год", "лет", FormUse.Usual)]
    [InlineData("год", "лета", FormUse.Rare)]
    [InlineData("год", "гг", FormUse.Abbreviation)]
    [InlineData("человек", "человекам", FormUse.Rare)]
    [InlineData("сын", "сыны", FormUse.Variant)]
    [InlineData("вода", "водою", FormUse.Variant)]
    [InlineData("дверь", "дверьми", FormUse.Colloquial)]
    [InlineData("писать", "пиша", FormUse.Rare)]
    [InlineData("трактор", "тракторы", FormUse.Usual)]
    [InlineData("притихнуть", "притихший", FormUse.Usual)]
    public void A_form_says_whether_to_use_it(string word, string form, FormUse use) =>
        Analyzer.Paradigms(word)[0].Forms.First(reading => reading.Word == form).Use.Should().Be(use);

    [Theory]
    [InlineData("год", "plur gent", "лет годов")]
    [InlineData("Санкт-Петербург", "datv", "Санкт-Петербургу")]
    [InlineData("ростов-на-дону", "loct", "Ростове-на-Дону")]
    [InlineData("сша", "gent", "США")]
    [InlineData("школа-интернат", "datv", "школе-интернату")]
    [InlineData("диван-кровать", "ablt", "диваном-кроватью")]
    [InlineData("два-три", "datv", "двум-трём")]
    [InlineData("фитнес-клуб", "loct", "фитнес-клубе")]
    [InlineData("интернет-магазинами", "sing datv", "интернет-магазину")]
    public void A_word_inflects_in_the_parts_that_should_and_keeps_its_capitals(string word, string to, string forms) =>
        Analyzer.Inflect(word, to.Split(' ')).Select(form => form.Word).Should().StartWith(forms.Split(' '));

    [Theory]
    [InlineData("пяти-шести", "пять-шесть", "NUMR")]
    [InlineData("месяцем", "месяц", "NOUN")]
    [InlineData("денег", "деньги", "NOUN")]
    [InlineData("москве", "Москва", "NOUN")]
    public void A_word_is_cited_as_a_dictionary_would(string word, string lemma, string partOfSpeech) =>
        (Analyzer.Analyze(word)[0].Lemma, Analyzer.Analyze(word)[0].Grammemes[0]).Should().Be((lemma, partOfSpeech));

    [Fact]
    public void Homographs_are_told_apart_with_the_commoner_first() =>
        Analyzer.Paradigms("писать").Select(paradigm => paradigm.KeyForms[0]).Should().Equal("пишу", "писаю");

    [Theory]
    [InlineData("исчезнула")]
    [InlineData("бурдячными")]
    [InlineData("сша")]
    public void No_reading_is_listed_twice(string word) =>
        Analyzer
            .Analyze(word)
            .Select(reading => $"{reading.Lemma} {string.Join(',', reading.Grammemes.Order())}")
            .Should()
            .NotBeEmpty()
            .And.OnlyHaveUniqueItems();
}
