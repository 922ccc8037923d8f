using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Pipeline;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tests.Pipeline;

public sealed class BuildTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly List<string> ran = [];
    private string? interrupted;

    public BuildTests()
    {
        folder.Add("data/corpus/a.txt", "один");
        folder.Add("data/pairs.txt", "два");
        Directory.CreateDirectory(folder["resources"]);
    }

    private Job Job => new(new Resources(folder["resources"]), new DataFolder(folder["data"]), "");

    private ToolCommand[] Steps =>
        [Step("judge", ["ranker"], "pairs.txt"), Step("ranker", ["counts"], "pairs.txt"), Step("counts", [], "corpus")];

    [Fact]
    public void Steps_run_after_those_that_they_read_and_only_once()
    {
        Run(Steps).Should().Equal("counts", "ranker", "judge");
        Run(Steps).Should().BeEmpty();
    }

    [Theory]
    [InlineData("data/corpus/b.txt", "counts ranker judge")]
    [InlineData("data/pairs.txt", "ranker judge")]
    [InlineData("resources/judge.bin", "judge")]
    public void A_changed_file_reruns_what_depends_on_it(string file, string steps)
    {
        Run(Steps);
        folder.Add(file, "три");
        new Build(Steps, Job).Due().Select(step => step.Name).Should().Equal(steps.Split(' '));
        Run(Steps).Should().Equal(steps.Split(' '));
    }

    [Fact]
    public void A_new_revision_that_writes_the_same_bytes_reruns_nothing_else()
    {
        Run(Steps);
        Run([Steps[0], Steps[1], Steps[2] with { Revision = 2 }]).Should().Equal("counts");
    }

    [Fact]
    public void An_interrupted_build_goes_on_from_the_step_that_did_not_end()
    {
        interrupted = "ranker";
        FluentActions.Invoking(() => Run(Steps)).Should().Throw<OperationCanceledException>();
        interrupted = null;
        Run(Steps).Should().Equal("ranker", "judge");
    }

    [Fact]
    public void Steps_that_wait_for_each_other_are_named() =>
        FluentActions
            .Invoking(() => Run([Step("a", ["b"], "corpus"), Step("b", ["a"], "corpus")]))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*a, b");

    [Fact]
    public void Every_shipped_resource_has_one_step_and_the_steps_have_an_order()
    {
        var shipped = Directory.GetFiles(Shared.InRepository("resources"), "*.bin");
        var written = ToolCommands.All.SelectMany(step => step.Writes).ToList();
        written.Should().BeEquivalentTo(shipped.Select(Path.GetFileNameWithoutExtension));
        ToolCommands.All.SelectMany(step => step.Reads).Should().BeSubsetOf(written);
        FluentActions.Invoking(() => new Build(ToolCommands.All, Job)).Should().NotThrow();
    }

    public void Dispose() => folder.Dispose();

    private List<string> Run(ToolCommand[] steps)
    {
        ran.Clear();
        new Build(steps, Job).Run();
        return ran;
    }

    // It writes all that it reads.
    private ToolCommand Step(string name, string[] reads, string data) =>
        new(name, "A toy.", job =>
        {
            if (name == interrupted)
            {
                throw new OperationCanceledException();
            }

            string path = job.Data.PathOf(data);
            string[] files = Directory.Exists(path) ? Directory.GetFiles(path) : [path];
            var bytes = files.Concat(reads.Select(job.Resources.PathOf)).SelectMany(File.ReadAllBytes);
            new ResourceWriter().Array(bytes).Save(job.Resources, name);
            ran.Add(name);
        })
        {
            Writes = [name],
            Reads = reads,
            Data = [data],
        };
}
