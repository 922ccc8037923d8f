using Morphchecker.Storage;

namespace Morphchecker.Tests.Storage;

public sealed class StorageTests : IDisposable
{
    private readonly Folder folder = new();

    [Theory]
    [InlineData(0, "*not a Morphchecker resource*")]
    [InlineData(4, "*has format 0*")]
    [InlineData(100, "*checksum*")]
    public void A_changed_byte_in_a_resource_is_noticed(int at, string message)
    {
        byte[] bytes = File.ReadAllBytes(Shared.InRepository("resources/affixes.bin"));
        bytes[at] ^= 1;
        FluentActions
            .Invoking(() => ResourceFile.Open(folder.Add("affixes.bin", bytes)))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage(message);
    }

    [Fact]
    public void A_write_that_fails_leaves_the_file_whole()
    {
        string path = folder.Add("essay.txt", "было");
        FluentActions
            .Invoking(() => AtomicFile.Write(path, stream =>
                {
                    stream.Write("стало"u8);
                    return stream.Length > 0 ? throw new IOException("No space left on device") : true;
                }))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("*essay.txt: cannot be written: No space left on device");
        File.ReadAllText(path).Should().Be("было");
        Directory.GetFiles(folder.Path).Should().Equal(path);
    }

    [Fact]
    public void A_cache_forgets_when_it_is_full()
    {
        var cache = new BoundedCache<int>(8);
        int computed = 0;
        void Ask(int keys) => Enumerable.Range(0, keys).ToList().ForEach(key => cache.Get($"{key}", _ => ++computed));
        Ask(1);
        Ask(1);
        computed.Should().Be(1);
        Ask(100);
        computed = 0;
        Ask(100);
        computed.Should().BeGreaterThanOrEqualTo(92);
    }

    [Fact]
    public void The_resources_stay_under_70_megabytes() =>
        new DirectoryInfo(Shared.InRepository("resources"))
            .GetFiles("*.bin")
            .Sum(file => file.Length)
            .Should()
            .BeInRange(1, 70_000_000);

    public void Dispose() => folder.Dispose();
}
