using CsCheck;
using Morphchecker.Text;

namespace Morphchecker.Tests.Text;

public class TokenizerTests
{
    [Theory]
    [InlineData("Кто-то| |пришёл|,| |да|?")]
    [InlineData("молоко\u0301| |и| |сло\u00ADво|...")]
    [InlineData("«|5-й|»| |3,5| |12:30|.")]
    [InlineData("(|example.com/а|)|,| |ivan@example.com|.")]
    [InlineData("имя|/|фамилия|😀|д'Артаньян")]
    public void Tokens_end_at_the_bars(string sample) =>
        Tokenizer.Words(sample.Replace("|", "")).Should().Equal(sample.Split('|').Where(token => token != " "));

    [Theory]
    [InlineData("Он пришёл. |Она ушла! |«Почему?» |Не знаю.")]
    [InlineData("Это сказал А. С. Пушкин на ул. Мира в 1830 г. летом.")]
    [InlineData("Заголовок\n|текст")]
    public void Sentences_end_at_the_bars(string sample)
    {
        string text = sample.Replace("|", "");
        SentenceSplitter
            .Split(text)
            .Select(tokens => text[tokens[0].Start..tokens[^1].End])
            .Should()
            .Equal(sample.Split('|', StringSplitOptions.TrimEntries));
    }

    [Theory]
    [InlineData("ЁЖИК", "ежик")]
    [InlineData("мои\u0306", "мой")]
    [InlineData("по\u0301сле\u200B", "после")]
    [InlineData("мaмa", "мама")]
    public void Ways_of_typing_a_word_share_a_key(string typed, string key) => Letters.Key(typed).Should().Be(key);

    [Fact]
    public void Tokens_cover_all_that_is_visible_in_order() =>
        Gen.String[Gen.Char["аяёЁaz09 \n-.,@#'’:/\u0301\u00AD\uD83D\uDE00"], 0, 30]
            .ForAll(5000, text =>
            {
                int done = 0;
                foreach (var token in Tokenizer.Split(text).Append(new Token(text.Length, 1, TokenKind.Symbol)))
                {
                    token.Length.Should().BePositive();
                    text[done..token.Start].Replace("\u00AD", "").Trim().Should().BeEmpty();
                    done = token.End;
                }
            });

    [Fact]
    public void Blocks_concatenate_to_the_text()
    {
        foreach (
            string text in (string[])
                [
                    string.Concat(Shared.Texts(4000)),
                    new string('я', 100_000),
                    string.Concat(Enumerable.Repeat("😀", 50_001)),
                ]
        )
        {
            var blocks = Blocks.Read(new StringReader(text)).ToList();
            string.Concat(blocks).Should().Be(text);
            blocks
                .Should()
                .HaveCountGreaterThan(1)
                .And.OnlyContain(block => block.Length <= Blocks.Size && !char.IsLowSurrogate(block[0]));
        }
    }
}
