using Morphchecker.Storage;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tests.Storage;

public sealed class StorageTests : IDisposable
{
    private readonly Folder folder = new();

    [Theory]
    [InlineData(0, 1, "*not a Morphchecker resource*")]
    [InlineData(4, 1, "*has format 3*")]
    [InlineData(4, 3, "*checksum*")]
    [InlineData(9, 1, "*checksum*")]
    [InlineData(17, 1, "*checksum*")]
    [InlineData(20_000, 1, "*checksum*")]
    [InlineData(40_030, 1, "*checksum*")]
    public void A_changed_byte_in_a_resource_is_noticed(int at, byte change, string message)
    {
        string path = Numbers(bytes => bytes[at] ^= change);
        FluentActions
            .Invoking(() => ResourceFile.Open(path).ReadArray<int>().Span.Length)
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage(message);
    }

    [Fact]
    public void Only_the_blocks_that_are_read_are_verified()
    {
        var numbers = ResourceFile.Open(Numbers(bytes => bytes[20_000] ^= 1)).ReadArray<int>();
        (numbers[7], numbers[9_999]).Should().Be((7, 9_999));
        numbers.Invoking(section => section[5_000]).Should().Throw<MorphcheckerException>();
    }

    [Fact]
    public void Damage_never_gives_a_wrong_number()
    {
        var random = new Random(1);
        for (int i = 0; i < 50; i++)
        {
            string path = Numbers(bytes => bytes[random.Next(bytes.Length)] ^= (byte)random.Next(1, 256));
            void ReadAll()
            {
                var numbers = ResourceFile.Open(path).ReadArray<int>();
                Assert.All(Enumerable.Range(0, 10_000).ToList().ConvertAll(at => numbers[at] - at), d =>
                    Assert.Equal(0, d)
                );
            }

            Assert.Throws<MorphcheckerException>(ReadAll);
        }
    }

    [SkippableTheory]
    [InlineData("-o out.txt", "out.txt")]
    [InlineData(">out.txt", "standard output")]
    public void A_limit_on_file_size_is_named_as_the_cause(string redirection, string place)
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        folder.Add("in.txt", string.Concat(Enumerable.Repeat("карова\n\n", 2_000)));
        var call = Cli.Call.Process();
        string script = $"trap '' XFSZ; ulimit -f 4; \"$0\" \"$1\" check --list in.txt {redirection}";
        var shell = new System.Diagnostics.ProcessStartInfo("bash", ["-c", script, call.FileName, call.ArgumentList[0]])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardError = true,

            // The runtime keeps its compiled code in a file otherwise, which the limit would stop.
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
        };
        using var process = System.Diagnostics.Process.Start(shell);
        process
            .StandardError.ReadToEnd()
            .Should()
            .Be($"morphcheck: {place}: cannot be written: it would be larger than the file system allows\n");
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

    private string Numbers(Action<byte[]> damage)
    {
        new ResourceWriter().Array(Enumerable.Range(0, 10_000)).SaveAs(folder["whole.bin"]);
        byte[] bytes = File.ReadAllBytes(folder["whole.bin"]);
        damage(bytes);
        return folder.Add($"{Guid.NewGuid()}.bin", bytes);
    }
}
