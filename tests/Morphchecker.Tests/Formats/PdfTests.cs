using System.IO.Compression;
using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

public class PdfTests
{
    private const string Picture = "q 100 0 0 100 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";

    /// <summary>Paragraphs that run over lines and pages when they are laid out.</summary>
    internal static string[] LongEssay =>
        [
            "Моё сочинение",
            .. Enumerable
                .Range(1, 12)
                .Select(n =>
                    string.Join(
                        ' ',
                        Enumerable.Repeat(
                            $"Я знаю, что в {n} классе дети долго говорили с новой учительницей о Москве.",
                            6
                        )
                    ) + " Вот и всё."
                ),
        ];

    internal static byte[] Essay =>
        Pdf(
            Line(800, "Иванова, сочинение")
                + Line(740, "Моя карова", size: 18)
                + Line(700, "Мы долго говорили с новой")
                + Line(686, "учительницей в нашем уни-")
                + Line(672, "верситете. И я точно знаю")
                + Line(40, "1"),
            Line(800, "Иванова, сочинение") + Line(700, "что это малако.") + Line(660, "Конец") + Line(40, "2")
        );

    [Fact]
    public void Lines_join_into_paragraphs_past_headers_and_page_numbers() =>
        Script
            .Prose("a.pdf", Essay)
            .Should()
            .Be(
                "Моя карова¶Мы долго говорили с новой учительницей в нашем уни-⏎верситете. И я точно знаю что это малако.¶Конец¶Иванова, сочинение"
            );

    [Fact]
    public void A_finding_names_its_page() =>
        Script
            .Places(Document.FromBytes("a.pdf", Essay))
            .Should()
            .Equal("карова: page 1", "знаю что: page 1", "малако: page 2");

    [Fact]
    public void A_scan_is_refused_and_a_scanned_page_is_mentioned()
    {
        Call.Pipe(Pdf(Picture), "check").ShouldRefuse("*no text layer*text recognition*");
        Call.Pipe(Pdf(Line(700, "Это дом."), Picture), "check").Error.Should().Match("*pictures without text*: 2\n");
    }

    [Fact]
    public void A_password_is_asked_to_be_removed()
    {
        string key = new('A', 64);
        string encrypt =
            $"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >> /ID [<AA> <AA>] /Root";
        byte[] file = Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(Essay).Replace("/Root", encrypt));
        Call.Pipe(file, "check").ShouldRefuse("*this file is encrypted*");
    }

    [Fact]
    public void A_stream_that_unpacks_too_large_is_refused() =>
        Document
            .FromBytes("f", Pdf(Line(700, "Дом") + new string(' ', 3_000_000)), new() { MaxUnpackedSize = 2_000_000 })
            .Invoking(Script.Prose)
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("f: *2 MB at most*");

    [Fact]
    public void A_PDF_is_corrected_into_text_but_not_in_place()
    {
        using var folder = new Folder();
        Script.CorrectedText("a.pdf", Essay).Should().Contain("точно знаю,\nчто это молоко.");
        Call.Run("correct", "--in-place", folder.Add("a.pdf", Essay)).ShouldRefuse("*PDF file cannot be written*");
        File.ReadAllBytes(folder["a.pdf"]).Should().Equal(Essay);
    }

    // The codes are those of Windows-1251, which the font maps to Unicode.
    private static string Line(int y, string text, int size = 12) =>
        $"BT /F {size} Tf 50 {y} Td <{string.Concat(text.Select(c => $"{(c >= 'А' ? c - 'А' + 0xC0 : c):X2}"))}> Tj ET\n";

    private static byte[] Pdf(params string[] pages)
    {
        const int FirstPage = 5;
        string kids = string.Join(' ', pages.Select((_, i) => $"{FirstPage + (2 * i)} 0 R"));
        string widths = string.Join(' ', Enumerable.Repeat(600, 224));
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Kids [{kids}] /Count {pages.Length} >>",
            $"<< /Type /Font /Subtype /Type1 /BaseFont /Plain /FirstChar 32 /LastChar 255 /Widths [{widths}] /Encoding /WinAnsiEncoding /ToUnicode 4 0 R /FontDescriptor << /Type /FontDescriptor /FontName /Plain /Flags 32 /FontBBox [0 0 600 800] /ItalicAngle 0 /Ascent 800 /Descent 0 /StemV 80 >> >>",
            Stream(
                "begincmap 1 begincodespacerange <00> <FF> endcodespacerange 2 beginbfrange <20> <7E> <0020> <C0> <FF> <0410> endbfrange endcmap"
            ),
            .. pages.SelectMany(
                (page, i) =>
                    new[]
                    {
                        $"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 842] /Resources << /Font << /F 3 0 R >> >> /Contents {FirstPage + (2 * i) + 1} 0 R >>",
                        Stream(page),
                    }
            ),
        ];
        var file = new StringBuilder("%PDF-1.4\n");
        string table = $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n";
        foreach (var (index, content) in objects.Index())
        {
            table += $"{file.Length:D10} 00000 n \n";
            file.Append(null, $"{index + 1} 0 obj\n{content}\nendobj\n");
        }

        string trailer = $"trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n";
        return Encoding.Latin1.GetBytes(file + table + trailer);
    }

    private static string Stream(string content)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(Encoding.ASCII.GetBytes(content));
        }

        string bytes = Encoding.Latin1.GetString(packed.ToArray());
        return $"<< /Filter /FlateDecode /Length {bytes.Length} >>\nstream\n{bytes}\nendstream";
    }
}
