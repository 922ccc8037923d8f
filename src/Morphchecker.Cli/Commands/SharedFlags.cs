using System.CommandLine;
using Morphchecker.Formats.Reports;
using Morphchecker.Server.Settings;

namespace Morphchecker.Cli.Commands;

/// <summary>The groups of options that several commands share.</summary>
internal static class SharedFlags
{
    /// <param name="command">Gets the options.</param>
    /// <param name="sentences">Whether the command checks sentences too.</param>
    public static Func<ParseResult, CheckerOptions> CheckerOptions(this Command command, bool sentences)
    {
        var flags = command.Preferences(sentences);
        var wordsOnly = sentences ? command.Switch("--words-only") : _ => true;
        return call => flags(call).Over(call.Settings()).ToOptions() with { WordsOnly = wordsOnly(call) };
    }

    /// <summary>The flags that a settings file may stand in for. Those that are not given stay open.</summary>
    public static Func<ParseResult, Preferences> Preferences(this Command command, bool sentences)
    {
        var language = command.LanguageOption();
        var words = command.Texts("--words", "FILE");
        var yo = command.Choice("--yo", "optional", "strict");
        var hunspell = command.Text("--hunspell", "PATH");
        var morphemes = command.Text("--morphemes", "PATH");
        var level = sentences ? command.Choice("--level", "normal", "strict", "eager") : null;
        var lines = sentences ? command.Choice("--lines", "auto", "wrapped", "sentences") : null;
        var disabled = sentences ? command.RulesOption("--disable") : _ => [];
        var enabled = sentences ? command.RulesOption("--enable") : _ => [];
        return call => new Preferences
        {
            Language = call.Has("--lang") ? language(call) : null,
            WordLists = words(call),
            StrictYo = call.Has("--yo") ? yo(call) == "strict" : null,
            Hunspell = hunspell(call),
            Morphemes = morphemes(call),
            Level = level is not null && call.Has("--level") ? Enum.Parse<CheckLevel>(level(call), true) : null,
            Lines = lines is not null && call.Has("--lines") ? Enum.Parse<LineBreaks>(lines(call), true) : null,
            Disabled = disabled(call),
            Enabled = enabled(call),
        };
    }

    public static Func<ParseResult, string?> MorphemesOption(this Command command)
    {
        var path = command.Text("--morphemes", "PATH");
        return call => path(call) ?? call.Settings().Morphemes;
    }

    public static Func<ParseResult, char?> InputSeparatorOption(this Command command) =>
        command.SeparatorOption("--separator");

    public static Func<ParseResult, char?> OutputSeparatorOption(this Command command)
    {
        var given = command.SeparatorOption("--output-separator");
        return call => given(call) ?? Extensions.SeparatorOf(call.GetValue<string?>("--output"));
    }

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
                Language = call.ChosenLanguage(),
                Levenshtein = levenshtein(call),
                Merge = Enum.Parse<MergeMode>(merge(call).Replace("-", "", StringComparison.Ordinal), ignoreCase: true),
            }
        );
    }

    private static Func<ParseResult, string[]> RulesOption(this Command command, string name)
    {
        var lists = command.Texts(name, "RULE,...");
        return call =>
            string.Join(',', lists(call))
                .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }
}
