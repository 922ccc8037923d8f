using System.Text;
using Morphchecker.Formats;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

public sealed class FileApiTests : IDisposable
{
    private readonly Folder folder = new();

    [Fact]
    public void A_finding_has_the_place_that_suits_its_file()
    {
        FileFinding Last(string name, byte[] bytes) => Shared.WordChecker.CheckBytes(name, bytes).Findings[^1];
        Last("a.pdf", PdfTests.Essay).Should().BeEquivalentTo(new { Page = 2, Cell = (string)null });
        Last("a.xlsx", WorkbookTests.Answers)
            .Should()
            .BeEquivalentTo(
                new
                {
                    Sheet = "Ответы",
                    Cell = "C7",
                    Line = 7,
                }
            );
        Last("a.srt", Encoding.UTF8.GetBytes(MarkupTests.Srt))
            .Should()
            .BeEquivalentTo(
                new
                {
                    Cue = 8,
                    Line = 9,
                    Column = 1,
                }
            );
    }

    [Fact]
    public void Null_arguments_are_refused()
    {
        var file = Shared.WordChecker.CheckBytes("a.txt", []);
        Action[] calls =
        [
            () => Shared.WordChecker.CheckFile(null),
            () => Shared.WordChecker.CheckBytes(null, []),
            () => Shared.WordChecker.CheckBytes("a.txt", null),
            () => file.Save(null),
            () => file.WriteTo(null, "a.txt"),
            () => file.WriteTo(Stream.Null, null),
            () => _ = new CopyOptions { Author = null },
        ];
        calls.Should().AllSatisfy(call => call.Should().Throw<ArgumentNullException>());
    }

    [Fact]
    public void A_text_written_as_a_page_stays_text()
    {
        Call.Run("correct", "--words-only", folder.Add("a.txt", "Это <b>дом</b>.\n"), "-o", folder["a.html"]);
        File.ReadAllText(folder["a.html"]).Should().Contain("<p>Это &lt;b&gt;дом&lt;/b&gt;.</p>");
    }

    [Theory]
    [InlineData("b.pdf", "", "*PDF file cannot be written*")]
    [InlineData("b.srt", "", "*a.md cannot be written in this format*")]
    [InlineData("b.md", "--track", "*need a Word or ODT copy*")]
    [InlineData("b.docx", "--diff", "*b.docx*")]
    public void A_copy_that_cannot_be_is_refused_and_nothing_is_written(string name, string flag, string message)
    {
        string[] flags = flag.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Call.Run(["correct", "--words-only", .. flags, folder.Add("a.md", "Дом"), "-o", folder[name]])
            .ShouldRefuse(message);
        Directory.GetFiles(folder.Path).Should().ContainSingle();
    }

    [Fact]
    public void Copies_never_replace_their_originals()
    {
        folder.Add("a.txt", "Дом");
        Call.Run("correct", folder.Path, "-o", folder.Path).ShouldRefuse("*a.txt: this is an input too*");
    }

    public void Dispose() => folder.Dispose();
}
