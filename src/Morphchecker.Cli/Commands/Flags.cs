using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;
using Morphchecker.Formats.Reports;
using Morphchecker.Text;

namespace Morphchecker.Cli.Commands;

/// <summary>Declares the options of a command, one line each. <see cref="Help"/> finds their texts by name.</summary>
internal static class Flags
{
    private const double UsualBeta = 0.5;
    private const double GreatestBeta = 1000;

    /// <summary>An option that takes no value, so that a word after it is never taken for one.</summary>
    public static Func<ParseResult, bool> Switch(this Command command, string name, params string[] aliases)
    {
        var option = new Option<bool>(name, aliases) { Arity = ArgumentArity.Zero };
        command.Add(option);
        return call => call.GetResult(option) is { Implicit: false };
    }

    public static Func<ParseResult, string?> Text(
        this Command command,
        string name,
        string value,
        params string[] aliases
    ) => command.Declare(new ValueOption(name, aliases) { HelpName = value });

    public static Func<ParseResult, string> Required(this Command command, string name)
    {
        var option = new ValueOption(name) { HelpName = "FILE", Required = true };
        command.Add(option);
        return call => call.GetRequiredValue(option);
    }

    /// <summary>An option that may be repeated.</summary>
    public static Func<ParseResult, string[]> Texts(
        this Command command,
        string name,
        string value,
        bool manyAtOnce = false
    )
    {
        var option = new Option<string[]>(name) { HelpName = value, AllowMultipleArgumentsPerToken = manyAtOnce };
        command.Add(option);
        return call => call.GetValue(option) ?? [];
    }

    /// <summary>One of a few words; the first is the default.</summary>
    public static Func<ParseResult, string> Choice(this Command command, string name, params string[] choices)
    {
        var text = command.Declare(new ValueOption(name) { HelpName = string.Join('|', choices), Usual = choices[0] });
        return call =>
        {
            string choice = text(call) ?? choices[0];
            return Array.IndexOf(choices, choice) >= 0
                ? choice
                : throw Refusal(name, choice, new Message("flags.one-of", ("choices", string.Join(", ", choices))));
        };
    }

    /// <summary>--format, which goes by the extension of the output file when it is not given.</summary>
    public static Func<ParseResult, string> Format(
        this Command command,
        Func<ParseResult, string?> output,
        params string[] choices
    )
    {
        var choice = command.Choice("--format", choices);
        return call => (call.Has("--format") ? null : Extensions.FormatOf(output(call), choices)) ?? choice(call);
    }

    public static bool Has(this ParseResult call, string option) =>
        call.GetResult(option) is OptionResult { Implicit: false };

    public static Func<ParseResult, int> Count(this Command command, string name, int fallback, int least, int most)
    {
        var text = command.Declare(new ValueOption(name) { HelpName = "N", Usual = fallback });
        return call =>
        {
            if (text(call) is not { } given)
            {
                return fallback;
            }

            return int.TryParse(given, CultureInfo.InvariantCulture, out int count) && count >= least && count <= most
                ? count
                : throw Refusal(name, given, new Message("flags.whole-number", ("least", least), ("most", most)));
        };
    }

    public static Func<ParseResult, string[]> Operands(this Command command, string name)
    {
        var argument = new Argument<string[]>(name) { Arity = ArgumentArity.ZeroOrMore };
        command.Add(argument);
        return call =>
        {
            string[] values = call.GetValue(argument) ?? [];
            return Array.Find(values, IsMistypedOption) is { } unknown
                ? throw new MorphcheckerException(
                    new Message("flags.no-option", ("option", unknown), ("command", command.Name))
                )
                : values;
        };
    }

    public static Func<ParseResult, string> Operand(this Command command, string name)
    {
        var argument = new Argument<string>(name);
        command.Add(argument);
        return call => call.GetRequiredValue(argument);
    }

    public static Func<ParseResult, Encoding?> EncodingOption(this Command command)
    {
        var name = command.Text("--encoding", "NAME");
        return call => name(call) is { } given ? EncodingDetector.ByName(given) : null;
    }

    /// <summary>Every command takes --lang. One whose results depend on it asks for it here.</summary>
    public static Func<ParseResult, Language> LanguageOption(this Command command)
    {
        var name = command.Choice("--lang", "en", "ru");
        return call => name(call) == "ru" ? Language.Russian : call.ChosenLanguage();
    }

    /// <summary>As --lang asks, or else the settings.</summary>
    public static Language ChosenLanguage(this ParseResult call)
    {
        if (!call.Has("--lang"))
        {
            return call.Settings().Language ?? default;
        }

        return call.GetValue<string>("--lang") == "ru" ? Language.Russian : Language.English;
    }

    public static Func<ParseResult, char?> SeparatorOption(this Command command, string name)
    {
        var text = command.Text(name, "CHAR");
        return call =>
            text(call) switch
            {
                null => null,
                "tab" or "\\t" => '\t',
                [var one and not ('"' or '\n' or '\r' or ' ')] => one,
                var other => throw Refusal(name, other, new Message("flags.separator")),
            };
    }

    public static Func<ParseResult, double> BetaOption(this Command command, params string[] aliases)
    {
        var text = command.Declare(new ValueOption("--beta", aliases) { HelpName = "NUMBER", Usual = UsualBeta });
        return call =>
        {
            if (text(call) is not { } given)
            {
                return UsualBeta;
            }

            bool isNumber = double.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out double beta);
            return isNumber && beta is >= 0 and <= GreatestBeta
                ? beta
                : throw Refusal("--beta", given, new Message("flags.beta", ("most", GreatestBeta)));
        };
    }

    /// <summary>Refuses a call that gives more than one of these.</summary>
    public static void AtMostOne(params (string Name, bool Given)[] options)
    {
        if (Array.FindAll(options, option => option.Given) is [var first, var second, ..])
        {
            throw new MorphcheckerException(
                new Message("flags.not-together", ("first", first.Name), ("second", second.Name))
            );
        }
    }

    public static MorphcheckerException Refusal(string option, string value, Message advice) =>
        new(new Message("flags.bad-value", ("option", option), ("value", value), ("advice", advice)));

    private static Func<ParseResult, string?> Declare(this Command command, ValueOption option)
    {
        command.Add(option);
        return call => call.GetValue(option);
    }

    // The parser would take it for a word or a file.
    private static bool IsMistypedOption(string value) =>
        value is ['-', var second, ..] && char.IsAscii(second) && !File.Exists(value);
}

/// <summary>An option with one value.</summary>
internal sealed class ValueOption(string name, params string[] aliases) : Option<string>(name, aliases)
{
    /// <summary>What holds without the option, for the help to show.</summary>
    public object? Usual { get; init; }
}
