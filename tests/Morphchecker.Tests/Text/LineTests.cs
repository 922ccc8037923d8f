using CsCheck;
using Morphchecker.Text;

namespace Morphchecker.Tests.Text;

public class LineTests
{
    [Theory]
    [InlineData("Книги, которые лежат на\nстоле, мои.")]
    [InlineData("Мы говорили с новой\r\nучительницей.")]
    [InlineData("Мы живём в\nМоскве.")]
    [InlineData("Вчера вечером мы очень долго говорили с другом\nИваном о жизни.")]
    [InlineData("Это написал поэт А. С.\nПушкин в 1830 году. |Так-то.")]
    [InlineData("Он пришёл.\n|Она ушла.")]
    [InlineData("Это я. |Он ушёл в 1990 г. |Мы остались.")]
    [InlineData("Мой любимый город\n|Москва стоит на реке.")]
    [InlineData("Как я провёл это лето у бабушки в деревне\n|Летом было жарко.")]
    [InlineData("Купить:\n|- молоко\n|- свежий хлеб\n|- яблоки.")]
    [InlineData("кошка\n|собака\n|корова")]
    [InlineData("я люблю читать книги\n|он живёт в деревне\n|мы идём домой")]
    [InlineData("Над тихой речкой поднимался белый пар,\n|Москва спала, не зажигая света,\n|И дворник шёл.")]
    [InlineData("Мы гуляли по\n\n|городу.")]
    [InlineData("Мы гуляли по\u2029|городу.")]
    public void The_text_decides_what_a_line_break_is(string sample) => Ends(sample, LineBreaks.Auto);

    [Theory]
    [InlineData("Мы гуляли по\n|городу в универ-\n|ситете.", LineBreaks.Sentences)]
    [InlineData("Мой город\nМосква.\n\n|кошка\nсобака", LineBreaks.Wrapped)]
    public void The_user_can_say_it_outright(string sample, LineBreaks lines) => Ends(sample, lines);

    [Theory]
    [InlineData("Он работает в универ-\nситете.", null)]
    [InlineData("Кто-\nто приехал из-\nза дождя в Санкт-\nПетербург.", null)]
    [InlineData("Тут семи-\nи восьмилетние дети.", null)]
    [InlineData("Это библеа-\nтека.", "Это библио-\nтека.")]
    [InlineData("Это библио-\r\n  текка.", "Это библио-\r\n  тека.")]
    [InlineData("Я живу в боль-\nшой городе.", "Я живу в боль-\nшом городе.")]
    public void A_word_over_a_line_end_is_whole_and_keeps_its_break(string text, string? right) =>
        Shared
            .Checker.Check(text)
            .Findings.Select(finding => text.Replace(finding.Text, finding.Suggestions[0]))
            .Should()
            .Equal(right is null ? [] : [right]);

    [Fact]
    public void Blocks_end_where_sentences_do()
    {
        string[] words = ["мы", "гуляли", "по", "Москве", "городу,", "ул.", "Он", "ушёл.", "универ-\nситет", "- да"];
        string[] gaps = [" ", " ", " ", " ", "\n", "\r\n"];
        var piece = Gen.Select(Gen.Int[0, words.Length - 1], Gen.Int[0, gaps.Length - 1], (word, gap) =>
            words[word] + gaps[gap]
        );
        Gen.Select(piece.Array[15_000], Gen.Int[0, 2].Select(mode => (LineBreaks)mode))
            .ForAll(6, sample =>
            {
                string text = string.Concat(sample.Item1);
                var blocks = Blocks.Read(new StringReader(text)).ToList();
                blocks.Should().HaveCountGreaterThan(1);
                blocks
                    .SelectMany(block => Sentences(block, sample.Item2))
                    .Should()
                    .Equal(Sentences(text, sample.Item2));
            });
    }

    private static void Ends(string sample, LineBreaks lines) =>
        Sentences(sample.Replace("|", ""), lines).Should().Equal(sample.Split('|', StringSplitOptions.TrimEntries));

    private static IEnumerable<string> Sentences(string text, LineBreaks lines) =>
        SentenceSplitter
            .Split(text, new LineEnds(lines, word => word is "Москва" or "Москве" or "Иваном" or "Пушкин"))
            .Select(tokens => text[tokens[0].Start..tokens[^1].End]);
}
