using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

public class RtfTests
{
    private const string Head =
        @"{\rtf1\ansi\ansicpg1252\deff0{\fonttbl{\f0\fcharset204 Times;}{\f1\fcharset0 Arial;}{\f2\fcharset134 SimSun;}}{\info{\title карова}}\f0 ";

    internal static string Essay =>
        Rtf(@"Я {\b знаю} что это \i карова\i0  и очень очень руский чай.{\footnote малако}\par");

    [Theory]
    [InlineData(@"Это {\b ка}рова.\par Я знаю\line что да.", "Это карова.¶Я знаю⏎что да.")]
    [InlineData(@"\uc1\u1082?\u1072\'3f\uc0\u1088 \u1086 {\uc2\u1074\'3f\'3f}а", "карова")]
    [InlineData(@"{\f1 caf\'e9} {\f2\'a7\'dc\'a7\'d1}рова", "café карова")]
    [InlineData(@"кто\~то \{малако\} \emdash  да", "кто\u00A0то {малако} — да")]
    [InlineData(@"Это {\v малако }{\deleted малако }{\*\unknown малако}{\pict\bin2 }{}карова", "Это карова")]
    [InlineData(@"{\noproof карова} и {\lang1059 малако} и {\object малако}ом", "▢ и ▢ и ▢ом")]
    [InlineData(@"{\header Вверху\par}Я знаю{\*\footnote карова} что да.", "Я знаю что да.¶Вверху¶карова")]
    [InlineData(@"{\field{\*\fldinst HYPERLINK ""малако""}{\fldrslt карова}}\cell малако\cell\row", "карова¶малако")]
    [InlineData(@"Вот.{\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt карова}}{\shprslt карова}}", "Вот.¶карова")]
    public void Text_is_read_and_corrected_in_its_own_bytes(string body, string prose)
    {
        byte[] file = Encoding.ASCII.GetBytes(Rtf(body));
        Script.Prose("a.rtf", file).Should().Be(prose);
        byte[] copy = Script.Copy("a.rtf", file);
        Script
            .CorrectedText("a.rtf", file)
            .Should()
            .Be(
                string.Concat(Document.FromBytes("a.rtf", copy).Read().Select(block => block.Source))
                    .Replace('\u2028', '\n')
            );
        Encoding.ASCII.GetString(copy).Should().StartWith(Rtf("")[..^1]);
    }

    [Fact]
    public void A_file_that_is_cut_short_is_called_damaged() =>
        Call.Pipe(Essay[..^5], "check").ShouldRefuse("*not an RTF file, or a damaged one*");

    // Russian letters become the bytes of Windows-1251.
    private static string Rtf(string body) =>
        string.Concat($"{Head}{body}}}".Select(c => c is >= 'А' and <= 'я' ? $@"\'{c - 'А' + 0xC0:x2}" : $"{c}"));
}
