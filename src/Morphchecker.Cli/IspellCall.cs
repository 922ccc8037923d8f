using System.Text;
using Morphchecker.Server.Ispell;
using Morphchecker.Server.Settings;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Cli;

/// <summary>A call with no command, in the words of ispell, hunspell or aspell.</summary>
internal sealed class IspellCall
{
    private static readonly string[] Modes = ["-a", "-l", "-v", "-vv", "pipe", "list"];

    /// <summary>Flags for markup, compounds and guesses, which clients pass out of habit.</summary>
    private static readonly string[] Ignored = ["", "-m", "-B", "-C", "-S", "-P", "-t", "-n", "-H", "-X", "-x", "-1"];

    private static readonly string[] AspellTuning = ["--sug-mode", "--mode", "--ignore", "--run-together", "--dont-"];

    private readonly List<string> files = [];
    private string mode = "";
    private string dictionary = "ru";
    private string? personal;
    private string? encoding;
    private string? settings;

    private IspellCall(string[] args)
    {
        // Aspell names its mode by a word or by -a, and then its -l is the language.
        bool listsByFlag = !args.Any(arg => arg is "-a" or "pipe" or "list");
        var rest = new Queue<string>(args);
        while (rest.TryDequeue(out string? arg))
        {
            string[] parts = arg.StartsWith("--", StringComparison.Ordinal) ? arg.Split('=', 2) : [arg];
            string Value() =>
                parts is [_, var joined] ? joined
                : rest.TryDequeue(out string? next) ? next
                : throw new MorphcheckerException(new Message("app.no-value", ("option", arg)));
            Take(parts[0] == "-l" && !listsByFlag ? "-d" : parts[0], Value);
        }
    }

    public static bool Matches(string[] args) =>
        args is ["" or "pipe" or "list" or ['-', ..], ..]
        && args.Any(Modes.Contains)
        && !args.Any(arg => arg is "-h" or "--help");

    public static int Run(string[] args, Terminal terminal)
    {
        new IspellCall(args).Run(terminal);
        return App.Done;
    }

    private static bool IsRussian(string name) =>
        name.ToLowerInvariant() is "ru" or "default" or ['r', 'u', '_' or '-', ..]
        || name.StartsWith("russian", StringComparison.OrdinalIgnoreCase);

    private void Take(string arg, Func<string> value)
    {
        switch (arg)
        {
            case "-d" or "--master" or "--lang":
                dictionary = value();
                break;
            case "-p" or "--personal":
                personal = value();
                break;
            case "-i" or "--encoding":
                encoding = value();
                break;
            case "--settings":
                settings = value();
                break;
            case "-w" or "-W" or "-T":
                value();
                break;
            case var _ when Modes.Contains(arg):
                mode = arg;
                break;
            case var _ when Ignored.Contains(arg):
            case var _ when AspellTuning.Any(name => arg.StartsWith(name, StringComparison.Ordinal)):
                break;
            case ['-', _, ..]:
                throw new MorphcheckerException(new Message("ispell.no-option", ("option", arg)));
            default:
                files.Add(arg);
                break;
        }
    }

    private void Run(Terminal terminal)
    {
        if (mode is "-v" or "-vv")
        {
            terminal.Out.WriteLine(IspellSession.Banner);
            return;
        }

        var search = terminal.Settings.Naming(settings);
        var flags = new Preferences { WordLists = File.Exists(personal) ? [personal] : [], Hunspell = HunspellPath() };
        var options = flags.Over(search.Read()).ToOptions();
        terminal.Language = options.Language;
        var session = new IspellSession(options, words => Save(words, search));

        // Emacs's own entries for Russian send these encodings, and do not say so.
        var pipe = new IspellPipe(terminal.Out.BaseStream, terminal.Warn)
        {
            Encoding = encoding is null ? null : EncodingNamed(encoding),
            Otherwise = dictionary switch
            {
                "russian" => EncodingNamed("koi8-r"),
                "russianw" => EncodingNamed("cp1251"),
                _ => null,
            },
        };
        bool lists = mode is "-l" or "list";
        terminal.WriteNow(lists ? "" : IspellSession.Banner + "\n");
        foreach (string file in files.DefaultIfEmpty(Terminal.StandardInput))
        {
            using var input = terminal.Open(file);
            pipe.Run(input, lists ? session.List : session.Answer);
        }
    }

    private static Encoding EncodingNamed(string name) =>
        HunspellEncodings.Find(name)
        ?? throw new MorphcheckerException(new Message("ispell.no-encoding", ("name", name)));

    // A name of Russian means our own dictionary; a path, a Hunspell pair.
    private string? HunspellPath()
    {
        if (dictionary.Split(',').Any(name => IsRussian(name) && Path.GetFileName(name) == name))
        {
            return null;
        }

        return File.Exists(dictionary + ".dic") || File.Exists(dictionary)
            ? dictionary
            : throw new MorphcheckerException(new Message("ispell.no-dictionary", ("name", dictionary)));
    }

    private void Save(IReadOnlyList<string> words, SettingsSearch search)
    {
        if (personal is not null)
        {
            WordList.Add(personal, words);
            return;
        }

        search.OpenToChange().AddWords(words);
    }
}
