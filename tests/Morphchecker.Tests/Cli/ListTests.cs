using Morphchecker.Text;

namespace Morphchecker.Tests.Cli;

public class ListTests
{
    [Theory]
    [InlineData("--lines", "auto")]
    [InlineData("--lines", "sentences")]
    [InlineData("--disable", "SPELLING")]
    [InlineData("--input", "markdown")]
    public void The_list_is_what_words_only_finds(string flag, string value)
    {
        const string Piece =
            "В 2024 г. ООН и BBC писали о последного\nуневер-\nситете, КАРОВЕ МОЕЙ и 20-летном Ыване(1). ";
        string text = string.Concat(Enumerable.Repeat(Piece, 2 * Blocks.Size / Piece.Length));
        var found = Call.Pipe(text, "check", "--words-only", "--format", "jsonl", flag, value).Json;
        Call.Pipe(text, "check", "--list", flag, value)
            .Lines.Should()
            .NotBeEmpty()
            .And.Equal(found.Select(finding => Hyphenation.Join((string)finding["text"])));
    }
}
