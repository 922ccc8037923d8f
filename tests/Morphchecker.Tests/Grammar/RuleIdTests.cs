using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tests.Grammar;

/// <summary>What each released id means, through the whole checker.</summary>
public class RuleIdTests
{
    [Theory]
    [InlineData("INFLECTION", "Он ждал до [последного>последнего] дня.")]
    [InlineData("INFLECTION", "Я часто [рисоваю>рисую] цветы.")]
    [InlineData("INFLECTION", "Мы говорили об [экзамени>экзамене].")]
    [InlineData("DERIVATION", "Это очень [глупные>глупые] вопросы.")]
    [InlineData("SPELLING", "На лугу стоит [карова>корова].")]
    [InlineData("SPELLING", "Я [немогу>не могу] прийти.")]
    [InlineData("YO", "У дома растёт [бёреза>берёза].")]
    [InlineData("LATIN_LETTER", "Моя [мaма>мама] работает в школе.")]
    [InlineData("CONFUSED_WORD", "Он может [быт>быть] дома.")]
    [InlineData("CONFUSED_WORD", "[Патом>Потом] мы пошли домой.")]
    [InlineData("SPACING", "Он [что то>что-то] сказал.")]
    [InlineData("SPACING", "Я опоздал [из за>из-за] дождя.")]
    [InlineData("CAPITAL", "Мы давно живём в [москве>Москве].")]
    [InlineData("CASE", "У меня пять [книга>книг].")]
    [InlineData("CASE", "Я иду к [врача>врачу].")]
    [InlineData("CASE", "Она помогает [маму>маме].")]
    [InlineData("NUMBER", "Это один из лучших [фильма>фильмов] года.")]
    [InlineData("MODIFIER_AGREEMENT", "Я живу в [этот>этом] городе.")]
    [InlineData("MODIFIER_AGREEMENT", "В статье описана цель [нашего>нашей] работы.")]
    [InlineData("SUBJECT_AGREEMENT", "Они [идет>идут] домой.")]
    [InlineData("SUBJECT_AGREEMENT", "Вчера моя сестра [купил>купила] машину.")]
    [InlineData("TSYA", "Нужно отдыхать и [учится>учиться].")]
    [InlineData("TSYA", "Он [учиться>учится] в школе.")]
    [InlineData("WORD_FORM", "Я хочу [читаю>читать] эту книгу.")]
    [InlineData("ASPECT", "Завтра я буду [прочитать>читать] эту книгу.")]
    [InlineData("REFLEXIVE", "Она [вернула>вернулась] из отпуска вчера.")]
    [InlineData("REFLEXIVE", "Он [закрылся>закрыл] дверь на ключ.")]
    [InlineData("PREPOSITION", "Мы были [в>на] рынке.")]
    [InlineData("PREPOSITION", "Она учится [на>в] школе.")]
    [InlineData("PREPOSITION_SHAPE", "Я думаю [о>об] экзамене.")]
    [InlineData("PREPOSITION_SHAPE", "Он пришёл [с>со] своим другом.")]
    [InlineData("PREPOSITION_SHAPE", "Приходи [к>ко] мне [в>во] вторник.")]
    [InlineData("COMMA_CLAUSE", "Я [знаю>знаю,] что он придёт.")]
    [InlineData("COMMA_CLAUSE", "Это [дом>дом,] в котором я живу.")]
    [InlineData("COMMA_MISSING", "К [сожалению>сожалению,] я не смогу прийти.")]
    [InlineData("COMMA_NEEDLESS", "В этом [году,>году] мы поедем на море.")]
    [InlineData("DASH", "[Дружба>Дружба —] это самое главное в жизни.")]
    public void An_id_is_found_and_can_be_switched_off(string id, string sample)
    {
        string wrong = Sample.Wrong(sample);
        var findings = Shared.Checker.Check(wrong).Findings;
        Checker
            .Apply(wrong, findings.Select(finding => finding with { IsConfident = true }))
            .Should()
            .Be(Sample.Right(sample));
        findings.Should().OnlyContain(finding => finding.Rule == id && finding.Topics.Count > 0);
        Shared.Checker.With(new CheckerOptions { DisabledRules = [id] }).Check(wrong).Findings.Should().BeEmpty();
    }

    [Theory]
    [InlineData("Ребенок еще спит.")]
    [InlineData("Они пользуются интернет-магазинами.")]
    [InlineData("Об этом писал Гринвуд.")]
    [InlineData("У дома растет береза.")]
    [InlineData("Ему нравится удалёнка.")]
    [InlineData("Он купил iPhone.")]
    [InlineData("Началась избирательная кампания.")]
    [InlineData("Он сказал, что то письмо пришло вчера.")]
    [InlineData("Он изучает русский язык.")]
    [InlineData("Это было в 1990 г. летом.")]
    [InlineData("У неё новых книг нет.")]
    [InlineData("Нож сделан из стали.")]
    [InlineData("Я выпил чаю.")]
    [InlineData("Летом мы ходили в горах.")]
    [InlineData("Папу зовут Иван, а маму — Ольга.")]
    [InlineData("Укажите верные имя/фамилию/отчество.")]
    [InlineData("Мы стали друзьями.")]
    [InlineData("Его друзья пришли.")]
    [InlineData("Вместе с братом от этой поездки пришлось отказаться.")]
    [InlineData("Брат и сестра пришли домой.")]
    [InlineData("Женя пришёл домой.")]
    [InlineData("Профессор Смит прочитала лекцию.")]
    [InlineData("Он учится и работает.")]
    [InlineData("Я хочу читать эту книгу.")]
    [InlineData("Завтра я прочитаю эту книгу.")]
    [InlineData("Мы должны будем прочитать эту книгу.")]
    [InlineData("Учитель начинает урок.")]
    [InlineData("Мы были в магазине.")]
    [InlineData("Изменения в рынке труда заметны.")]
    [InlineData("На рынке продают овощи.")]
    [InlineData("Он ударился об стену.")]
    [InlineData("Я думаю о Европе.")]
    [InlineData("Это сделано во имя мира.")]
    [InlineData("Мне тоже нужно идти домой.")]
    [InlineData("Я приду, даже если будет дождь.")]
    [InlineData("Он только что пришёл.")]
    [InlineData("Вчера вечером мы гуляли в парке.")]
    [InlineData("Во-первых, это дорого.")]
    [InlineData("В этом году, я думаю, мы поедем на море.")]
    [InlineData("Он студент.")]
    [InlineData("Я не помню, где то кафе.")]
    [InlineData("Он хорошо разбирается в рынке.")]
    [InlineData("Этот приём известен как правило трёх.")]
    public void A_right_sentence_has_no_finding(string sentence) =>
        Shared
            .Checker.Check(sentence)
            .Findings.Select(finding => $"{finding.Text}: {finding.Message}")
            .Should()
            .BeEmpty();
}
