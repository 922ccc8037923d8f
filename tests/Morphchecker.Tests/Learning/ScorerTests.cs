using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tests.Learning;

public class ScorerTests
{
    private static readonly FeatureSet<string> Features = new([
        new("starts-with-a", word => word[0] == 'a'),
        new("ends-with-a", word => word[1] == 'a'),
        new("length", word => word.Length / 2f),
    ]);

    // Exclusive or, which no weighted sum can learn.
    private static readonly Scorer Trained = ScorerTrainer.Train(
        Features.Names,
        [
            .. Enumerable
                .Repeat<Choice[]>([Among(0, "ab", "aa"), Among(1, "bb", "ba"), Among(-1, "aa", "bb")], 200)
                .SelectMany(c => c),
        ],
        members: 2,
        epochs: 20,
        decay: 0
    );

    [Theory]
    [InlineData("ab", true)]
    [InlineData("ba", true)]
    [InlineData("aa", false)]
    [InlineData("bb", false)]
    public void It_learns_exclusive_or(string word, bool wins) =>
        (Trained.Score(Features.Of(word)) > 0).Should().Be(wins);

    [Fact]
    public void It_names_the_feature_that_decided()
    {
        var decisive = Trained.Decisive(Features.Of("ab"), Features.Of("aa"), 3).Should().ContainSingle().Subject;
        decisive.Feature.Should().Be("ends-with-a");
        decisive.LogOdds.Should().BePositive();
    }

    [Fact]
    public void A_stored_scorer_asks_for_its_features_by_name()
    {
        using var folder = new Folder();
        new ResourceWriter().Scorer(Trained).SaveAs(folder["toy.bin"]);
        var scorer = Scorer.Read(ResourceFile.Open(folder["toy.bin"]), () => []);
        var later = new FeatureSet<string>([
            new("length", word => word.Length / 2f),
            new("added-since", _ => 7f),
            new("ends-with-a", word => word[1] == 'a'),
            new("starts-with-a", word => word[0] == 'a'),
        ]);

        scorer.Score(later.For(scorer).Of("ab")).Should().Be(Trained.Score(Features.Of("ab")));
        new FeatureSet<string>([])
            .Invoking(none => none.For(scorer))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("*starts-with-a*");
    }

    [Theory]
    [InlineData(0f)]
    [InlineData(0.1f)]
    public void Gradients_match_finite_differences(float noise)
    {
        const float Step = 1e-3f;
        var trainer = new ScorerTrainer(Features.Names, new Random(1));
        var choice = Among(0, "ab", "aa", "bbb") with { Weight = 2, Credits = [1, 0.3f, 0] };
        trainer.Learn(choice, noise);
        foreach (
            var (values, gradient) in new[] { trainer.First, trainer.Second }
                .Select(p => (p.Values, p.Gradient.ToArray()))
                .ToList()
        )
        {
            gradient.Max(Math.Abs).Should().BeGreaterThan(0.02f);
            for (int i = 0; i < values.Length; i++)
            {
                values[i] += Step;
                float above = trainer.Learn(choice, noise);
                values[i] -= 2 * Step;
                float below = trainer.Learn(choice, noise);
                values[i] += Step;
                gradient[i].Should().BeApproximately((above - below) / (2 * Step), 2e-3f);
            }
        }
    }

    private static Choice Among(int right, params string[] words) => new([.. words.Select(Features.Of)], right, 1);
}
