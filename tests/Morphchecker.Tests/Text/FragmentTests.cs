namespace Morphchecker.Tests.Text;

public class FragmentTests
{
    [Theory]
    [InlineData("Нужны одно-, двух- или трехкомнатные квартиры.")]
    [InlineData("Уважаемый(-ая) студент(-ка), я был(а) рад(а).")]
    [InlineData("Друг пришёл/ла, чтобы (по)читать и пр(е/и)бывать.")]
    [InlineData("П-п-привет, я н-не з-знаю. Да-а-а, о-очень хорошо.")]
    [InlineData("Читай по слогам: мо-ло-ко.")]
    [InlineData("Я хотел сказ… Нет, ничего.")]
    [InlineData("Я живу в Москв.. и учусь в школ__.")]
    [InlineData("Вставьте: м_локо, с…бака, к*рова, д...рога, ..кзамен.")]
    [InlineData("Я живу в ___ (Москва).")]
    [InlineData("Это глаг. сов. вида в прош. времени, а то существит. среднего рода.")]
    [InlineData("Суффикс -ник, корень -лож- и приставка пре- важны.")]
    [InlineData("Я читаю кни`гу и пью молоко´ до´ма.")]
    [InlineData("Мы плыли на «Титаник»е и писали на C++е.")]
    [InlineData("Передайте данные \uFFFCу и двум \uFFFC-ам.")]
    [InlineData("Это 20-летний юбилей, 5%-ный раствор, IT-шники с SMS-ками.")]
    public void What_is_no_whole_word_is_not_judged(string text) =>
        Shared.WordChecker.Check(text).Findings.Should().BeEmpty();

    [Theory]
    [InlineData("Я ЛЮБЛЮ МАЛАКО.", "МАЛАКО", "МОЛОКО")]
    [InlineData("Это 30-летный дом.", "летный", "летний")]
    [InlineData("Это моя HTML-строница.", "строница", "страница")]
    [InlineData("Это сабака(большая).", "сабака", "собака")]
    [InlineData("Там сабака... Или нет?", "сабака", "собака")]
    [InlineData("Это саба´ка.", "саба´ка", "собака")]
    public void A_word_in_an_unusual_setting_is_checked(string text, string wrong, string right) =>
        Shared.WordChecker.Check(text).Findings.Select(f => (f.Text, f.Suggestions[0])).Should().Equal((wrong, right));

    [Theory]
    [InlineData("Аз съм студент и живея в София.")]
    [InlineData("Ја сам студент и живим у Београду.")]
    [InlineData("Я жыву ў Мінску і вельмі\nлюблю свой горад.")]
    public void A_related_language_gets_one_notice(string text)
    {
        var result = Shared.WordChecker.Check(text);
        result.Findings.Should().BeEmpty();
        result.Notice.Should().Contain("not seem to be Russian");
    }

    [Fact]
    public void Russian_with_many_errors_is_still_russian() =>
        Shared.WordChecker.Check("Мая сабака ачень балшая.").Findings.Should().HaveCountGreaterThan(2);
}
