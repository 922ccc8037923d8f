using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;
using Document = Morphchecker.Formats.Documents.Document;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace Morphchecker.Tests.Cli;

public sealed class WordFileTests : IDisposable
{
    private readonly Folder folder = new();

    [Fact]
    public void Findings_become_comments_and_formatting_stays()
    {
        Call.Run("check", folder.Add("essay.docx", Essay()), "--comments", folder["marked.docx"]).Status.Should().Be(1);
        using var marked = WordprocessingDocument.Open(folder["marked.docx"], false);
        var body = marked.MainDocumentPart.Document.Body;
        new OpenXmlValidator().Validate(marked).Should().BeEmpty();
        marked
            .MainDocumentPart.WordprocessingCommentsPart.Comments.Select(comment => comment.InnerText)
            .Should()
            .SatisfyRespectively(
                first => first.Should().Contain("последнего"),
                second => second.Should().Contain("идут")
            );
        body.Descendants<CommentRangeStart>()
            .Select(start =>
                string.Concat(start.ElementsAfter().TakeWhile(e => e is not CommentRangeEnd).Select(e => e.InnerText))
            )
            .Should()
            .Equal("последного", "идет");
        (body.InnerText, Bold(body)).Should().Be(("Он ждал до последного дня.Они идет домой.", "ного дня"));
    }

    [Fact]
    public void Corrections_keep_the_formatting()
    {
        string path = folder.Add("essay.docx", Essay());
        Call.Run("correct", "--in-place", path).Status.Should().Be(0);
        using var corrected = WordprocessingDocument.Open(path, false);
        var body = corrected.MainDocumentPart.Document.Body;
        (body.InnerText, Bold(body)).Should().Be(("Он ждал до последнего дня.Они идут домой.", "него дня"));
    }

    [Fact]
    public void A_file_that_unpacks_too_large_is_refused() =>
        FluentActions
            .Invoking(() =>
                Document
                    .FromBytes("f", Essay(new string(' ', 3_000_000)), new() { MaxUnpackedSize = 2_000_000 })
                    .Read()
                    .ToList()
            )
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("f: *2 MB at most*");

    [Fact]
    public void A_mutated_file_is_read_or_refused()
    {
        var (random, essay) = (new Random(1), Essay());
        for (int i = 0; i < 200; i++)
        {
            Call.Pipe(Shared.Mutate(essay, random), "check", "--list", "--input", "docx")
                .Error.Should()
                .NotContain("internal error");
        }
    }

    public void Dispose() => folder.Dispose();

    private static string Bold(Body body) =>
        string.Concat(
            body.Descendants<Run>().Where(run => run.RunProperties?.Bold is not null).Select(run => run.InnerText)
        );

    private static byte[] Essay(string end = ".")
    {
        static Run Plain(string text) => new(new WordText(text) { Space = SpaceProcessingModeValues.Preserve });
        using var stream = new MemoryStream();
        using (var package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document))
        {
            var bold = Plain("ного дня");
            bold.RunProperties = new RunProperties(new Bold());
            package.AddMainDocumentPart().Document = new(
                new Body(
                    new Paragraph(Plain("Он ждал до послед"), bold, Plain(end)),
                    new Paragraph(Plain("Они идет домой."))
                )
            );
        }

        return stream.ToArray();
    }
}
