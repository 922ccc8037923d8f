using System.Text.RegularExpressions;

namespace Morphchecker.Tests.Docs;

public class LayerTests
{
    [Fact]
    public void Each_folder_of_the_library_uses_only_those_that_the_manual_lists_before_it()
    {
        string[] order =
        [
            .. Regex
                .Matches(
                    File.ReadAllText(Shared.InRepository("docs/architecture.md")),
                    @"^\| `(\w+)` \|",
                    RegexOptions.Multiline
                )
                .Select(row => row.Groups[1].Value),
        ];
        Directory
            .GetDirectories(Shared.InRepository("src/Morphchecker"))
            .Select(Path.GetFileName)
            .Except(["bin", "obj"])
            .Should()
            .BeEquivalentTo(order);
        foreach (var (place, folder) in order.Index().SkipLast(1))
        {
            foreach (
                string file in Directory.GetFiles(
                    Shared.InRepository($"src/Morphchecker/{folder}"),
                    "*.cs",
                    SearchOption.AllDirectories
                )
            )
            {
                Regex
                    .Match(File.ReadAllText(file), $@"Morphchecker\.({string.Join('|', order[(place + 1)..])})\b")
                    .Value.Should()
                    .BeEmpty("{0} is in a lower layer", file);
            }
        }
    }
}
