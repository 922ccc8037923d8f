using System.CommandLine;
using Morphchecker.Formats.Documents;
using Morphchecker.Server;

namespace Morphchecker.Cli.Commands;

internal sealed class ServeCommand : Command
{
    public ServeCommand(Terminal terminal)
        : base("serve")
    {
        var port = this.Count("--port", 8081, 0, 65535);
        var host = this.Text("--host", "ADDRESS");
        var origins = this.Texts("--allow-origin", "ORIGIN");
        var open = this.Switch("--open");
        var spellerId = this.Switch("--languagetool-ids");
        var options = this.CheckerOptions(sentences: true);
        SetAction(call =>
            Service.Run(
                new ServiceOptions(new Checker(options(call)))
                {
                    Host = host(call) ?? "127.0.0.1",
                    Port = port(call),
                    Origins = origins(call),
                    OpensPage = open(call),
                    SendsSpellerId = spellerId(call),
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
            .Select(block => block.Shown(0, block.Text.Length));
}
