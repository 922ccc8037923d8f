using System.CommandLine;
using System.CommandLine.Parsing;
using Morphchecker.Server.Settings;

namespace Morphchecker.Cli.Commands;

/// <summary>The root of a call. Through it, every flag reaches the settings that lie behind it.</summary>
internal sealed class CallRoot(SettingsSearch usual) : RootCommand
{
    private Preferences? saved;

    public SettingsSearch SearchFor(ParseResult call) =>
        usual.Naming(call.GetResult(SettingsFlags.Name) is OptionResult { Tokens: [var path] } ? path.Value : null);

    public Preferences SavedFor(ParseResult call) => saved ??= SearchFor(call).Read();
}

internal static class SettingsFlags
{
    public const string Name = "--settings";

    public static SettingsSearch SettingsSearch(this ParseResult call) => Root(call).SearchFor(call);

    /// <summary>What the settings files ask for. They are read once.</summary>
    public static Preferences Settings(this ParseResult call) => Root(call).SavedFor(call);

    private static CallRoot Root(ParseResult call) => (CallRoot)call.RootCommandResult.Command;
}
