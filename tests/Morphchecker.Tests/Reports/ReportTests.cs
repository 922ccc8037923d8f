using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Reports;

/// <summary>All findings for a few model-written texts, so that any change of behaviour is a diff to review.</summary>
public class ReportTests
{
    private static readonly string Texts = Shared.InRepository("tests/Morphchecker.Tests/Reports/Texts");

    public static TheoryData<string> Names => [.. Directory.GetFiles(Texts).Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Names))]
    public Task The_report_is_the_committed_one(string name)
    {
        string text = File.ReadAllText(Path.Combine(Texts, name + ".txt"));
        string report = $"{Call.Pipe(text, "check").Output}\nCorrected:\n\n{Call.Pipe(text, "correct").Output}";
        return Verify(report).UseDirectory("Committed").UseFileName(name).DisableDiff();
    }
}
