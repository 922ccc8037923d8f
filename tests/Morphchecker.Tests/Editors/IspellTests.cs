using System.Text;
using System.Text.RegularExpressions;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Editors;

public class IspellTests
{
    [Theory]
    [InlineData("дом малако", "*|& малако 4: молоко||")]
    [InlineData("^дом малако\r\n", "*|& малако 5: молоко||")]
    [InlineData("^😀 малако 😀 карова", "& малако 3: молоко|& карова 12: корова||")]
    [InlineData("\n...\n", "||")]
    [InlineData("!\nдом малако\n%\nдом", "& малако 4: молоко||*||")]
    [InlineData("+\n-\n~tex\n$$ra малако,молоко\n#\n^*дом", "*||")]
    [InlineData("@малако\nМалако", "*||")]
    [InlineData("*шмяклер\nшмяклерами", "*||")]
    [InlineData("кто-нибуть", "& кто-нибуть 0: кто-нибудь||")]
    [InlineData("hello 2024", "*|*||")]
    public void A_line_gets_its_replies(string input, string replies) =>
        Brief(Call.Pipe(input, "-a", "-m", "", "-B", "-d", "ru_RU")).Should().Be(replies);

    [Fact]
    public void The_version_is_the_banner() =>
        Call.Run("-vv").Output.Should().StartWith("@(#) International Ispell").And.Be(Call.Run("-a").Output);

    [Theory]
    [InlineData("-l -d ru")]
    [InlineData("list -l ru --encoding=utf-8")]
    public void Wrong_words_are_listed_with_status_0(string args)
    {
        var call = Call.Pipe("дом малако\n!карова малако\n", args.Split(' '));
        (call.Output, call.Status).Should().Be(("малако\nкарова\nмалако\n", 0));
    }

    [Theory]
    [InlineData("-a -i koi8-r", 20866)]
    [InlineData("-a -i microsoft-cp1251", 1251)]
    [InlineData("-a -m -d russian", 20866)]
    [InlineData("-a -m -d russianw", 1251)]
    public void Replies_come_in_the_encoding_of_the_text(string args, int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        var call = Call.Pipe(encoding.GetBytes("^дом малако\n"), args.Split(' '));
        encoding.GetString(call.Bytes).Should().Match("*\n& малако ? 5: молоко*");
    }

    [Fact]
    public void Only_saved_words_reach_the_personal_dictionary()
    {
        using var folder = new Folder();
        Call.Pipe("&Шмяклер\n@зюзябра\n#\n*кукарямба\n", "-a", "-p", folder["own"]);
        File.ReadAllText(folder["own"]).Should().Be("шмяклер\n");
        Call.Pipe("шмяклеры кукарямба", "-l", "-p", folder["own"]).Lines.Should().Equal("кукарямба");
    }

    [Theory]
    [InlineData("-a -d en_US", "en_US: no such dictionary*")]
    [InlineData("-a -i latin9", "latin9: no such encoding*")]
    [InlineData("-a -p", "*-p*")]
    [InlineData("-a -q", "-q: the ispell pipe has no such option*")]
    public void A_bad_call_is_refused(string args, string message) => Call.Run(args.Split(' ')).ShouldRefuse(message);

    [Fact]
    public void An_oversized_or_broken_line_is_reported_and_the_pipe_stays_in_step()
    {
        byte[] input = [.. Enumerable.Repeat((byte)'a', 5_000_000), 10, 0xFF, 10, .. "малако\n"u8];
        var call = Call.Pipe(input, "-a");
        Brief(call).Should().Be("||& малако 0: молоко||");
        call.Error.Should().Match("*line 1 is longer*line 2 is not in UTF-8*");
    }

    [Fact]
    public void Every_mutated_line_gets_one_empty_line_and_words_at_their_offsets()
    {
        var random = new Random(1);
        byte[] sound = Encoding.UTF8.GetBytes("Дом 😀 малако, кто-то ё\u0301ж @a #б");
        string[] lines =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(_ => "^" + Encoding.UTF8.GetString(Shared.Mutate(sound, random)).Replace('\n', ' ')),
        ];
        var call = Call.Pipe(string.Join('\n', lines), "-a");
        var answered = new Queue<string>(lines);
        foreach (string reply in call.Lines[1..])
        {
            if (reply == "")
            {
                answered.Dequeue();
            }
            else if (reply != "*")
            {
                var parts = Regex
                    .Match(reply, @"^(?:# (?<word>\S+) (?<at>\d+)$|& (?<word>\S+) \d+ (?<at>\d+): )")
                    .Groups;
                int offset = int.Parse(parts["at"].Value, System.Globalization.CultureInfo.InvariantCulture);
                string.Concat(answered.Peek().EnumerateRunes().Skip(offset)).Should().StartWith(parts["word"].Value);
            }
        }

        answered.Should().BeEmpty();
    }

    // The replies after the banner, each with its first suggestion only.
    private static string Brief(Call call) =>
        string.Concat(
            call.Lines[1..].Select(line => Regex.Replace(line, @"^(& \S+) \d+( \d+: [^,]+).*", "$1$2") + "|")
        );
}
