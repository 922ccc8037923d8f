namespace Morphchecker.Server.Settings;

/// <summary>What one source asks for: a settings file, or the flags of a call. Null leaves a choice open.</summary>
internal sealed record Preferences
{
    public static readonly Preferences None = new();

    public Language? Language { get; init; }

    public CheckLevel? Level { get; init; }

    public LineBreaks? Lines { get; init; }

    public bool? StrictYo { get; init; }

    public string? Hunspell { get; init; }

    public string? Morphemes { get; init; }

    public string[] WordLists { get; init; } = [];

    public string[] Disabled { get; init; } = [];

    /// <summary>Rules to switch on again, though a weaker source has them off.</summary>
    public string[] Enabled { get; init; } = [];

    /// <summary>The ids that a rule's id or an error type's name stands for.</summary>
    public static string[] RulesNamed(string name) =>
        Grammar.RuleBook.Named(name).Select(id => id.Name).ToArray() is [_, ..] ids
            ? ids
            : throw new MorphcheckerException(new Message("settings.no-rule", ("name", name)));

    /// <summary>These choices, and those of a weaker source where these are open. Lists add up.</summary>
    public Preferences Over(Preferences weaker)
    {
        string[] disabled = [.. weaker.Disabled, .. Disabled];
        return new Preferences
        {
            Language = Language ?? weaker.Language,
            Level = Level ?? weaker.Level,
            Lines = Lines ?? weaker.Lines,
            StrictYo = StrictYo ?? weaker.StrictYo,
            Hunspell = Hunspell ?? weaker.Hunspell,
            Morphemes = Morphemes ?? weaker.Morphemes,
            WordLists = [.. weaker.WordLists, .. WordLists],
            Disabled =
                Enabled.Length == 0
                    ? disabled
                    : [.. disabled.SelectMany(RulesNamed).Except(Enabled.SelectMany(RulesNamed))],
        };
    }

    /// <summary>Reads the word lists.</summary>
    public CheckerOptions ToOptions() =>
        new()
        {
            Language = Language ?? default,
            Level = Level ?? default,
            Lines = Lines ?? default,
            StrictYo = StrictYo ?? false,
            HunspellPath = Hunspell,
            MorphemesPath = Morphemes,
            UserWords = WordLists.Length == 0 ? [] : [.. WordLists.SelectMany(WordList.Read)],
            DisabledRules = Disabled,
        };
}
