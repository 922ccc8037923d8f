using System.Text;
using Morphchecker.Storage;
using Morphchecker.Text;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Morphchecker.Server.Settings;

/// <summary>One morphcheck.toml. Every mistake in it is told with its line.</summary>
internal sealed class SettingsFile
{
    private const string Keys = "language, level, disable, enable, words, yo, lines, hunspell, morphemes";
    private const string UsualWordList = "morphcheck-words.txt";

    private readonly string path;
    private readonly string text;
    private readonly DocumentSyntax document;

    public SettingsFile(string path, string text)
    {
        this.path = path;
        this.text = text;
        try
        {
            document = SyntaxParser.Parse(text, path);
        }
        catch (TomlException e)
        {
            throw Mistake(e.Span?.Start.Line ?? 0, new Message("settings.syntax"));
        }
        catch (ArgumentOutOfRangeException)
        {
            // The parser runs past the end of a text that stops inside an escape.
            throw Mistake(text.AsSpan().Count('\n'), new Message("settings.syntax"));
        }

        if (document.Diagnostics.FirstOrDefault(fault => fault.Kind == DiagnosticMessageKind.Error) is { } first)
        {
            throw Mistake(first.Span, new Message("settings.syntax"));
        }
    }

    private string Folder => Path.GetDirectoryName(Path.GetFullPath(path))!;

    public static SettingsFile Open(string path)
    {
        using var reader = new TextDecoder(TextFile.Open(path), path);
        return new SettingsFile(path, reader.ReadToEnd());
    }

    public Preferences Read()
    {
        if (document.Tables.FirstOrDefault() is { } table)
        {
            throw Mistake(table.Span, new Message("settings.table"));
        }

        return document.KeyValues.Aggregate(Preferences.None, With);
    }

    /// <summary>Switches a rule off, and leaves the rest of the file as it was written.</summary>
    public void Disable(string rule)
    {
        var preferences = Read();
        if (preferences.Enabled.SelectMany(Preferences.RulesNamed).Contains(rule))
        {
            throw Mistake(Entry("enable")!.Span, new Message("settings.enabled-here", ("rule", rule)));
        }

        if (!preferences.Disabled.Contains(rule))
        {
            Append("disable", rule);
        }
    }

    /// <summary>Adds words to the first list that lies beside the file or below it, or to a new list there.</summary>
    public void AddWords(IEnumerable<string> words)
    {
        // The file may have come with someone else's project, and must not direct our writing elsewhere.
        string inside = Path.TrimEndingDirectorySeparator(Folder) + Path.DirectorySeparatorChar;
        string? listed = Array.Find(Read().WordLists, list => list.StartsWith(inside, StringComparison.Ordinal));
        WordList.Add(listed ?? Path.Join(Folder, UsualWordList), words);
        if (listed is null)
        {
            Append("words", UsualWordList);
        }
    }

    private static string NameOf(KeyValueSyntax entry) =>
        entry.Key switch
        {
            { DotKeys.ChildrenCount: > 0 } dotted => dotted.ToString().Trim(),
            { Key: BareKeySyntax bare } => bare.Key?.Text ?? "",
            { Key: StringValueSyntax quoted } => quoted.Value ?? "",
            _ => "",
        };

    private KeyValueSyntax? Entry(string key) => document.KeyValues.FirstOrDefault(entry => NameOf(entry) == key);

    private Preferences With(Preferences earlier, KeyValueSyntax entry) =>
        NameOf(entry) switch
        {
            "language" => earlier with { Language = (Language)Choice(entry, "en", "ru") },
            "level" => earlier with { Level = (CheckLevel)Choice(entry, "normal", "strict", "eager") },
            "yo" => earlier with { StrictYo = Choice(entry, "optional", "strict") == 1 },
            "lines" => earlier with { Lines = (LineBreaks)Choice(entry, "auto", "wrapped", "sentences") },
            "disable" => earlier with { Disabled = [.. Strings(entry).Select(Rule)] },
            "enable" => earlier with { Enabled = [.. Strings(entry).Select(Rule)] },
            "words" => earlier with { WordLists = [.. Strings(entry).Select(list => Existing(list))] },
            "hunspell" => earlier with { Hunspell = Existing(Single(entry), orWith: ".dic") },
            "morphemes" => earlier with { Morphemes = Existing(Single(entry)) },
            var key => throw Mistake(entry.Span, new Message("settings.no-key", ("key", key), ("keys", Keys))),
        };

    private StringValueSyntax Single(KeyValueSyntax entry) =>
        entry.Value as StringValueSyntax
        ?? throw Mistake(entry.Span, new Message("settings.not-text", ("key", NameOf(entry))));

    private int Choice(KeyValueSyntax entry, params string[] choices)
    {
        int choice = Array.IndexOf(choices, (entry.Value as StringValueSyntax)?.Value);
        string quoted = string.Join(", ", choices.Select(name => $"\"{name}\""));
        return choice >= 0
            ? choice
            : throw Mistake(entry.Span, new Message("settings.one-of", ("key", NameOf(entry)), ("choices", quoted)));
    }

    private IEnumerable<StringValueSyntax> Strings(KeyValueSyntax entry)
    {
        var advice = new Message("settings.not-list", ("key", NameOf(entry)));
        var list = entry.Value as ArraySyntax ?? throw Mistake(entry.Span, advice);
        return list.Items.Select(item => item.Value as StringValueSyntax ?? throw Mistake(item.Span, advice));
    }

    private string Rule(StringValueSyntax name)
    {
        try
        {
            Preferences.RulesNamed(name.Value ?? "");
            return name.Value!;
        }
        catch (MorphcheckerException e)
        {
            throw Mistake(name.Span, e.Reason);
        }
    }

    private string Existing(StringValueSyntax name, string orWith = "")
    {
        string named = name.Value is ['~', '/', .. var atHome]
            ? Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), atHome)
            : Path.Combine(Folder, name.Value ?? "");
        return File.Exists(named) || File.Exists(named + orWith)
            ? Path.GetFullPath(named)
            : throw Mistake(name.Span, new Message("settings.no-file", ("file", named)));
    }

    private void Append(string key, string item)
    {
        string lineEnd = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        string changed = Entry(key)?.Value switch
        {
            ArraySyntax { Items.ChildrenCount: 0 } empty => After(empty.OpenBracket!, $"\"{item}\""),
            ArraySyntax list => After(((StringValueSyntax)list.Items.Last().Value!).Token!, $", \"{item}\""),
            _ => $"{text}{(text is [.., not '\n'] ? lineEnd : "")}{key} = [\"{item}\"]{lineEnd}",
        };
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(changed)), createFolder: true);
    }

    private string After(SyntaxToken token, string addition) =>
        text.Insert(token.Span.Start.Offset + token.Text!.Length, addition);

    private MorphcheckerException Mistake(SourceSpan place, Message cause) => Mistake(place.Start.Line, cause);

    private MorphcheckerException Mistake(int linesBefore, Message cause) =>
        new(new Message("settings.mistake", ("file", path), ("line", linesBefore + 1), ("cause", cause)));
}
