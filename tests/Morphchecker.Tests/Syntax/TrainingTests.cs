using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tests.Learning;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Grammar;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Syntax;

namespace Morphchecker.Tests.Syntax;

public sealed class TrainingTests : IDisposable
{
    private static readonly string[] Sentences =
    [
        "Я читаю новую книгу.",
        "Моя сестра живёт в большом городе.",
        "Он сказал, что брат работает на почте.",
        "Мы пишем письмо старому другу.",
    ];

    private readonly Folder folder = new();
    private readonly Workshop workshop;
    private readonly Pool pool;

    public TrainingTests()
    {
        folder.Add("train/correct-relco.tsv", "Я читаю книга\tЯ читаю книгу\nОн в почте\tОн на почте\n");
        foreach (
            string empty in new[]
            {
                "train/correct-ruspellru.tsv",
                "train/gera.m2",
                "train/rlc-edits.tsv",
                "rlc-sentences/train.m2",
            }
        )
        {
            folder.Add(empty, "");
        }

        workshop = new Workshop(new Resources(folder.Path), new DataFolder(folder.Path));
        var corpus = new ItemCorpus(Resources.Default);
        Item[][] items = [.. corpus.Sentences(Sentences)];
        var trees = items.Zip(Resources.Default.Parser.Decide(items), (words, tree) =>
            words.Zip(tree, TreeWord.Of).ToArray()
        );
        pool = new Pool([.. trees], Share: 1);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_parser_learns_a_toy_treebank()
    {
        Train("parser", ParserOutputs.Count, ParserLoss.Of, steps: 150);
        var learned = new Resources(folder.Path).Parser;
        Sentences
            .Select(s => learned.Parse(s).ToString())
            .Should()
            .Equal(Sentences.Select(s => Resources.Default.Parser.Parse(s).ToString()));
        learned.Parse("Я читаю новая книга.").ToString().Should().Contain("книга/obj>читаю");
    }

    [Fact]
    public void The_error_model_learns_to_undo_errors_in_a_toy_corpus()
    {
        Train("errors", Remedy.Count, ErrorLoss.Of, steps: 400);
        var resources = new Resources(folder.Path);
        int accusative = resources.WordProfiles.Of("книгу").Parses[0].Cell;
        int nominative = resources.WordProfiles.Of("книга").Parses[0].Cell;
        Odds(resources, "Я читаю новую книга.", scores => scores[3].Form(accusative)).Should().BePositive();
        Odds(resources, "Я читаю новую книгу.", scores => scores[3].Form(nominative)).Should().BeNegative();
        Odds(resources, "Он сказал что брат работает на почте.", scores => scores[2].Mark(Gap.Comma))
            .Should()
            .BePositive();
    }

    [Theory]
    [InlineData("parser")]
    [InlineData("errors")]
    public void Gradients_of_the_losses_match_finite_differences(string model)
    {
        var (outputs, loss) =
            model == "parser" ? (ParserOutputs.Count, ParserLoss.Of) : (Remedy.Count, (Workshop.Loss)ErrorLoss.Of);
        var (trainer, draw) = Train(model, outputs, loss, steps: 20);
        trainer.ShouldMatchGradients(draw);
    }

    [Fact]
    public void Training_that_fails_leaves_the_old_model_whole()
    {
        string model = folder.Add("errors.bin", "the old one");
        int calls = 0;
        var train = () =>
            Train("errors", Remedy.Count, (_, _, _) => ++calls < 100 ? 0 : throw new TimeoutException(), steps: 100);
        train.Should().Throw<TimeoutException>();
        File.ReadAllText(model).Should().Be("the old one");
        File.Exists(Path.Combine(workshop.Folder, "errors.state")).Should().BeTrue();
    }

    [Fact]
    public void Corruption_keeps_the_tree_and_records_every_change()
    {
        var corpus = new ItemCorpus(Resources.Default);
        var corrupter = new Corrupter(
            Resources.Default,
            new Confusions(Resources.Default, new DataFolder(folder.Path)),
            corpus
        );
        var random = new Random(1);
        var tree = pool.Sentences[1];
        var copies = Enumerable.Range(0, 500).Select(_ => corrupter.Corrupt(tree, random)).ToList();
        var words = copies.SelectMany(copy => copy).ToList();

        words
            .Where(word => word.Right.Item.Word.Key == "большом")
            .Should()
            .OnlyContain(word => word.Head.Form.Key == "городе");
        words
            .Where(word => word.Item.Word.Key == "на" && word.Right.Item.Word.Key == "в")
            .Should()
            .NotBeEmpty()
            .And.OnlyContain(word => word.Preposition == Remedy.Preposition(Prepositions.Number("в")));
        copies
            .Select(copy => string.Join(' ', copy.Select(word => word.Item.Word.Key)))
            .Should()
            .Contain(["моя сестра живет в большой город .", "моя сестра жить в большом городе ."]);
    }

    private static float Odds(Resources resources, string sentence, Func<ErrorScores, float> pick)
    {
        float odds = float.NaN;
        resources.ErrorModel.Read([resources.Parser.Parse(sentence).Utterance], (_, _, scores) => odds = pick(scores));
        return odds;
    }

    private (SequenceTrainer, Func<Random, TrainingBatch>) Train(
        string name,
        int outputs,
        Workshop.Loss loss,
        int steps
    )
    {
        var shape = new NetworkShape(Features: 400, 32, [32], 32, outputs);
        var start = WordNetwork.Create(workshop.PathOf("vocabulary"), shape, [pool]);
        var trainer = new SequenceTrainer(shape);
        var run = new TrainingRun(workshop.Folder, name, steps, PeakRate: 0.01f)
        {
            StepsBetweenCheckpoints = steps / 10,
        };
        TrainingBatch Draw(Random random) => workshop.Batch(Mixture.Draw([pool], 50, random), 0.9, start, loss, random);
        workshop.Train(run, trainer, start, (random, _) => Draw(random), folder[name + ".bin"]);
        return (trainer, Draw);
    }
}
