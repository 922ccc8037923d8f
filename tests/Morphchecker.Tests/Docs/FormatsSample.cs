using Morphchecker.Formats;

namespace Morphchecker.Tests.Docs;

/// <summary>The sample in docs/library.md. .ci/steps/packages also runs it against the packed library.</summary>
internal static class FormatsSample
{
    public static void Run()
    {
        var essay = new Morphchecker.Checker().CheckFile("essay.txt");
        foreach (var placed in essay.Findings)
        {
            Console.WriteLine($"{placed.Line}:{placed.Column} {placed.Finding.Message}");
        }

        essay.Save("corrected.txt");
    }
}
