using System.CommandLine;
using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Morphchecker.Cli;
using Morphchecker.Server.Settings;

namespace Morphchecker.Tests.Cli;

/// <summary>One run of morphcheck.</summary>
internal sealed record Call(int Status, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public string[] Lines => Output.Split('\n')[..^1];

    public JsonNode[] Json => [.. Lines.Select(line => JsonNode.Parse(line))];

    public static Call Run(params string[] args) => Pipe("", args);

    public static Call Pipe(string input, params string[] args) => Pipe(Encoding.UTF8.GetBytes(input), args);

    public static Call Pipe(byte[] input, params string[] args) => Under(new SettingsSearch(), input, args);

    public static Call Under(SettingsSearch settings, byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        var errors = new List<MemoryStream>();
        using var terminal = new Terminal(
            () => new MemoryStream(input),
            output,
            () =>
            {
                errors.Add(new MemoryStream());
                return errors[^1];
            }
        )
        {
            Settings = settings,
        };
        int status = App.Run(args, terminal);
        return new Call(
            status,
            output.ToArray(),
            string.Concat(errors.Select(error => Encoding.UTF8.GetString(error.ToArray())))
        );
    }

    public static IEnumerable<Command> Commands()
    {
        using var terminal = new Terminal(() => Stream.Null, Stream.Null, () => Stream.Null);
        return App.Root(CommandFiles.Names, terminal).Subcommands;
    }

    /// <summary>For what only a process of its own can show.</summary>
    public static ProcessStartInfo Process(params string[] args) =>
        new(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [typeof(App).Assembly.Location, .. args]
        )
        {
            Environment = { ["MORPHCHECKER_SETTINGS"] = "none" },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
        };

    public void ShouldRefuse(string pattern)
    {
        Error.Should().Match($"morphcheck: {pattern}\n").And.NotContain("internal error");
        Error.Count(c => c == '\n').Should().Be(1);
        Status.Should().Be(2);
    }
}
