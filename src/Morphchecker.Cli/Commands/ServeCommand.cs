using System.CommandLine;
using Morphchecker.Formats.Documents;
using Morphchecker.Server;

namespace Morphchecker.Cli.Commands;

internal sealed class ServeCommand : Command
{
    public ServeCommand(Terminal terminal)
        : base("serve", "Serve the page, the JSON API and LanguageTool's API on this machine, until Ctrl-C.")
    {
        var port = this.Count("--port", "The port; 0 takes any free one.", 8081, 0, 65535);
        var host = this.Text(
            "--host",
            "ADDRESS",
            "The IP address to listen on. Anyone who can reach it can use the service. [default: 127.0.0.1]"
        );
        var origins = this.Texts(
            "--allow-origin",
            "ORIGIN",
            "Let pages of this origin call the service; * allows all. May be repeated."
        );
        var options = this.CheckerOptions(sentences: true);
        SetAction(call =>
            Service.Run(
                new ServiceOptions(new Checker(options(call)))
                {
                    Host = host(call) ?? "127.0.0.1",
                    Port = port(call),
                    Origins = origins(call),
                    Log = terminal.Note,
                    ReadFile = ReadUpload,
                }
            )
        );
    }

    // The name only says what kind of file it is; nothing is opened by it.
    public static IEnumerable<string> ReadUpload(Stream file, string name) =>
        new Document(new Input(name, name), new ReadOptions { MaxUnpackedSize = 30_000_000 }, _ => file)
            .Read()
            .Select(block => block.Text);
}
