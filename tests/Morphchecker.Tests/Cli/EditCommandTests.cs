namespace Morphchecker.Tests.Cli;

public sealed class EditCommandTests : IDisposable
{
    private const string Table =
        "level;original;corrected\nA1;Я иду к врача.;Я иду к врачу.\n=1+1;Это карова и дом.;Это корова и дом.\nA1;Всё хорошо.;Всё хорошо.\n";

    private readonly Folder folder = new();

    [Fact]
    public void Classify_adds_the_label_and_the_subtype() =>
        Call.Pipe("легендов\tлегенд\nкарова\tкорова\n", "classify", "--scheme", "morph")
            .Output.Should()
            .Be("легендов\tлегенд\tMorphology\tInflection.Gender\nкарова\tкорова\tSpelling\t\n");

    [Fact]
    public void Annotate_writes_a_block_with_every_annotator()
    {
        Call.Run(
                "annotate",
                "-orig",
                folder.Add("o", "Я иду к врача.\n"),
                "-cor",
                folder.Add("a", "Я иду к врачу.\n"),
                folder.Add("b", "Я иду к врача.\n"),
                "-out",
                folder["out.m2"],
                "-tok"
            )
            .Status.Should()
            .Be(0);
        File.ReadAllText(folder["out.m2"])
            .Should()
            .Be(
                "S Я иду к врача .\nA 3 4|||R:NOUN:CASE|||врачу|||REQUIRED|||-NONE-|||0\nA -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||1\n\n"
            );
    }

    [Fact]
    public void Unequal_files_are_refused_and_the_old_output_stays()
    {
        Call.Run(
                "annotate",
                "-orig",
                folder.Add("o", "да\nнет\n"),
                "-cor",
                folder.Add("c", "да\n"),
                "-out",
                folder.Add("out.m2", "old")
            )
            .ShouldRefuse("*o:2: this line has no counterpart*c ends after 1 lines");
        File.ReadAllText(folder["out.m2"]).Should().Be("old");
    }

    [Theory]
    [InlineData("-gold", "A 3 4|||R:NOUN:CASE|||врачу|||")]
    [InlineData("-gold -no_min -old_cats", "A 2 4|||X|||к врачу|||")]
    [InlineData("-auto --scheme rulec", "A 3 4|||Noun:Case|||врачу|||")]
    public void M2_labels_afresh(string flags, string edit) =>
        Call.Run([
                "m2",
                folder.Add("in.m2", "S Я иду к врача\nA 2 4|||X|||к врачу|||REQUIRED|||-NONE-|||0"),
                .. flags.Split(' '),
            ])
            .Lines[1]
            .Should()
            .StartWith(edit);

    [Fact]
    public void A_table_gets_a_row_for_each_edit_and_no_formula() =>
        Call.Run("annotate", folder.Add("pairs.csv", Table))
            .Lines.Skip(1)
            .Should()
            .Equal(
                "A1;Я иду к врача.;Я иду к врачу.;2;3;4;врача;врачу;R:NOUN:CASE;",
                "'=1+1;Это карова и дом.;Это корова и дом.;3;1;2;карова;корова;R:SPELL;"
            );

    [Fact]
    public void Stats_counts_by_group()
    {
        Call.Run("stats", folder.Add("pairs.csv", Table), "--by", "level", "--format", "csv")
            .Lines.Should()
            .Contain("A1,R:NOUN:CASE,1,100.0,166.7,6");
        Call.Run("stats", folder["pairs.csv"], "--format", "html")
            .Output.Should()
            .Contain("2 errors in 10 words")
            .And.Contain("class=\"bar\"");
    }

    [Fact]
    public void M2_keeps_an_annotators_comment() =>
        Call.Pipe("S к врача\nA 1 2|||X|||врачу|||REQUIRED|||a note|||0", "m2", "-", "-gold")
            .Lines[1]
            .Should()
            .Be("A 1 2|||R:NOUN:CASE|||врачу|||REQUIRED|||a note|||0");

    [Theory]
    [InlineData("--scheme rulec", "*labels are counted as they stand*")]
    [InlineData("--annotator 5", "*there is no annotator 5*")]
    public void Stats_refuses_a_flag_that_would_do_nothing(string flags, string message) =>
        Call.Pipe(
                "S к врача\nA 1 2|||X|||врачу|||REQUIRED|||-NONE-|||0",
                ["stats", "--input", "m2", .. flags.Split(' ')]
            )
            .ShouldRefuse(message);

    [Fact]
    public void A_table_of_edits_is_counted_but_not_annotated_again()
    {
        Call.Run("annotate", folder.Add("pairs.csv", Table), "--keep-correct", "-o", folder["edits.csv"]);
        Call.Run("stats", folder["edits.csv"], "-o", folder["stats.html"]);
        File.ReadAllText(folder["stats.html"]).Should().Contain("2 errors in 10 words").And.Contain("class=\"bar\"");
        Call.Run("annotate", folder["edits.csv"]).ShouldRefuse("*already has the edits*");
    }

    public void Dispose() => folder.Dispose();
}
