using System.Text;
using System.Xml.Linq;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Tests.Formats;

public class OfficeCopyTests(OfficeCopies copies) : IClassFixture<OfficeCopies>
{
    public static TheoryData<string> Kinds => ["docx", "odt"];

    [Fact]
    public void Every_Word_file_is_valid() =>
        copies
            .Files.Where(file => file.Key.EndsWith(".docx", StringComparison.Ordinal))
            .SelectMany(file => WordSamples.SchemaErrors(file.Value).Select(error => $"{file.Key}: {error}"))
            .Should()
            .BeEmpty();

    [SkippableFact]
    public void Every_file_opens_in_LibreOffice() => copies.Files.Keys.Except(copies.Opened.Keys).Should().BeEmpty();

    [SkippableTheory]
    [MemberData(nameof(Kinds))]
    public void Accepting_all_changes_gives_the_correction_and_rejecting_them_the_original(string kind)
    {
        var tracked = copies.Opened[$"tracked.{kind}"];
        tracked.Accepted.Should().Be(copies.Opened[$"corrected.{kind}"].Accepted);
        tracked.Rejected.Should().Be(copies.Opened[$"original.{kind}"].Accepted);
        tracked
            .Accepted.Should()
            .ContainAll("Я знаю, что кто-то не знаю.", "В сноске корова", "В рамке корова", "Вверху молоко");
        tracked
            .Rejected.Should()
            .ContainAll("Я знаю что кто то незнаю.", "В сноске карова", "В рамке карова", "Вверху малако");
    }

    [SkippableTheory]
    [MemberData(nameof(Kinds))]
    public void LibreOffice_shows_a_comment_for_each_finding_and_the_text_as_it_was(string kind)
    {
        var (original, commented) = (copies.Opened[$"original.{kind}"], copies.Opened[$"commented.{kind}"]);
        int findings = Script.Places(Document.FromBytes($"a.{kind}", copies.Files[$"original.{kind}"])).Length;
        commented.Should().Be(original with { Comments = original.Comments + findings });
        copies.Opened[$"tracked.{kind}"].Comments.Should().Be(commented.Comments);
    }

    [SkippableTheory]
    [MemberData(nameof(Kinds))]
    public void A_file_of_another_kind_comes_back_with_tracked_changes(string kind)
    {
        copies.Opened[$"converted.{kind}"].Accepted.Should().Be("Моя корова\nЯ знаю, что `карова` и молоко\nесть.");
        copies.Opened[$"converted.{kind}"].Rejected.Should().Be("Моя карова\nЯ знаю что `карова` и малако\nесть.");
    }

    [SkippableFact]
    public void LibreOffice_reads_corrected_RTF()
    {
        copies.Opened["converted.rtf"].Accepted.Should().StartWith("Моя корова\nЯ знаю, что `карова` и молоко\nесть.");
        copies.Opened["corrected.rtf"].Accepted.Should().Contain("Я знаю, что это корова и очень русский чай.");
    }

    [SkippableTheory]
    [InlineData("pdf")]
    [InlineData("rtf")]
    [InlineData("docx")]
    public void What_LibreOffice_exports_reads_as_what_it_was_given(string kind) =>
        Script
            .Prose($"a.{kind}", copies.Exported(kind))
            .Replace('⏎', '¶')
            .Should()
            .Be(string.Join('¶', PdfTests.LongEssay));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_copy_reads_as_the_text_that_correct_prints(string kind)
    {
        string printed = Script.CorrectedText($"a.{kind}", copies.Files[$"original.{kind}"]);
        foreach (string copy in (string[])["corrected", "tracked"])
        {
            var blocks = Document.FromBytes($"a.{kind}", copies.Files[$"{copy}.{kind}"]).Read();
            string.Concat(blocks.Select(block => block.Source)).Replace('\u2028', '\n').Should().Be(printed);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_second_run_adds_no_comment(string kind) =>
        Comments($"twice.{kind}").Should().NotBeEmpty().And.Equal(Comments($"commented.{kind}"));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Hints_change_nothing_and_withhold_the_answer(string kind)
    {
        Script
            .Prose($"a.{kind}", copies.Files[$"hints.{kind}"])
            .Should()
            .Be(Script.Prose($"a.{kind}", copies.Files[$"original.{kind}"]));
        Comments($"hints.{kind}").Should().HaveSameCount(Comments($"commented.{kind}"));
        string.Concat(Comments($"hints.{kind}")).Should().NotContainAny("корова", "молоко", "The reason.");
        string.Concat(Comments($"commented.{kind}")).Should().ContainAll("корова", "молоко", "The reason.");
    }

    [Fact]
    public void Corrections_keep_the_formatting_and_a_comma_stays_out_of_it()
    {
        var runs = Body("corrected.docx").All("r").Where(run => run.All("b").Any() || run.All("i").Any());
        runs.Select(run => run.Value).Take(3).Should().Equal("ро", "русский", "знаю");
        Body("corrected.docx").All("hyperlink").Single().Value.Should().Be("Я знаю");
    }

    [Fact]
    public void Both_copies_of_a_text_box_are_changed() =>
        Body("corrected.docx")
            .All("txbxContent")
            .Select(box => box.Value)
            .Should()
            .Equal("В рамке корова.", "В рамке корова.");

    [Fact]
    public void Tracked_changes_replace_whole_words_under_the_chosen_name()
    {
        var body = Body("tracked.docx");
        body.All("ins").Select(change => change.Value).Take(5).Should().Equal("корова", "русский", ",", "-", " ");
        body.All("ins")
            .Concat(body.All("del"))
            .Select(change => change.Get("author"))
            .Distinct()
            .Should()
            .Equal("Анна <Петровна>");
    }

    [Fact]
    public void Comments_on_notes_headers_and_boxes_stand_in_the_body_and_quote_the_words()
    {
        var parts = Zip.Parts(copies.Files["commented.docx"]);
        parts
            .Where(part => part.Text.Contains("commentReference"))
            .Select(part => part.Name)
            .Should()
            .Equal("word/document.xml");
        Body("commented.docx").All("txbxContent").SelectMany(box => box.All("commentReference")).Should().BeEmpty();
        string.Concat(Comments("commented.docx"))
            .Should()
            .ContainAll("«карова» (footnote)", "«малако» (header)", "«карова» (text box)");
    }

    [Fact]
    public void A_correction_inside_a_pending_insertion_is_tracked_under_our_own_name()
    {
        var insertions = Body("revised.docx")
            .All("ins")
            .ToLookup(change => change.Get("author"), change => change.Value);
        string.Concat(insertions["Teacher"]).Should().Be("наша карова, я знаю что да");
        insertions["Morphchecker"].Should().Equal("корова", ",");
    }

    [Fact]
    public void A_document_with_tracking_on_is_tracked_unless_that_is_refused()
    {
        Body("tracking.docx").All("ins").Select(change => change.Value).Should().Equal("корова");
        Body("untracked.docx").All("ins").Should().BeEmpty();
        Body("untracked.docx").Value.Should().Be("Это корова.");
        var changes = Zip.Xml(copies.Files["revised.odt"], "content.xml").All("deletion");
        changes.SelectMany(change => change.All("p")).Select(text => text.Value).Should().Equal("врача", "малако");
    }

    [Fact]
    public void An_ODT_copy_starts_with_its_type_stored_plainly() =>
        Encoding
            .ASCII.GetString(copies.Files["tracked.odt"], 30, 47)
            .Should()
            .Be("mimetypeapplication/vnd.oasis.opendocument.text");

    [Fact]
    public void A_folder_is_marked_although_one_file_cannot_be_read()
    {
        copies.Calls["track"].ShouldRefuse("*vera.doc: this is an old Word*");
        foreach (string name in (string[])["command-anna.docx", "command-boris.docx", "command-pipe.docx"])
        {
            Body(name)
                .All("ins")
                .Select(change => (change.Get("author"), change.Value))
                .Should()
                .Equal(("Teacher", "последнего"), ("Teacher", ","), ("Teacher", "корова"));
            Comments(name).Should().HaveCount(3);
        }

        copies.Files["command-pipe.docx"].Should().Equal(copies.Files["command-anna.docx"]);
    }

    [Fact]
    public void Check_puts_each_comment_on_its_words()
    {
        copies.Calls["comments"].Status.Should().Be(1);
        var starts = Body("command-comments.docx").All("commentRangeStart");
        var ranges = starts.Select(start => start.ElementsAfterSelf().TakeWhile(next => next.Name.LocalName == "r"));
        ranges
            .Select(runs => string.Concat(runs.Select(run => run.Value)))
            .Should()
            .ContainInOrder("последного", "карова");
    }

    [Theory]
    [InlineData("command-in-place.docx")]
    [InlineData("library.docx")]
    public void The_command_and_the_library_correct_alike(string name) =>
        Script.Prose(name, copies.Files[name]).Should().Be("Он ждал до последнего дня.¶Я знаю, что это корова.");

    private XElement Body(string name) => Zip.Xml(copies.Files[name], "word/document.xml");

    private string[] Comments(string name) =>
        [
            .. (
                name.EndsWith(".docx", StringComparison.Ordinal)
                    ? Zip.Xml(copies.Files[name], "word/comments.xml").All("comment")
                    : Zip.Xml(copies.Files[name], "content.xml").All("annotation")
            ).Select(comment => comment.Value),
        ];
}
