using Morphchecker.Grammar.Judging;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tests.Grammar;

public class JudgeTests
{
    private const string Essay = "Я иду к врача.";

    [Fact]
    public void Calibration_finds_the_scale_that_made_the_outcomes()
    {
        var (random, truth) = (new Random(1), new Calibration(0.6f, -0.5f));
        var predictions = Enumerable.Range(0, 20_000).Select(_ => random.NextSingle());
        var fitted = Platt.Fit([.. predictions.Select(p => (p, random.NextSingle() < truth.Of(p)))]);
        fitted.Slope.Should().BeApproximately(truth.Slope, 0.05f);
        fitted.Shift.Should().BeApproximately(truth.Shift, 0.05f);
    }

    [Theory]
    [InlineData(6, true)]
    [InlineData(-6, false)]
    public void A_stored_judge_asks_for_its_features_by_name(float weight, bool corrects)
    {
        using var folder = new Folder();
        Store(folder, Benches("rule.asks", weight), Benches("rule.asks", weight));
        var checker = new Checker(new CheckerOptions { Level = CheckLevel.Strict }, new Resources(folder.Path));
        checker.Correct(Essay).Should().Be(corrects ? "Я иду к врачу." : Essay);
    }

    [Theory]
    [InlineData(Essay, "Я иду к врачу.")]
    [InlineData("Они идет домой.", "Они идут домой.")]
    [InlineData("Я знаю что он придёт.", "Я знаю, что он придёт.")]
    [InlineData("Вчера мы были в рынке.", "Вчера мы были на рынке.")]
    public void The_rehearsal_of_a_right_repair_brings_relief(string wrong, string right)
    {
        using var folder = new Folder();
        Store(folder, Benches("rule.asks", 6), Benches("rehearsal.relief", 6));
        new Checker(new CheckerOptions(), new Resources(folder.Path)).Correct(wrong).Should().Be(right);
    }

    [Fact]
    public void The_second_round_can_overturn_the_first()
    {
        using var folder = new Folder();
        Store(folder, Benches("rule.asks", 6), Benches("rehearsal.made", -6));
        new Checker(new CheckerOptions(), new Resources(folder.Path)).Check(Essay).Findings.Should().BeEmpty();
    }

    [Fact]
    public void A_judge_that_asks_for_an_unknown_feature_is_refused()
    {
        using var folder = new Folder();
        Store(folder, Benches("moon.phase", 1), Benches("moon.phase", 1));
        var checker = new Checker(new CheckerOptions(), new Resources(folder.Path));
        checker.Invoking(own => own.Check(Essay)).Should().Throw<MorphcheckerException>().WithMessage("*moon.phase*");
    }

    private static void Store(Folder folder, Bench[] first, Bench[] second) =>
        JudgeTraining.Write((first, second), new() { ["Other"] = default }).SaveAs(folder["judge.bin"]);

    // The score is the feature times the weight, less 2.
    private static Bench[] Benches(string feature, float weight)
    {
        const int Width = 32;
        float[] first = new float[2 * Width];
        float[] second = new float[Width];
        (first[0], second[0], first[Width + 1], second[1]) = (1, weight, 1, -2);
        return
        [
            .. Enumerable.Repeat(
                new Bench(new Scorer([feature], first, second), null, Calibration.None),
                Judge.Matters
            ),
        ];
    }
}
