using System.Text;
using Morphchecker.Formats;
using Morphchecker.Formats.Documents;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

public class OfficeReadingTests
{
    public static TheoryData<string, string, string> Word => Cases([.. WordSamples.Constructs, .. WordSamples.Revised]);

    public static TheoryData<string, string, string> Odt => Cases(OdtSamples.Constructs);

    public static TheoryData<string> Archives => ["docx", "odt", "xlsx"];

    [Theory]
    [MemberData(nameof(Word))]
    public void Word_is_read_as_it_is_shown(string xml, string prose, string corrected)
    {
        byte[] file = WordSamples.Of([xml]);
        Script.Prose("a.docx", file).Should().Be(prose);
        Script.CorrectedText("a.docx", file).Should().Be(corrected + "\n");
    }

    [Theory]
    [MemberData(nameof(Odt))]
    public void ODT_is_read_as_it_is_shown(string xml, string prose, string corrected)
    {
        byte[] file = OdtSamples.Of([xml]);
        Script.Prose("a.odt", file).Should().Be(prose);
        Script.CorrectedText("a.odt", file).Should().Be(corrected + "\n");
    }

    [Fact]
    public void Deleted_ODT_text_is_absent_and_a_pending_insertion_is_not_changed() =>
        Script
            .CorrectedText("a.odt", OdtSamples.WithRevisions)
            .Should()
            .Be("Я иду к врачу, карова. Это молоко.\nОн студент.\n");

    [Theory]
    [InlineData("docx")]
    [InlineData("odt")]
    public void A_finding_outside_the_body_names_its_part(string kind) =>
        Script
            .Places(Document.FromBytes($"a.{kind}", Sample(kind)))
            .Should()
            .Contain(["карова: footnote", "карова: text box", "малако: header", "руский: "]);

    [Fact]
    public void A_soft_break_in_Word_does_not_end_the_sentence() =>
        Call.Pipe(WordSamples.Of(["[Книги, которые лежат на]<w:r><w:br/></w:r>[столе, принадлежат мне.]"]), "check")
            .Status.Should()
            .Be(0);

    [Fact]
    public void Text_that_is_left_out_is_mentioned() =>
        Shared
            .WordChecker.CheckBytes("a.docx", WordSamples.Of(["[noProof|Это карова.]"]))
            .Notices.Should()
            .ContainSingle()
            .Which.Should()
            .StartWith("2 words are marked as \"do not check\"");

    [Theory]
    [MemberData(nameof(Archives))]
    public void The_content_overrules_the_name(string kind) =>
        Script.Prose("essay.doc", Sample(kind)).Should().Be(Script.Prose($"essay.{kind}", Sample(kind)));

    [Theory]
    [MemberData(nameof(Archives))]
    public void An_archive_that_unpacks_too_large_is_refused(string kind)
    {
        byte[] file = Zip.Of([.. Zip.Parts(Sample(kind)), ("picture.bmp", new string(' ', 3_000_000))]);
        var document = Document.FromBytes("f", file, new() { MaxUnpackedSize = 2_000_000 });
        document.Invoking(Script.Prose).Should().Throw<MorphcheckerException>().WithMessage("f: *2 MB at most*");
    }

    [Fact]
    public void A_large_picture_is_never_held_in_memory()
    {
        const int Size = 40_000_000;
        byte[] file = Zip.Of([.. Zip.Parts(WordSamples.Tracking), ("word/media/picture.bmp", new string(' ', Size))]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        byte[] copy = Script.Copy("a.docx", file);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(Size / 10);
        Zip.Parts(copy).Should().Contain(part => part.Text.Length == Size);
    }

    [Fact]
    public void A_manifest_that_is_not_well_formed_does_not_hide_the_text() =>
        Script.Prose("a.odt", OdtSamples.Of(["Дом"], entry: "<old:entry/>")).Should().Be("Дом");

    [Fact]
    public void A_part_that_is_larger_than_it_declares_is_not_unpacked()
    {
        const int DeclaredSizeAt = 24;
        byte[] file = OdtSamples.Of([new string('а', 1_000_000)]);
        int name = file.AsSpan().LastIndexOf("content.xml"u8);
        int record = file.AsSpan(0, name).LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.GetBytes(1000).CopyTo(file, record + DeclaredSizeAt);
        Call.Pipe(file, "check").ShouldRefuse("*or a damaged one*");
    }

    [Fact]
    public void XML_nested_too_deeply_is_refused()
    {
        string nested = string.Concat(
            Enumerable.Repeat("<text:span>", 300).Concat(Enumerable.Repeat("</text:span>", 300))
        );
        Call.Pipe(OdtSamples.Of([nested]), "check").ShouldRefuse("*content.xml is nested more than 200 levels*");
    }

    [Fact]
    public void An_encrypted_file_is_told_from_an_old_one()
    {
        byte[] container = new byte[1024];
        Convert.FromHexString("D0CF11E0A1B11AE1").CopyTo(container, 0);
        container[0x1E] = 9;
        Call.Pipe(container, "check").ShouldRefuse("*old Word or Excel file*save it as .docx*");
        Encoding.Unicode.GetBytes("EncryptedPackage").CopyTo(container, 640);
        Call.Pipe(container, "check").ShouldRefuse("*this file is encrypted*");
        Call.Pipe(OdtSamples.Of([], entry: "<manifest:encryption-data/>"), "check", "--lang", "ru")
            .ShouldRefuse("стандартный ввод: этот файл зашифрован*");
    }

    [Theory]
    [MemberData(nameof(Archives))]
    public void A_file_that_is_cut_short_is_called_damaged(string kind) =>
        Call.Pipe(Sample(kind)[..^100], "check", "--input", kind)
            .ShouldRefuse($"*or a damaged one*save it again as .{kind}");

    [Fact]
    public void A_file_that_changed_after_the_check_is_not_marked()
    {
        using var folder = new Folder();
        var file = Shared.WordChecker.CheckFile(folder.Add("a.docx", WordSamples.Tracking));
        folder.Add("a.docx", WordSamples.WithRevisions);
        file.Invoking(stale => stale.Save(folder["b.docx"]))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("*has changed*");
        File.Exists(folder["b.docx"]).Should().BeFalse();
    }

    internal static byte[] Sample(string kind) =>
        kind switch
        {
            "docx" => WordSamples.Everything,
            "odt" => OdtSamples.Everything,
            _ => WorkbookTests.Answers,
        };

    private static TheoryData<string, string, string> Cases((string Xml, string Prose, string Corrected)[] samples)
    {
        var cases = new TheoryData<string, string, string>();
        Array.ForEach(samples, sample => cases.Add(sample.Xml, sample.Prose, sample.Corrected));
        return cases;
    }
}
