using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Morphchecker.Cli.Commands;
using Morphchecker.Storage;

namespace Morphchecker.Cli;

/// <summary>Picks the command, runs it, and turns every failure into one message and an exit status.</summary>
internal static class App
{
    public const int Done = 0;
    public const int Found = 1;
    public const int Failed = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            terminal.Language = LanguageOf(args);
            int status = IspellCall.Matches(args) ? IspellCall.Run(args, terminal) : Invoke(args, terminal);
            terminal.Out.Flush();
            return status;
        }
        catch (IOException e) when (Terminal.IsClosedPipe(e))
        {
            return args is ["check", ..] ? Found : Done;
        }
        catch (Exception e)
        {
            terminal.Warn(Reason(e));
            return Failed;
        }
    }

    public static RootCommand Root(string[] names, Terminal terminal)
    {
        var root = new CallRoot(terminal.Settings);
        root.Directives.Clear();
        root.Options.OfType<HelpOption>().Single().Action = new Help(terminal);
        foreach (string name in names)
        {
            var command = CommandFiles.Create(name, terminal);
            if (!command.Options.Any(option => option.Name == "--lang"))
            {
                command.LanguageOption();
            }

            command.Text(SettingsFlags.Name, "FILE");
            root.Add(command);
        }

        return root;
    }

    // Help and the parser's own refusals need the language before the call is parsed.
    private static Language LanguageOf(string[] args)
    {
        int flag = Array.LastIndexOf(args, "--lang");
        bool russian = flag >= 0 && flag + 1 < args.Length ? args[flag + 1] == "ru" : args.Contains("--lang=ru");
        return russian ? Language.Russian : Language.English;
    }

    private static void FollowSettings(ParseResult call, Terminal terminal)
    {
        try
        {
            if (call.Settings().Language is { } language && !call.Has("--lang"))
            {
                terminal.Language = language;
            }
        }
        catch (MorphcheckerException) when (call.Action is Help || call.CommandResult.Command.Name == "lsp")
        {
            // Help needs no settings, and the language server shows their mistake in the editor.
        }
    }

    private static Message Reason(Exception failure)
    {
        // A parallel loop or the initialiser of a type may have wrapped it.
        for (var e = failure; e is not null; e = e.InnerException)
        {
            if (e is MorphcheckerException expected)
            {
                return expected.Reason;
            }
        }

        // Every other stream is read or written by code that names its file.
        var cause = failure.GetBaseException();
        return WriteFailure.Is(cause)
            ? WriteFailure.At(new Message("app.standard-output"), cause).Reason
            : new Message("app.internal", ("kind", cause.GetType().Name), ("cause", cause.Message));
    }

    private static int Invoke(string[] args, Terminal terminal)
    {
        // Building only the command that is called shortens every start.
        bool named = args.Length > 0 && Array.IndexOf(CommandFiles.Names, args[0]) >= 0;
        var root = Root(named ? args[..1] : CommandFiles.Names, terminal);
        args = named ? ArgparseHabits.Apply(root.Subcommands[0], args, terminal) : args;
        var parsing = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        var call = root.Parse(args.Length == 0 ? ["--help"] : args, parsing);
        FollowSettings(call, terminal);
        if (call.Errors.Count > 0)
        {
            throw new MorphcheckerException(
                named
                    ? new Message("app.bad-call", ("cause", Refusal(call)), ("command", args[0]))
                    : new Message("app.no-command", ("name", args[0]))
            );
        }

        return call.Invoke(
            new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                Output = terminal.Out,
                ProcessTerminationTimeout = null,
            }
        );
    }

    // The parser's own messages are in English only.
    private static object Refusal(ParseResult call)
    {
        var error = call.Errors[0];
        return error.SymbolResult switch
        {
            OptionResult { IdentifierToken: null } missing => new Message(
                "app.required",
                ("option", missing.Option.Name)
            ),
            OptionResult { Tokens.Count: 0 } bare => new Message("app.no-value", ("option", bare.Option.Name)),
            OptionResult { Tokens.Count: > 1 } repeated => new Message(
                "app.repeated",
                ("option", repeated.Option.Name)
            ),
            ArgumentResult { Tokens.Count: 0 } operand => new Message(
                "app.no-operand",
                ("name", operand.Argument.Name)
            ),
            _ when call.UnmatchedTokens is [var token, ..] => new Message("app.unexpected", ("token", token)),
            _ => error.Message.ReplaceLineEndings("").Replace('\t', ' ').TrimEnd('.'),
        };
    }
}
