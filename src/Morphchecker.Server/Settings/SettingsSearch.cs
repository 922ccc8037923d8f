namespace Morphchecker.Server.Settings;

/// <summary>Where settings files are looked for. The default value looks nowhere.</summary>
internal sealed record SettingsSearch
{
    public const string FileName = "morphcheck.toml";

    /// <summary>In place of a path, it means that no file is read.</summary>
    public const string NoFile = "none";

    private const string Variable = "MORPHCHECKER_SETTINGS";

    /// <summary>The one file to read, in place of any search.</summary>
    public string? Only { get; init; }

    /// <summary>The nearest file in this folder or above it is the project's.</summary>
    public string? Folder { get; init; }

    /// <summary>The user's file, which need not exist.</summary>
    public string? UserFile { get; init; }

    /// <summary>Whether there is no file that could keep a choice.</summary>
    public bool IsOff => (Only ?? UserFile ?? ProjectFile()) is null;

    public static SettingsSearch OfProcess() =>
        new SettingsSearch { Folder = WorkingFolder(), UserFile = UsualUserFile() }.Naming(Setting(Variable));

    /// <summary>The search after a flag or a variable has named a file, or none.</summary>
    public SettingsSearch Naming(string? path) =>
        path switch
        {
            null => this,
            NoFile => new SettingsSearch(),
            _ => new SettingsSearch { Only = path },
        };

    /// <summary>The same search for a document of another folder.</summary>
    public SettingsSearch From(string? folder) =>
        Folder is null || folder is null ? this : this with { Folder = folder };

    /// <summary>The files to read, the weakest first.</summary>
    public List<string> Files()
    {
        if (Only is not null)
        {
            return [Only];
        }

        List<string> files = File.Exists(UserFile) ? [UserFile] : [];
        if (ProjectFile() is { } project && project != UserFile)
        {
            files.Add(project);
        }

        return files;
    }

    public Preferences Read()
    {
        var preferences = Preferences.None;
        foreach (string file in Files())
        {
            preferences = SettingsFile.Open(file).Read().Over(preferences);
        }

        return preferences;
    }

    /// <summary>The file that takes new choices: the strongest that there is, or else a new one of theirs.</summary>
    public SettingsFile OpenToChange()
    {
        string path = Only ?? ProjectFile() ?? UserFile ?? throw new MorphcheckerException(new Message("settings.off"));
        return File.Exists(path) ? SettingsFile.Open(path) : new SettingsFile(path, "");
    }

    private static string? Setting(string name) => Environment.GetEnvironmentVariable(name) is [_, ..] set ? set : null;

    private static string? UsualUserFile()
    {
        string? folder = Setting("XDG_CONFIG_HOME")
            ?? (OperatingSystem.IsWindows() ? Setting("APPDATA") : null)
            ?? (Setting("HOME") is { } home ? Path.Join(home, ".config") : null);
        return folder is null ? null : Path.Join(folder, "morphcheck", FileName);
    }

    private static string? WorkingFolder()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // It was deleted, and so has no settings.
            return null;
        }
    }

    private string? ProjectFile()
    {
        for (string? folder = Folder; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            string file = Path.Join(folder, FileName);
            if (File.Exists(file))
            {
                return file;
            }
        }

        return null;
    }
}
