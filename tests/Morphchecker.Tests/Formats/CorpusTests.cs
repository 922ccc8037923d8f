using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

public sealed class CorpusTests : IDisposable
{
    private const string Teacher = WordSamples.Teacher;

    private readonly Folder folder = new();

    private static byte[] Marked =>
        WordSamples.Of([
            $"[Это дом. Я иду к врач]{Deleted("а")}{Inserted("у")}[. Он ]{Deleted("есть ").Replace("Teacher", "Anna")}[студент.]",
            $"<w:pPr><w:rPr><w:ins {Teacher}/></w:rPr></w:pPr>[Вот и всё.]",
            Inserted("Хорошая работа!"),
        ]);

    [Fact]
    public void Tracked_changes_give_sentences_as_written_and_as_corrected()
    {
        Sentences("a.docx", Marked)
            .Should()
            .Equal(
                "Это дом. > Это дом.",
                "Я иду к врача. > Я иду к врачу.",
                "Он есть студент. > Он студент.",
                "Вот и всё. > Вот и всё."
            );
        Sentences("a.odt", OdtSamples.WithRevisions)
            .Should()
            .Equal(
                "Я иду к врача. > Я иду к врачу, карова.",
                "Это малако. > Это малако.",
                "Он есть студент. > Он студент."
            );
    }

    [Fact]
    public void Sentences_that_a_change_joins_stay_one_pair() =>
        Sentences("a.docx", WordSamples.Of([$"[Я устал]{Deleted(". Потому")}{Inserted(", потому")}[ что работал.]"]))
            .Should()
            .Equal("Я устал. Потому что работал. > Я устал, потому что работал.");

    [Fact]
    public void One_authors_changes_can_be_chosen()
    {
        Sentences("a.docx", Marked, "Teacher")
            .Should()
            .Contain(["Я иду к врача. > Я иду к врачу.", "Он студент. > Он студент."]);
        Call.Run("stats", folder.Add("a.docx", Marked), "--author", "Boris")
            .ShouldRefuse("*no tracked changes by Boris*Anna, Teacher*");
    }

    [Fact]
    public void A_folder_of_marked_essays_becomes_a_labelled_table()
    {
        folder.Add("essays/anna/1.docx", Marked);
        folder.Add("essays/boris/1.docx", "PK");
        folder.Add("essays/vera/1.docx", WordSamples.Tracking);
        var call = Call.Run("annotate", folder["essays"]);
        call.Lines[0].Should().StartWith("\uFEFFfile,folder,paragraph,original,corrected,edit_row");
        call.Lines[1].Should().Be("anna/1.docx,anna,1,Я иду к врача.,Я иду к врачу.,2,3,4,врача,врачу,R:NOUN:CASE,");
        call.Lines.Should().HaveCount(3);
        call.Error.Should().Match("*boris/1.docx: *damaged*vera/1.docx: *no tracked changes*");
        call.Status.Should().Be(2);
    }

    [Fact]
    public void Marked_essays_are_counted_by_student()
    {
        folder.Add("essays/anna/1.docx", Marked);
        folder.Add("essays/boris/1.odt", OdtSamples.WithRevisions);
        Call.Run("stats", folder["essays"], "--by", "folder", "--format", "csv")
            .Lines.Should()
            .Contain(line => line.StartsWith("anna,total,2,") && line.EndsWith(",12"))
            .And.Contain(line => line.StartsWith("boris,total,"));
    }

    [Theory]
    [InlineData("edits.m2", "S Я иду к врача .\nA 3 4|||R:NOUN:CASE|||врачу|||")]
    [InlineData("edits.tsv", "\tврача\tврачу\tR:NOUN:CASE")]
    [InlineData("edits.jsonl", "\"edit_start\":3,\"edit_end\":4,\"edit_original\":\"врача\"")]
    [InlineData("edits.html", ">R:NOUN:CASE</td>")]
    public void The_name_of_the_output_gives_its_format(string name, string expected)
    {
        Call.Run("annotate", folder.Add("a.docx", Marked), "-o", folder[name]).Status.Should().Be(0);
        File.ReadAllText(folder[name]).Should().Contain(expected);
    }

    [Fact]
    public void A_workbook_of_pairs_is_annotated_into_a_workbook_that_stats_reads()
    {
        using (var book = File.Create(folder["pairs.xlsx"]))
        {
            XlsxOutput.Write(
                book,
                new XlsxSheet(
                    "a",
                    [
                        ["original", "corrected"],
                        ["Я иду к врача.", "Я иду к врачу."],
                    ]
                )
            );
        }

        Call.Run("annotate", folder["pairs.xlsx"], "-o", folder["edits.xlsx"]).Status.Should().Be(0);
        Call.Run("stats", folder["edits.xlsx"], "--format", "csv")
            .Lines.Should()
            .Contain("all,R:NOUN:CASE,1,100.0,250.0,4");
    }

    [Fact]
    public void Parallel_files_can_be_written_as_a_table()
    {
        Call.Run(
            "annotate",
            "-orig",
            folder.Add("o", "к врача\n"),
            "-cor",
            folder.Add("c", "к врачу\n"),
            "-o",
            folder["a.csv"]
        );
        File.ReadAllLines(folder["a.csv"])[1].Should().StartWith("0,к врача,к врачу,1,1,2,врача,врачу,");
    }

    [Fact]
    public void JSON_Lines_of_pairs_give_JSON_Lines_of_edits()
    {
        const string Pair = "{\"id\":\"a\",\"original\":\"Я иду к врача.\",\"corrected\":\"Я иду к врачу.\"}\n";
        var call = Call.Pipe(Pair, "annotate", "--input", "jsonl", "-");
        call.Json.Select(edit => $"{edit["id"]} {edit["edit_label"]}").Should().Equal("a R:NOUN:CASE");
        Call.Pipe(call.Bytes, "stats", "--input", "jsonl", "--format", "csv")
            .Lines.Should()
            .Contain("all,R:NOUN:CASE,1,100.0,250.0,4");
        Call.Pipe(Pair + "{}", "annotate", "--input", "jsonl", "-")
            .ShouldRefuse("*:2: there is no field \"original\"*");
    }

    public void Dispose() => folder.Dispose();

    private static string Deleted(string text) =>
        $"<w:del {Teacher}><w:r><w:delText xml:space=\"preserve\">{text}</w:delText></w:r></w:del>";

    private static string Inserted(string text) => $"<w:ins {Teacher}>[{text}]</w:ins>";

    private static IEnumerable<string> Sentences(string name, byte[] file, string author = null) =>
        Document
            .FromBytes(name, file)
            .Revisions(author)
            .Sentences.Select(pair => $"{pair.Original} > {pair.Corrected}");
}
