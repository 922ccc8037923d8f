using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Tests.Text;

public class TextDecoderTests
{
    public static TheoryData<string, bool> Encodings =>
        new()
        {
            { "utf-8", false },
            { "utf-8", true },
            { "utf-16le", true },
            { "utf-16le", false },
            { "utf-16be", true },
            { "utf-16be", false },
            { "windows-1251", false },
            { "koi8-r", false },
            { "cp866", false },
            { "gb2312", false },
            { "shift_jis", false },
            { "ks_c_5601-1987", false },
        };

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Even_a_short_text_is_read_in_its_own_encoding(string name, bool marked)
    {
        foreach (
            string text in (string[])
                [
                    "последного",
                    "Привет!",
                    "Я живу в этот городе.\r\n",
                    "МОСКВА - СТОЛИЦА",
                    new string(' ', 70_000) + "слово",
                ]
        )
        {
            var encoding = EncodingDetector.ByName(name);
            Read(encoding.GetBytes((marked ? "\uFEFF" : "") + text)).Should().Be(text);
        }
    }

    [Theory]
    [InlineData("255044462D312E34", "*PDF*")]
    [InlineData("D0CF11E0A1B11AE1", "*.doc*save it as .docx*")]
    [InlineData("89504E470D0A1A0A", "*picture*")]
    [InlineData("7F454C4602010100FFEE1290AB", "*not a text file*")]
    public void What_is_not_text_is_named(string hex, string message) =>
        FluentActions
            .Invoking(() => Read(Convert.FromHexString(hex)))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("f: " + message);

    [Fact]
    public void Damaged_utf8_is_refused_with_its_line() =>
        FluentActions
            .Invoking(() => Read([.. "первая строка\nвторая "u8, 0xFF, .. " строка"u8]))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("f:2: *not valid utf-8*");

    [Fact]
    public void Any_line_end_ends_a_line()
    {
        using var decoder = new TextDecoder(new MemoryStream(Encoding.UTF8.GetBytes("а\r\nб\rв\n\nг")), "f");
        decoder.Lines().Should().Equal("а", "б", "в", "", "г");
    }

    private static string Read(byte[] bytes)
    {
        using var decoder = new TextDecoder(new MemoryStream(bytes), "f");
        return decoder.ReadToEnd();
    }
}
