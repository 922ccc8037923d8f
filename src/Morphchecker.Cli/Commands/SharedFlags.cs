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
        var words = command.Texts("--words", "FILE");
        var yo = command.Choice("--yo", "optional", "strict");
        var hunspell = command.Text("--hunspell", "PATH");
        var morphemes = command.MorphemesOption();
        var wordsOnly = sentences ? command.Switch("--words-only") : _ => true;
        var level = sentences ? command.Choice("--level", "normal", "strict", "eager") : _ => "normal";
        var lines = sentences ? command.Choice("--lines", "auto", "wrapped", "sentences") : _ => "auto";
        var disabled = sentences ? command.Texts("--disable", "RULE,...") : _ => [];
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
            Lines = lines(call) switch
            {
                "wrapped" => LineBreaks.Wrapped,
                "sentences" => LineBreaks.Sentences,
                _ => LineBreaks.Auto,
            },
            DisabledRules = string.Join(',', disabled(call))
                .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        };
    }

    public static Func<ParseResult, string?> MorphemesOption(this Command command) =>
        command.Text("--morphemes", "PATH");

    public static Func<ParseResult, char?> InputSeparatorOption(this Command command) =>
        command.SeparatorOption("--separator");

    public static Func<ParseResult, char?> OutputSeparatorOption(this Command command) =>
        command.SeparatorOption("--output-separator");

    public static Func<ParseResult, string?> OutputOption(this Command command) =>
        command.Text("--output", "FILE", "-o", "-out");

    public static Func<ParseResult, LabelScheme> SchemeOption(this Command command)
    {
        var name = command.Choice("--scheme", "errant", "rulec", "rlc", "morph");
        return call => Enum.Parse<LabelScheme>(name(call), ignoreCase: true);
    }

    public static Func<ParseResult, Annotator> AnnotatorOptions(this Command command)
    {
        var scheme = command.SchemeOption();
        var levenshtein = command.Switch("-lev");
        var merge = command.Choice("-merge", "rules", "all-split", "all-merge", "all-equal");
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
