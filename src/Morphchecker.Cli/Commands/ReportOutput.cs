namespace Morphchecker.Cli.Commands;

/// <summary>What the commands that report on many files ask of the terminal.</summary>
internal static class ReportOutput
{
    public static void RefuseBinary(this Terminal terminal, string format, string? output)
    {
        if (format == "xlsx" && terminal.IsInteractive && output is null or Terminal.StandardInput)
        {
            throw new MorphcheckerException(new Message("reports.binary-to-terminal"));
        }
    }

    public static void FilesDone(this Terminal terminal, int done, int all) =>
        terminal.Progress(
            done < all ? new Message("reports.files-done", ("done", done), ("all", all)).In(terminal.Language) : null
        );
}
