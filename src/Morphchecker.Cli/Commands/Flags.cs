using System.CommandLine;
using System.Globalization;
using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Cli.Commands;

/// <summary>Declares the options of a command, one line each.</summary>
internal static class Flags
{
    public static Option<T> Add<T>(
        this Command command,
        string name,
        string? value,
        string description,
        params string[] aliases
    )
    {
        var option = new Option<T>(name, aliases) { Description = description, HelpName = value };
        command.Add(option);
        return option;
    }

    /// <summary>An option that takes no value, so that a word after it is never taken for one.</summary>
    public static Func<ParseResult, bool> Switch(
        this Command command,
        string name,
        string description,
        params string[] aliases
    )
    {
        var option = command.Add<bool>(name, null, description, aliases);
        option.Arity = ArgumentArity.Zero;
        return call => call.GetResult(option) is { Implicit: false };
    }

    public static Func<ParseResult, string?> Text(
        this Command command,
        string name,
        string value,
        string description,
        params string[] aliases
    )
    {
        var option = command.Add<string>(name, value, description, aliases);
        return call => call.GetValue(option);
    }

    public static Func<ParseResult, string> Required(this Command command, string name, string description)
    {
        var option = command.Add<string>(name, "FILE", description);
        option.Required = true;
        return call => call.GetRequiredValue(option);
    }

    /// <summary>An option that may be repeated.</summary>
    public static Func<ParseResult, string[]> Texts(
        this Command command,
        string name,
        string value,
        string description,
        bool manyAtOnce = false
    )
    {
        var option = command.Add<string[]>(name, value, description);
        option.AllowMultipleArgumentsPerToken = manyAtOnce;
        return call => call.GetValue(option) ?? [];
    }

    /// <summary>One of a few words; the first is the default.</summary>
    public static Func<ParseResult, string> Choice(
        this Command command,
        string name,
        string description,
        params string[] choices
    )
    {
        var text = command.Text(name, string.Join('|', choices), $"{description} [default: {choices[0]}]");
        return call =>
            (text(call) ?? choices[0]) is var choice && Array.IndexOf(choices, choice) >= 0
                ? choice
                : throw new MorphcheckerException($"{name} {choice}: use one of {string.Join(", ", choices)}");
    }

    /// <summary>--format, which goes by the extension of the output file when it is not given.</summary>
    public static Func<ParseResult, string> Format(
        this Command command,
        Func<ParseResult, string?> output,
        string description,
        params string[] choices
    )
    {
        var choice = command.Choice("--format", $"{description} It follows the extension of --output.", choices);
        return call =>
            !call.Has("--format")
            && Path.GetExtension(output(call))?.ToLowerInvariant() is ['.', .. var named]
            && Array.IndexOf(choices, named) >= 0
                ? named
                : choice(call);
    }

    public static bool Has(this ParseResult call, string option) =>
        call.GetResult(option) is System.CommandLine.Parsing.OptionResult { Implicit: false };

    public static Func<ParseResult, int> Count(
        this Command command,
        string name,
        string description,
        int fallback,
        int least,
        int most
    )
    {
        var text = command.Text(name, "N", $"{description} [default: {fallback}]");
        return call =>
            text(call) is not { } given ? fallback
            : int.TryParse(given, CultureInfo.InvariantCulture, out int count) && count >= least && count <= most
                ? count
            : throw new MorphcheckerException($"{name} {given}: give a whole number from {least} to {most}");
    }

    public static Func<ParseResult, string[]> Operands(this Command command, string name, string description)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };
        command.Add(argument);

        // The parser would take a mistyped option for a word or a file.
        return call =>
            (call.GetValue(argument) ?? []) is var values
            && Array.Find(values, value => value is ['-', _, ..] && char.IsAscii(value[1]) && !File.Exists(value))
                is { } unknown
                ? throw new MorphcheckerException($"{unknown}: no such option; see `morphcheck {command.Name} --help`")
                : values;
    }

    public static Func<ParseResult, string> Operand(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        command.Add(argument);
        return call => call.GetRequiredValue(argument);
    }

    public static Func<ParseResult, Encoding?> EncodingOption(this Command command)
    {
        var name = command.Text(
            "--encoding",
            "NAME",
            "The input's encoding, when the detected one is wrong: utf-8, utf-16le, utf-16be, windows-1251, koi8-r, cp866."
        );
        return call => name(call) is { } given ? EncodingDetector.ByName(given) : null;
    }

    public static Func<ParseResult, Language> LanguageOption(this Command command)
    {
        var name = command.Choice("--lang", "The language of explanations.", "en", "ru");
        return call => name(call) == "ru" ? Language.Russian : Language.English;
    }

    public static Func<ParseResult, char?> SeparatorOption(this Command command, string name, string description)
    {
        var text = command.Text(name, "CHAR", description);
        return call =>
            text(call) switch
            {
                null => null,
                "tab" or "\\t" => '\t',
                [var one and not ('"' or '\n' or '\r' or ' ')] => one,
                var other => throw new MorphcheckerException(
                    $"{name} {other}: give one character that is not a quote or a space, or the word tab"
                ),
            };
    }

    public static Func<ParseResult, double> BetaOption(this Command command, params string[] aliases)
    {
        var text = command.Text("--beta", "NUMBER", "The weight of recall in F. [default: 0.5]", aliases);
        return call =>
            text(call) is not { } given ? 0.5
            : double.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out double beta)
            && beta is >= 0 and <= 1000
                ? beta
            : throw new MorphcheckerException($"--beta {given}: give a number from 0 to 1000, such as 0.5");
    }

    /// <summary>Refuses a call that gives more than one of these.</summary>
    public static void AtMostOne(params (string Name, bool Given)[] options)
    {
        if (Array.FindAll(options, option => option.Given) is [var first, var second, ..])
        {
            throw new MorphcheckerException($"{first.Name} and {second.Name} cannot be used together");
        }
    }
}
