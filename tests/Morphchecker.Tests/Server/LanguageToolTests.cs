using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Morphchecker.Tests.Server;

public class LanguageToolTests(Running service) : IClassFixture<Running>
{
    private const string Data =
        """{"annotation":[{"markup":"<b>","offset":0},{"text":"до последного"},{"markup":"</b>","interpretAs":" "},{"text":"дня"}]}""";

    [Fact]
    public async Task Russian_is_the_one_language() =>
        (await service.Client.GetStringAsync("/v2/languages"))
            .Should()
            .Be("""[{"name":"Russian","code":"ru","longCode":"ru-RU"}]""");

    [Fact]
    public async Task A_match_has_what_clients_read()
    {
        var match = (await Matches($"language=auto&text={Uri.EscapeDataString("😀 последного")}")).Single();
        (
            (int)match["offset"],
            (int)match["length"],
            (int)match["context"]["offset"],
            (string)match["replacements"][0]["value"]
        )
            .Should()
            .Be((3, 10, 3, "последнего"));
        ((string)match["rule"]["issueType"], (string)match["rule"]["category"]["id"])
            .Should()
            .Be(("misspelling", "TYPOS"));
    }

    [Fact]
    public async Task The_raw_body_of_LibreOffice_is_checked_whole() =>
        (await Matches("text=A&B на 50% больше, карова&language=ru-RU"))
            .Select(match => (int)match["offset"])
            .Should()
            .Equal(19);

    [Fact]
    public async Task Offsets_count_markup() =>
        (await Matches($"language=ru&data={Uri.EscapeDataString(Data)}"))
            .Select(match => ((int)match["offset"], (int)match["length"]))
            .Should()
            .Equal((6, 10));

    [Theory]
    [InlineData("", "SUBJECT_AGREEMENT SPELLING")]
    [InlineData("disabledRules=SPELLING,OTHER", "SUBJECT_AGREEMENT")]
    [InlineData("disabledRules=MORFOLOGIK_RULE_RU_RU", "SUBJECT_AGREEMENT")]
    [InlineData("disabledCategories=GRAMMAR", "SPELLING")]
    [InlineData("enabledOnly=true&enabledCategories=TYPOS", "SPELLING")]
    [InlineData("mode=textLevelOnly", "")]
    public async Task Rules_and_categories_can_be_switched(string switches, string rules) =>
        string.Join(
                ' ',
                (
                    await Matches($"language=ru&{switches}&text={Uri.EscapeDataString("Они идет домой. Это карова.")}")
                ).Select(match => (string)match["rule"]["id"])
            )
            .Should()
            .Be(rules);

    [Theory]
    [InlineData("language=ru")]
    [InlineData("text=a")]
    [InlineData("text=a&language=xx")]
    [InlineData("text=a&data={}&language=ru")]
    [InlineData("data={&language=ru")]
    [InlineData("text=%zz&language=ru")]
    [InlineData("text=a&language=ru&enabledOnly=true")]
    [InlineData("text=a&language=ru&disabled=X")]
    public async Task A_bad_request_gets_400_in_plain_text(string body)
    {
        using var response = await service.Client.PostAsync("/v2/check", new StringContent(body));
        $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}".Should().StartWith("400 Error: ");
    }

    [Fact]
    public async Task A_mutated_body_is_answered_or_refused()
    {
        var random = new Random(1);
        for (int i = 0; i < 400; i++)
        {
            byte[] body = Shared.Mutate(Encoding.UTF8.GetBytes("language=ru&data=" + Data), random);
            using var response = await service.Client.PostAsync("/v2/check", new ByteArrayContent(body));
            ((int)response.StatusCode).Should().BeOneOf([200, 400], Encoding.UTF8.GetString(body));
        }
    }

    private async Task<JsonArray> Matches(string body) =>
        (
            await (
                await service.Client.PostAsync("/v2/check", new StringContent(body))
            ).Content.ReadFromJsonAsync<JsonNode>()
        )["matches"]
            .AsArray();
}
