using Morphchecker.Server.Settings;
using Morphchecker.Storage;

namespace Morphchecker.Server.Lsp;

/// <summary>Gives each folder the checker that its settings ask for, and follows their files as they change.</summary>
internal sealed class Workspace(LanguageServerOptions options, Connection client)
{
    private const int MostCheckers = 8;

    private readonly Lock gate = new();
    private readonly BoundedCache<Checker> checkers = new(MostCheckers);

    // What the user chose while there was no file to keep it in.
    private readonly List<string> unsavedWords = [];
    private readonly List<string> unsavedRules = [];

    private string? lastComplaint;

    /// <summary>The editor's own choices, which any setting overrides.</summary>
    public Preferences Editor { get; set; } = Preferences.None;

    /// <summary>Its settings hold for documents that are not files.</summary>
    public string? Root { get; set; }

    public static string? PathOf(string? uri) =>
        Uri.TryCreate(uri, UriKind.Absolute, out var parsed) && parsed.IsFile
            ? WithoutSlashBeforeDrive(parsed.LocalPath)
            : null;

    /// <summary>A mistake in the settings is shown, and checking goes on by the flags alone.</summary>
    public Checker CheckerFor(string? folder)
    {
        lock (gate)
        {
            try
            {
                return CheckerFor(SearchFrom(folder).Read());
            }
            catch (MorphcheckerException e)
            {
                Complain(e.Reason);
                return CheckerFor(Preferences.None);
            }
        }
    }

    public void AddWord(string? folder, string word) => Keep(folder, file => file.AddWords([word]), unsavedWords, word);

    public void Disable(string? folder, string rule)
    {
        Preferences.RulesNamed(rule);
        Keep(folder, file => file.Disable(rule), unsavedRules, rule);
    }

    /// <summary>Tells the user, unless this is what they were told last: a check follows every keystroke.</summary>
    public void Complain(Message reason)
    {
        string text = reason.In(client.Language);
        if (Interlocked.Exchange(ref lastComplaint, text) != text)
        {
            client.Show(MessageType.Error, text);
        }
    }

    // VS Code escapes the colon of a drive, which Uri then does not know for one.
    private static string WithoutSlashBeforeDrive(string path) =>
        OperatingSystem.IsWindows() && path is ['/', _, ':', ..] ? path[1..] : path;

    private static string Stamp(string path) =>
        new FileInfo(path) is { Exists: true } file ? $"{path} {file.Length} {file.LastWriteTimeUtc.Ticks}" : path;

    private SettingsSearch SearchFrom(string? folder) => options.Settings.From(folder ?? Root);

    private Checker CheckerFor(Preferences saved)
    {
        var chosen = options.Flags.Over(saved.Over(Editor));
        client.Language = chosen.Language ?? default;
        string[] disabled = [.. chosen.Disabled, .. unsavedRules];
        string choices = $"{chosen.Language} {chosen.Level} {chosen.Lines} {chosen.StrictYo}";
        string[] sources = [chosen.Hunspell ?? "", chosen.Morphemes ?? "", .. chosen.WordLists.Select(Stamp)];
        return checkers.Get(Checkers.Digest([choices, .. sources, .. disabled, .. unsavedWords]), _ =>
        {
            var read = chosen.ToOptions();
            return new Checker(
                read with
                {
                    WordsOnly = options.WordsOnly,
                    UserWords = [.. read.UserWords, .. unsavedWords],
                    DisabledRules = disabled,
                }
            );
        });
    }

    private void Keep(string? folder, Action<SettingsFile> save, List<string> unsaved, string choice)
    {
        lock (gate)
        {
            if (SearchFrom(folder) is { IsOff: false } search)
            {
                save(search.OpenToChange());
            }
            else
            {
                unsaved.Add(choice);
            }
        }
    }
}
