using System.IO.Compression;
using System.Text;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Edits;

/// <summary>Where the NUS scorer, ERRANT and we could read M2 differently.</summary>
public sealed class M2CornerTests : IDisposable
{
    private const string End = "|||REQUIRED|||-NONE-|||0\n";

    private readonly Folder folder = new();

    [Theory]
    [InlineData("a x|y", $"S a b\nA 1 2|||X|||x|y{End}", "1.0000 1.0000")]
    [InlineData("a x |", $"S a b\nA 1 2|||X|||x |{End}", "1.0000 1.0000")]
    [InlineData("a y", $"S a b\nA 1 2|||X|||x || y{End}", "1.0000 1.0000")]
    [InlineData("a", $"S a b\nA 1 2|||X|||x||-NONE-{End}", "1.0000 1.0000")]
    [InlineData("a", $"S a b\nA 1 2|||X|||x|| -NONE-{End}", "0.0000 0.0000")]
    [InlineData("a b c", $"S a b\nA 2 2|||X|||c{End}", "1.0000 1.0000")]
    [InlineData("a x", $"S a b\nI a remark\nA 1 2|||X|||x{End}", "1.0000 1.0000")]
    [InlineData("a b", $"S a b\nA 1 2|||UNK|||b{End}", "1.0000 0.0000")]
    [InlineData("a x\nc d", $"S a b\nS c d\nA 1 2|||X|||x{End}A 3 4|||X|||y{End}", "1.0000 0.3333")]
    [InlineData("x b", $"S a b\nA 0 1|||X|||x{End}A 1 2|||X|||y|||REQUIRED|||-NONE-|||0|||1\n", "1.0000 0.5000")]
    public void Maxmatch_reads_as_the_NUS_scorer(string output, string gold, string scores)
    {
        var call = Call.Run("maxmatch", folder.Add("out", output), folder.Add("gold.m2", gold));
        string.Join(' ', call.Lines[..2].Select(line => line[^6..])).Should().Be(scores);
    }

    [Fact]
    public void A_span_past_the_end_is_a_miss_for_compare_and_is_refused_by_maxmatch()
    {
        string gold = folder.Add("gold.m2", $"S a b\nA 2 3|||R:X|||x{End}");
        var call = Call.Run("compare", "-hyp", folder.Add("hyp.m2", "S a b\n"), "-ref", gold);
        call.Lines[3].Should().StartWith("0\t0\t1\t");
        call.Error.Should().Contain("gold.m2:2: the span 2 3 does not fit");
        Call.Pipe("a b", "maxmatch", "-", gold).ShouldRefuse("*gold.m2:2: the span 2 3 does not fit*");
    }

    [Fact]
    public void Gzip_is_read_and_written_and_a_cut_file_is_refused()
    {
        Call.Pipe($"S к врача\nA 1 2|||X|||врачу{End}", "m2", "-", "-gold", "-out", folder["gold.m2.gz"]);
        using (var output = new GZipStream(File.Create(folder["out.gz"]), CompressionMode.Compress))
        {
            output.Write(Encoding.UTF8.GetBytes("к врачу\n"));
        }

        Call.Run("maxmatch", folder["out.gz"], folder["gold.m2.gz"]).Lines[1].Should().EndWith("1.0000");
        string cut = folder.Add("cut.gz", File.ReadAllBytes(folder["gold.m2.gz"])[..^12]);
        Call.Run("m2", cut, "-gold").ShouldRefuse("*cut.gz: this is not a gzip file, or it is damaged");
    }

    [Theory]
    [InlineData("-gold", "A 1 2|||X|||врачу||доктору", "A 1 2|||R:NOUN:CASE|||врачу||доктору")]
    [InlineData("-auto", "A 1 2|||X|||врачу||доктору", "A 1 2|||R:NOUN:CASE|||врачу||доктору")]
    [InlineData("-gold", "A 0 2|||X|||к врачу||от врача", "A 0 2|||R:NOUN:CASE|||к врачу||от врача")]
    [InlineData("-gold", "A 0 1|||X|||-NONE-||у", "A 0 1|||U:PREP|||-NONE-||у")]
    [InlineData("-gold -old_cats", "A 0 2|||X|||к врача", "A 2 2|||X|||")]
    [InlineData("-gold", "A 1 2|||Um|||врача", "A 1 2|||UNK|||врача")]
    [InlineData("-auto -old_cats", "A 1 2|||Um|||врача", "A 1 2|||Um|||врача")]
    [InlineData("-gold -old_cats", "A -1 -1|||noop|||-NONE-", "A -1 -1|||noop|||-NONE-")]
    public void An_edit_is_labelled_afresh(string flags, string before, string after) =>
        Call.Pipe($"S к врача\n{before}{End}", ["m2", "-", .. flags.Split(' ')])
            .Output.Should()
            .Be($"S к врача\n{after}{End}\n");

    [Fact]
    public void With_old_labels_a_sentence_without_edits_gains_no_noop() =>
        Call.Pipe("S a b\n\n", "m2", "-", "-gold", "-old_cats").Output.Should().Be("S a b\n\n");

    [Fact]
    public void Verbose_output_has_the_layout_of_ERRANT()
    {
        string hypothesis = folder.Add("hyp.m2", $"S a b\nA 0 0|||M:X|||y'{End}A 0 0|||M:OTHER:LONG|||x\\{End}");
        string reference = folder.Add("ref.m2", $"S a b\nA -1 -1|||noop|||-NONE-{End}");
        Call.Run("compare", "-hyp", hypothesis, "-ref", reference, "-v")
            .Output.Should()
            .StartWith(
                """
                ----------------------------------------
                Original sentence 0: a b
                ----------------------------------------
                SENTENCE 0 - HYP 0 - REF 0
                HYPOTHESIS EDITS : [(0, 0, 'x\\', 'M:OTHER:LONG'), (0, 0, "y'", 'M:X')]
                REFERENCE EDITS  : []
                Local TP/FP/FN   : 0 2 0
                Local P/R/F0.5  : 0.0 1.0 0.0
                Global TP/FP/FN  : 0 2 0
                Global P/R/F0.5  : 0.0 1.0 0.0
                ----------------------------------------
                ^^ HYP 0, REF 0 chosen for sentence 0
                Local results:
                       Category   TP   FP   FN
                            M:X    0    1    0
                   M:OTHER:LONG    0    1    0

                """.ReplaceLineEndings("\n")
            );
    }

    public void Dispose() => folder.Dispose();
}
