using System.Text;

namespace Morphchecker.Tests.Cli;

public sealed class ScoringTests : IDisposable
{
    private static readonly string Hypothesis =
        M2("a b c d", "0 1|R:X|x|0", "1 3|R:Y|z|0", "4 4|M:P|.|0") + M2("e f", "0 1|U:X||0");
    private static readonly string Reference =
        M2("a b c d", "0 1|R:Y|x|0", "1 3|R:Y|y|0") + M2("e f", "1 2|R:X|g|0", "0 1|U:X||1");

    private readonly Folder folder = new();

    [Theory]
    [InlineData("-cs", "2\t2\t1\t0.5\t0.6667\t0.5263")]
    [InlineData("-cse", "1\t3\t2\t0.25\t0.3333\t0.2632")]
    [InlineData("-ds", "3\t1\t0\t0.75\t1.0\t0.7895")]
    [InlineData("-dt", "4\t1\t0\t0.8\t1.0\t0.8333")]
    [InlineData("-single", "2\t1\t0\t0.6667\t1.0\t0.7143")]
    [InlineData("-multi", "0\t1\t1\t0.0\t0.0\t0.0")]
    [InlineData("-filt M:P", "2\t1\t1\t0.6667\t0.6667\t0.6667")]
    [InlineData("-b 1", "2\t2\t1\t0.5\t0.6667\t0.5714")]
    [InlineData("-b1", "2\t2\t1\t0.5\t0.6667\t0.5714")]
    [InlineData("-b=1", "2\t2\t1\t0.5\t0.6667\t0.5714")]
    [InlineData("--bet 1", "2\t2\t1\t0.5\t0.6667\t0.5714")]
    [InlineData("-b 2 --beta=1", "2\t2\t1\t0.5\t0.6667\t0.5714")]
    [InlineData("-filt R:Y -filt M:P", "2\t1\t1\t0.6667\t0.6667\t0.6667")]
    [InlineData("-filt R:Y M:P", "1\t1\t0\t0.5\t1.0\t0.5556")]
    public void Compare_counts_as_ERRANT_does(string flags, string counts) =>
        Compare(Hypothesis, Reference, flags.Split(' ')).Lines[3].Should().Be(counts);

    [Fact]
    public void Compare_prints_the_tables_of_ERRANT() =>
        Compare(Hypothesis, Reference, "-cat", "1")
            .Output.Should()
            .Be(
                """

                ===================== Span-Based Correction ======================
                Category       TP       FP       FN       P        R        F0.5
                M              0        1        0        0.0      1.0      0.0
                R              1        1        1        0.5      0.5      0.5
                U              1        0        0        1.0      1.0      1.0

                =========== Span-Based Correction ============
                TP	FP	FN	Prec	Rec	F0.5
                2	2	1	0.5	0.6667	0.5263
                ==============================================


                """.ReplaceLineEndings("\n")
            );

    [Fact]
    public void Decomposed_letters_and_no_break_spaces_are_the_same_M2() =>
        Compare(M2("мои\u0306 дом", "0 1|R:X|твои\u0306|0").Replace(' ', '\u00A0'), M2("мой дом", "0 1|R:X|твой|0"))
            .Lines[3]
            .Should()
            .StartWith("1\t0\t0");

    [Fact]
    public void Figures_are_rounded_as_Python_rounds() =>
        Morphchecker.Edits.Scoring.Counts.Round(1.0 / 160).Should().Be(0.0063);

    [Fact]
    public void The_bootstrap_tells_a_real_lead_from_none()
    {
        static string Many(string sentences) => string.Concat(Enumerable.Repeat(sentences, 30));
        System.Text.Json.Nodes.JsonNode Against(string rival) =>
            Compare(
                Many(Hypothesis),
                Many(Reference),
                "--format",
                "json",
                "--against",
                folder.Add("rival.m2", Many(rival))
            ).Json[0];
        var same = Against(Hypothesis);
        ((double)same["f"])
            .Should()
            .BeInRange((double)same["interval"]["low"] + 0.01, (double)same["interval"]["high"] - 0.01);
        ((double)same["against"]["p"]).Should().Be(1);
        ((double)Against(Reference)["against"]["p"]).Should().BeLessThan(0.01);
    }

    [Theory]
    [InlineData("S a b c d\n\nS e g\n", "*hyp.m2:3: sentence 2 differs*ref.m2:5*")]
    [InlineData("S a b c d\n", "*ref.m2:5: sentence 2 has no counterpart*")]
    [InlineData("S a b c d\nA 0 1|||R:X|||x\n", "*hyp.m2:2: an edit needs six fields*")]
    [InlineData("S a b c d\nA 3 2|||R:X|||x|||REQUIRED|||-NONE-|||0\n", "*hyp.m2:2: the span 3 2 does not fit*")]
    [InlineData("a b c d\n", "*hyp.m2:1: this is not M2*")]
    public void Faulty_M2_gets_the_file_the_line_and_the_cause(string hypothesis, string message) =>
        Compare(hypothesis, Reference).ShouldRefuse(message);

    [Fact]
    public void Mutated_M2_is_read_or_refused()
    {
        var random = new Random(1);
        string system = folder.Add("system.txt", "x z d .\nf\n");
        for (int i = 0; i < 300; i++)
        {
            string path = folder.Add("mutated.m2", Shared.Mutate(Encoding.UTF8.GetBytes(Reference), random));
            string[][] calls =
            [
                ["compare", "-hyp", path, "-ref", path, "-dt", "-cat", "2", "-v"],
                ["m2", path, "-gold"],
                ["m2", path, "-auto"],
                ["maxmatch", system, path],
                ["stats", path],
            ];
            calls
                .Select(call => Call.Run(call).Error)
                .Should()
                .NotContainMatch("*internal error*", File.ReadAllText(path));
        }
    }

    [Theory]
    [InlineData("x y d", "1.0000", "1.0000", "1.0000")]
    [InlineData("x b c d", "1.0000", "0.5000", "0.8333")]
    [InlineData("x y d e", "0.6667", "1.0000", "0.7143")]
    public void Maxmatch_reads_an_output_as_the_gold_edits_where_it_can(
        string output,
        string precision,
        string recall,
        string f
    ) => MaxMatch(output).Output.Should().Be($"Precision   : {precision}\nRecall      : {recall}\nF_0.5       : {f}\n");

    [Fact]
    public void Maxmatch_counts_a_phrase_repeated_100_times_as_one_edit() =>
        MaxMatch("x y d" + string.Concat(Enumerable.Repeat(" и так далее", 100)))
            .Lines[0]
            .Should()
            .Be("Precision   : 0.6667");

    [Fact]
    public void Maxmatch_refuses_a_line_too_many() =>
        MaxMatch("x y d\nx").ShouldRefuse("*system.txt:2: this line has no gold sentence*");

    public void Dispose() => folder.Dispose();

    private static string M2(string sentence, params string[] edits) =>
        $"S {sentence}\n{string.Concat(edits.Select(edit => edit.Split('|')).Select(f => $"A {f[0]}|||{f[1]}|||{f[2]}|||REQUIRED|||-NONE-|||{f[3]}\n"))}\n";

    private Call Compare(string hypothesis, string reference, params string[] flags) =>
        Call.Run([
            "compare",
            "-hyp",
            folder.Add("hyp.m2", hypothesis),
            "-ref",
            folder.Add("ref.m2", reference),
            .. flags,
        ]);

    private Call MaxMatch(string output) =>
        Call.Run(
            "maxmatch",
            folder.Add("system.txt", output + "\n"),
            folder.Add("gold.m2", M2("a b c d", "0 1|X|x|0", "1 3|Y|y|0"))
        );
}
