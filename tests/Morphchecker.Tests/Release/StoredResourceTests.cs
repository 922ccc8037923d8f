using System.Diagnostics;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Release;

/// <summary>Models that users trained with the first release still open, and still work.</summary>
public class StoredResourceTests(ReleasedResources released) : IClassFixture<ReleasedResources>
{
    private const string Essay = "Он ждал до последного дня, и они идет домой. Мы живём в большой городе.\n";

    public static TheoryData<string> Names =>
        [
            "affixes",
            "attested",
            "errors",
            "frequencies",
            "government",
            "judge",
            "lexicon",
            "ngrams",
            "paradigms",
            "phrases",
            "roots",
            "segmenter",
            "tagger",
            "words",
        ];

    [SkippableFact]
    public void They_work_all_together()
    {
        SkipWithoutHistory();
        Directory.GetFiles(released.Path).Should().HaveCount(Names.Count);
        ShouldWorkWith(released.Path);
    }

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void Each_works_beside_the_shipped_ones(string name)
    {
        SkipWithoutHistory();
        using var folder = new Folder();
        File.Copy(Path.Combine(released.Path, name + ".bin"), folder[name + ".bin"]);
        ShouldWorkWith(folder.Path);
    }

    private static void ShouldWorkWith(string resources)
    {
        Run(resources, Essay, "check", "--level", "eager")
            .Should()
            .ContainAll("последного → последнего", "идет → идут", "большой → большом");
        Run(resources, "стульями\n", "segment", "--format", "tsv").Should().StartWith("стульями\tстул");
    }

    private static string Run(string resources, string input, params string[] args)
    {
        var start = Call.Process(args);
        start.Environment["MORPHCHECKER_DATA"] = resources;
        using var process = Process.Start(start);
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.StandardError.ReadToEnd().Should().BeEmpty();
        return output;
    }

    private void SkipWithoutHistory() =>
        Skip.If(released.IsShallow, $"A shallow clone lacks the resources of {ReleasedResources.Commit}.");
}
