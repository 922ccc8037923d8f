using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Morphchecker.Cli.Commands;

namespace Morphchecker.Cli;

/// <summary>
/// Prints --help from the catalogue's area "help". A command's text is COMMAND. That of its option or operand is
/// COMMAND.NAME, or any.NAME where commands share it.
/// </summary>
internal sealed class Help(Terminal terminal) : SynchronousCommandLineAction
{
    /// <summary>A longer name gets a line to itself.</summary>
    private const int WidestName = 30;

    private const int Width = 100;
    private const string Indent = "  ";

    public override bool ClearsParseErrors => true;

    public static string? TextOf(Command command, Symbol symbol, Language language)
    {
        var catalogue = Catalogue.Of(language);
        return symbol is Command
            ? catalogue.Find($"help.{symbol.Name}")
            : catalogue.Find($"help.{command.Name}.{symbol.Name}") ?? catalogue.Find($"help.any.{symbol.Name}");
    }

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        var root = parseResult.RootCommandResult.Command;
        terminal.Out.WriteLine(command == root ? Say("app.description") : TextOf(command, command, terminal.Language));
        terminal.Out.WriteLine($"\n{Say("app.usage")}\n{Indent}{Usage(command)}");
        Section("app.operands", command, command.Arguments);
        Section("app.commands", command, command.Subcommands);
        Section("app.options", command, command.Options.Union(root.Options.OfType<HelpOption>()));
        return App.Done;
    }

    private static string NameOf(Symbol symbol) =>
        symbol switch
        {
            HelpOption => "-h, --help",
            Option option => string.Join(", ", option.Aliases.Append(option.Name).OrderBy(name => name.Length))
                + ValueOf(option),
            Argument { Arity.MaximumNumberOfValues: > 1 } => $"[<{symbol.Name}>...]",
            Argument { Arity.MinimumNumberOfValues: 0 } => $"[<{symbol.Name}>]",
            Argument => $"<{symbol.Name}>",
            _ => symbol.Name,
        };

    private static string ValueOf(Option option) => option.HelpName is null ? "" : $" <{option.HelpName}>";

    private static IEnumerable<string> Wrap(string text, int width)
    {
        while (text.Length > width && text.LastIndexOf(' ', width) is > 0 and var space)
        {
            yield return text[..space];
            text = text[(space + 1)..];
        }

        yield return text;
    }

    private string Usage(Command command) =>
        command is RootCommand
            ? Say("app.any-call")
            : string.Join(
                ' ',
                ["morphcheck", command.Name, .. command.Arguments.Select(NameOf), Say("app.some-options")]
            );

    private void Section(string heading, Command command, IEnumerable<Symbol> symbols)
    {
        var rows = symbols.Where(symbol => !symbol.Hidden).Select(symbol => (Name: NameOf(symbol), symbol)).ToList();
        if (rows.Count == 0)
        {
            return;
        }

        terminal.Out.WriteLine($"\n{Say(heading)}");
        int column = Math.Min(WidestName, rows.Max(row => row.Name.Length));
        string newLine = "\n" + Indent + new string(' ', column) + Indent;
        foreach (var (name, symbol) in rows)
        {
            string start = name.Length > column ? name + newLine : name.PadRight(column) + Indent;
            var lines = Wrap(Describe(command, symbol), Width - newLine.Length);
            terminal.Out.WriteLine(Indent + start + string.Join(newLine, lines));
        }
    }

    private string Describe(Command command, Symbol symbol)
    {
        var note = symbol switch
        {
            Option { Required: true } => new Message("app.is-required"),
            ValueOption { Usual: { } usual } => new Message("app.usual", ("value", usual)),
            _ => null,
        };
        return $"{TextOf(command, symbol, terminal.Language)} {note?.In(terminal.Language)}".TrimEnd();
    }

    private string Say(string key) => new Message(key).In(terminal.Language);
}
