using System.CommandLine;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Cli.Commands;

/// <summary>The options that say how files are read.</summary>
internal static class ReadFlags
{
    public static Func<ParseResult, ReadOptions> ReadOptions(this Command command)
    {
        var encoding = command.EncodingOption();
        var kind = command.Choice(
            "--input",
            "The kind of file; auto goes by its extension.",
            ["auto", .. Document.Kinds]
        );
        var columns = command.Texts(
            "--column",
            "NAME",
            "The CSV or TSV column with the text, by name or by number from 1. May be repeated. [default: all]"
        );
        var separator = command.InputSeparatorOption();
        var field = command.Text(
            "--field",
            "NAME",
            "The JSON Lines field with the text; a.b for a nested one. [default: text]"
        );
        return call => new ReadOptions(
            encoding(call),
            kind(call) == "auto" ? null : kind(call),
            columns(call),
            separator(call),
            field(call)
        );
    }
}
