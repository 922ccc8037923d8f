using System.CommandLine;
using Morphchecker.Text;

namespace Morphchecker.Cli.Commands;

/// <summary>The groups of options that several commands share.</summary>
internal static class SharedFlags
{
    /// <param name="command">Gets the options.</param>
    /// <param name="sentences">Whether the command checks sentences too.</param>
    public static Func<ParseResult, CheckerOptions> CheckerOptions(this Command command, bool sentences)
    {
        var language = command.LanguageOption();
        var words = command.Texts(
            "--words",
            "FILE",
            "Your own words, one on a line; each brings all its forms. May be repeated."
        );
        var yo = command.Choice("--yo", "With strict, е is an error where the dictionary has ё.", "optional", "strict");
        var hunspell = command.Text("--hunspell", "PATH", "A Hunspell .dic/.aff pair to use as the speller.");
        var morphemes = command.MorphemesOption();
        var wordsOnly = sentences
            ? command.Switch("--words-only", "Only words that are wrong in any context.")
            : _ => true;
        var level = sentences
            ? command.Choice(
                "--level",
                "strict gives fewer false alarms, eager fewer misses.",
                "normal",
                "strict",
                "eager"
            )
            : _ => "normal";
        var disabled = sentences
            ? command.Texts(
                "--disable",
                "RULE,...",
                "Rules or error types to switch off; `morphcheck rules` lists them."
            )
            : _ => [];
        return call => new CheckerOptions
        {
            Language = language(call),
            UserWords = words(call).Length == 0 ? [] : ReadWords(words(call)),
            StrictYo = yo(call) == "strict",
            HunspellPath = hunspell(call),
            MorphemesPath = morphemes(call),
            WordsOnly = wordsOnly(call),
            Level = level(call) switch
            {
                "strict" => CheckLevel.Strict,
                "eager" => CheckLevel.Eager,
                _ => CheckLevel.Normal,
            },
            DisabledRules = string.Join(',', disabled(call))
                .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        };
    }

    public static Func<ParseResult, string?> MorphemesOption(this Command command) =>
        command.Text("--morphemes", "PATH", "Kuznetsova's morpheme dictionary, to use in place of the built-in roots.");

    public static Func<ParseResult, char?> InputSeparatorOption(this Command command) =>
        command.SeparatorOption("--separator", "The input table's separator, when the detected one is wrong.");

    public static Func<ParseResult, char?> OutputSeparatorOption(this Command command) =>
        command.SeparatorOption(
            "--output-separator",
            "The separator of CSV output; Excel with Russian settings expects ;."
        );

    public static Func<ParseResult, string?> OutputOption(
        this Command command,
        string description = "Write to this file, whole or not at all, instead of standard output."
    ) => command.Text("--output", "FILE", description, "-o", "-out");

    public static Func<ParseResult, LabelScheme> SchemeOption(this Command command)
    {
        var name = command.Choice("--scheme", "The set of labels.", "errant", "rulec", "rlc", "morph");
        return call => Enum.Parse<LabelScheme>(name(call), ignoreCase: true);
    }

    public static Func<ParseResult, Annotator> AnnotatorOptions(this Command command)
    {
        var scheme = command.SchemeOption();
        var levenshtein = command.Switch("-lev", "Align by plain Levenshtein distance.");
        var merge = command.Choice(
            "-merge",
            "How neighbouring differences become edits.",
            "rules",
            "all-split",
            "all-merge",
            "all-equal"
        );
        return call => new Annotator(
            new AnnotatorOptions
            {
                Scheme = scheme(call),
                Levenshtein = levenshtein(call),
                Merge = Enum.Parse<MergeMode>(merge(call).Replace("-", "", StringComparison.Ordinal), ignoreCase: true),
            }
        );
    }

    private static string[] ReadWords(string[] paths) =>
        [.. paths.SelectMany(TextFile.Lines).Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0)];
}
