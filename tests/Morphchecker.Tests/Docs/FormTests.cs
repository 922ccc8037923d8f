namespace Morphchecker.Tests.Docs;

public class FormTests
{
    private const int Columns = 120;

    // The formatter leaves long strings and comments as they are.
    [Theory]
    [InlineData("src")]
    [InlineData("tools")]
    public void No_line_of_source_is_too_long(string folder)
    {
        var files = Directory
            .EnumerateFiles(Shared.InRepository(folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .ToList();
        var tooLong =
            from path in files
            from line in File.ReadLines(path).Index()
            where line.Item.Length > Columns
            select $"{path}:{line.Index + 1}";

        files.Should().NotBeEmpty();
        tooLong.Should().BeEmpty();
    }
}
