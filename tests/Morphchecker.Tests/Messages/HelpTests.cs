using System.CommandLine;
using Morphchecker.Cli;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Messages;

public class HelpTests
{
    [Fact]
    public void Every_command_option_and_operand_has_its_help()
    {
        var missing =
            from command in Call.Commands()
            from symbol in command.Options.Concat<Symbol>(command.Arguments).Append(command)
            where Help.TextOf(command, symbol, Language.English) is null
            select $"{command.Name}.{symbol.Name}";
        string.Join(' ', missing).Should().BeEmpty();
    }

    [Theory]
    [InlineData("en", "Options:", "[default: 5]")]
    [InlineData("ru", "Параметры:", "[по умолчанию: 5]")]
    public void Help_is_in_the_language_of_the_call(string language, string heading, string usual) =>
        Call.Run("suggest", "--help", "--lang", language).Output.Should().ContainAll(heading, usual, "--top <N>");
}
