using System.CommandLine;

namespace Morphchecker.Cli;

/// <summary>
/// The commands that replace Python's scorers take flags as those do: shortened, joined to their value, or given
/// again to override the first.
/// </summary>
internal static class ArgparseHabits
{
    public static string[] Apply(Command command, string[] args, Terminal terminal)
    {
        if (command.Name is not ("compare" or "m2" or "maxmatch" or "annotate") || args.Contains("--"))
        {
            return args;
        }

        var groups = new List<(Option? Option, List<string> Words)>();
        foreach (string arg in args)
        {
            var (option, value) = Recognise(command, arg);
            if (option is not null)
            {
                Override(groups, option, terminal);
                groups.Add((option, value is null ? [option.Name] : [option.Name, value]));
            }
            else if (groups is [.., ({ } open, var words)] && TakesAnother(open, words.Count - 1))
            {
                words.Add(arg);
            }
            else
            {
                groups.Add((null, [arg]));
            }
        }

        return [.. groups.SelectMany(group => group.Words)];
    }

    private static bool TakesAnother(Option option, int values) =>
        option.AllowMultipleArgumentsPerToken || values < Math.Min(1, option.Arity.MaximumNumberOfValues);

    // Lists add up, save that of -filt: to drop a file of corrections in silence would lose data.
    private static void Override(List<(Option? Option, List<string> Words)> groups, Option option, Terminal terminal)
    {
        bool isList = option.Arity.MaximumNumberOfValues > 1;
        if ((!isList || option.Name == "-filt") && groups.RemoveAll(group => group.Option == option) > 0 && isList)
        {
            terminal.Warn(new Message("edits.last-filter"));
        }
    }

    private static (Option? Option, string? Value) Recognise(Command command, string arg)
    {
        if (arg is not ['-', _, ..] || arg is "-h" or "--help" || File.Exists(arg))
        {
            return default;
        }

        Option[] Named(Func<string, bool> fits) =>
            [.. command.Options.Where(option => option.Aliases.Append(option.Name).Any(fits))];
        string[] parts = arg.Split('=', 2);
        var exact = Named(name => name == parts[0]);
        var named = exact.Length > 0 ? exact : Named(name => name.StartsWith(parts[0], StringComparison.Ordinal));
        if (named is [var only])
        {
            return (only, parts.ElementAtOrDefault(1));
        }

        return arg is ['-', 'b', (>= '0' and <= '9') or '.', ..] && Named(name => name == "-b") is [var beta]
            ? (beta, arg[2..])
            : default;
    }
}
