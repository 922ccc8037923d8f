using Morphchecker.Grammar;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Tests.Grammar;

public class RewriterTests
{
    [Theory]
    [InlineData("Я живу Москве.", "Insert", 2, "в", "Я живу в Москве.")]
    [InlineData("Субботу мы отдыхаем.", "Insert", 0, "в", "В субботу мы отдыхаем.")]
    [InlineData("Москве холодно.", "Insert", 0, "в", "В Москве холодно.")]
    [InlineData("Я ЖИВУ МОСКВЕ.", "Insert", 2, "в", "Я ЖИВУ В МОСКВЕ.")]
    [InlineData("В летом жарко.", "Delete", 0, "", "Летом жарко.")]
    [InlineData("Он звонит к\nбрату.", "Delete", 2, "", "Он звонит\nбрату.")]
    [InlineData("Он купил что\nто новое.", "Join", 2, "что-то", "Он купил\nчто-то новое.")]
    [InlineData("Кто - то пришёл.", "Join", 0, "кто-то", "Кто-то пришёл.")]
    [InlineData("Я нравится чай.", "Replace", 0, "мне", "Мне нравится чай.")]
    [InlineData("Спроси, Иван придёт.", "Replace", 1, "ли", "Спроси, ли придёт.")]
    public void A_change_keeps_capitals_and_line_breaks(
        string text,
        string kind,
        int at,
        string words,
        string result
    ) => Rewritten(text, new Change(Enum.Parse<ChangeKind>(kind), at, words)).Should().Be(result);

    [Theory]
    [InlineData("Я знаю\nчто он тут.", "Comma", "Я знаю,\nчто он тут.")]
    [InlineData("Мой дом, это крепость.", "Dash", "Мой дом — это крепость.")]
    [InlineData("Мой брат,\n  работает тут.", "None", "Мой брат\n  работает тут.")]
    public void A_mark_keeps_the_white_space(string text, string mark, string result) =>
        Rewritten(text, new Change(ChangeKind.Mark, 2) { Mark = Enum.Parse<Gap>(mark) }).Should().Be(result);

    private static string Rewritten(string text, Change change)
    {
        var sentence = new Sentence(Resources.Default, text, [.. Tokenizer.Split(text)]);
        var splices = new Rewriter(strictYo: false, tokenized: false).Splices(sentence, [change]);
        return Splice.Apply(text, 0, text.Length, splices);
    }
}
