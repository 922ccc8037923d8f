namespace Morphchecker;

/// <summary>The settings of a <see cref="Checker"/>.</summary>
public sealed record CheckerOptions
{
    /// <summary>The language of explanations.</summary>
    public Language Language { get; init; }

    /// <summary>Report only words that are wrong in any context. The sentence models are then never loaded.</summary>
    public bool WordsOnly { get; init; }

    /// <summary>How sure the checker must be before it reports a grammar error or applies a correction.</summary>
    public CheckLevel Level { get; init; }

    /// <summary>Whether a single line break is a space or ends a sentence. By default the text decides.</summary>
    public LineBreaks Lines { get; init; }

    /// <summary>Ask for ё wherever the dictionary has it.</summary>
    public bool StrictYo { get; init; }

    /// <summary>Words to accept and to suggest. Each brings its whole paradigm.</summary>
    public IReadOnlyCollection<string> UserWords { get; init; } = [];

    /// <summary>The ids of rules, or the names of error types, that are switched off.</summary>
    public IReadOnlyCollection<string> DisabledRules { get; init; } = [];

    /// <summary>A Hunspell .dic/.aff pair. It suggests in the built-in speller's place, and adds its words.</summary>
    public string? HunspellPath { get; init; }

    /// <summary>Kuznetsova's morpheme dictionary, for the root filter to use in place of the built-in roots.</summary>
    public string? MorphemesPath { get; init; }

    /// <summary>A folder whose .bin files replace the shipped resources. By default, MORPHCHECKER_DATA.</summary>
    public string? ResourcesPath { get; init; }
}
