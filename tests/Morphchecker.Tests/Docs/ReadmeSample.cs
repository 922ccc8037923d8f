namespace Morphchecker.Tests.Docs;

/// <summary>The README's sample. .ci/steps/packages also runs it against the packed library.</summary>
internal static class ReadmeSample
{
    public static void Run()
    {
        var checker = new Morphchecker.Checker();
        foreach (var finding in checker.Check("Он ждал до последного дня.").Findings)
        {
            Console.WriteLine($"{finding.Text} → {string.Join(", ", finding.Suggestions)}: {finding.Message}");
        }
    }
}
