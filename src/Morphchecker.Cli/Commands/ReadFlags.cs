using System.CommandLine;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Cli.Commands;

/// <summary>The options that say how files are read.</summary>
internal static class ReadFlags
{
    public static Func<ParseResult, string?> AuthorOption(this Command command) => command.Text("--author", "NAME");

    public static Func<ParseResult, ReadOptions> ReadOptions(this Command command)
    {
        var encoding = command.EncodingOption();
        var kind = command.Choice("--input", ["auto", .. Kinds.All]);
        var columns = command.Texts("--column", "NAME");
        var separator = command.InputSeparatorOption();
        var field = command.Text("--field", "NAME");
        return call => new ReadOptions(
            encoding(call),
            kind(call) == "auto" ? null : kind(call),
            columns(call),
            separator(call),
            field(call)
        );
    }
}
