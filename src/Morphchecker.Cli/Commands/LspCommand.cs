using System.CommandLine;
using Morphchecker.Server.Lsp;
using Morphchecker.Server.Settings;

namespace Morphchecker.Cli.Commands;

internal sealed class LspCommand : Command
{
    /// <summary>The protocol's status for an exit with no shutdown before it.</summary>
    private const int NotShutDown = 1;

    public LspCommand(Terminal terminal)
        : base("lsp")
    {
        var flags = this.Preferences(sentences: true);
        var wordsOnly = this.Switch("--words-only");

        // VS Code's client adds these.
        this.Switch("--stdio");
        this.Text("--clientProcessId", "N");
        SetAction(call =>
        {
            var options = new LanguageServerOptions(flags(call), call.SettingsSearch(), wordsOnly(call));

            // A mistake in the flags is refused now, as by any command.
            _ = new Checker(options.Flags.Over(Preferences.None).ToOptions());
            var input = terminal.Open(Terminal.StandardInput);
            bool shutDown = LanguageServer.Run(input, terminal.Out.BaseStream, options).GetAwaiter().GetResult();
            return shutDown ? App.Done : NotShutDown;
        });
    }
}
