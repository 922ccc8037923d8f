using System.CommandLine;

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
            int status = Invoke(args, terminal);
            terminal.Out.Flush();
            return status;
        }
        catch (IOException e) when (Terminal.IsClosedPipe(e))
        {
            return args is ["check", ..] ? Found : Done;
        }
        catch (Exception e)
        {
            terminal.Warn(
                e.GetBaseException() is var cause && Expected(e) is { } expected ? expected.Message
                : cause is IOException ? $"standard output: cannot be written: {cause.Message}"
                : $"internal error, please report it with the input: {cause.GetType().Name}: {cause.Message}"
            );
            return Failed;
        }
    }

    // A damaged resource surfaces inside the initialiser of the type that loads it.
    private static MorphcheckerException? Expected(Exception? e) =>
        e is null ? null : e as MorphcheckerException ?? Expected(e.InnerException);

    private static int Invoke(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Checks, corrects and explains Russian written by learners, and labels and scores edits."
        );
        root.Directives.Clear();

        // Building only the command that is called shortens every start.
        bool named = args.Length > 0 && Array.IndexOf(CommandFiles.Names, args[0]) >= 0;
        foreach (string name in named ? args[..1] : CommandFiles.Names)
        {
            root.Add(CommandFiles.Create(name, terminal));
        }

        var call = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
        );
        if (call.Errors.Count > 0)
        {
            throw new MorphcheckerException(
                named
                    ? $"{call.Errors[0].Message.ReplaceLineEndings("").Replace('\t', ' ').TrimEnd('.')}; see `morphcheck {args[0]} --help`"
                    : $"{args[0]}: no such command; `morphcheck --help` lists them"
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
}
