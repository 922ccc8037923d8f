using System.CommandLine;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Cli.Commands;

internal sealed class RulesCommand : Command
{
    public RulesCommand(Terminal terminal)
        : base("rules")
    {
        var language = this.LanguageOption();
        SetAction(call =>
            terminal.Out.Write(
                TextTable.Of(
                    new Checker(new CheckerOptions { Language = language(call) }).Rules.Select(rule =>
                        new[] { rule.Id, TypeNames.Of(rule.Type, terminal.Language), rule.Description }
                    )
                )
            )
        );
    }
}
