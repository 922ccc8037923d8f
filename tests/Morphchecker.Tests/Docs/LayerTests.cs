using System.Text.RegularExpressions;

namespace Morphchecker.Tests.Docs;

public partial class LayerTests
{
    private static readonly string Library = Shared.InRepository("src/Morphchecker");

    private static readonly string[] Layers =
    [
        .. FolderRow()
            .Matches(File.ReadAllText(Shared.InRepository("docs/architecture.md")))
            .Select(row => row.Groups[1].Value),
    ];

    private static readonly string[] Folders =
    [
        .. Directory.GetDirectories(Library).Select(Path.GetFileName).Except(["bin", "obj"]),
    ];

    [Fact]
    public void The_manual_lists_every_folder_of_the_library() => Folders.Should().BeSubsetOf(Layers);

    [Fact]
    public void Each_folder_uses_only_those_that_the_manual_lists_before_it()
    {
        // A model that meets a file of version 1 hands it to that folder.
        string[] layers = [.. Layers.Except(["Version1"])];
        foreach (var (place, folder) in layers.Index().SkipLast(1).Where(layer => Folders.Contains(layer.Item)))
        {
            var higher = new Regex($@"Morphchecker\.({string.Join('|', layers[(place + 1)..])})\b");
            var files = Directory.GetFiles(Path.Combine(Library, folder), "*.cs", SearchOption.AllDirectories);
            files.Where(file => higher.IsMatch(File.ReadAllText(file))).Should().BeEmpty();
        }
    }

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex FolderRow();
}
