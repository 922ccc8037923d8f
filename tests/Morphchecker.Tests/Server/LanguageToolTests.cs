using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using Morphchecker.Server.LanguageTool;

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

    [Theory]
    [InlineData("", "SUBJECT_AGREEMENT/ SPELLING/")]
    [InlineData("useragent=webextension-firefox-ng", "SUBJECT_AGREEMENT/ MORFOLOGIK_RULE_RU_RU/SPELLING")]
    [InlineData("useragent=ltex-ls&disabledRules=SPELLING", "SUBJECT_AGREEMENT/")]
    [InlineData(
        "useragent=ltex-ls&enabledOnly=yes&enabledRules=MORFOLOGIK_RULE_RU_RU",
        "MORFOLOGIK_RULE_RU_RU/SPELLING"
    )]
    public async Task A_client_that_needs_the_spellers_id_gets_it(string parameters, string ids)
    {
        var matches = await Matches($"language=ru&{parameters}&text=Они идет домой. Это карова.");
        string.Join(' ', matches.Select(match => $"{match["rule"]["id"]}/{match["rule"]["subId"]}")).Should().Be(ids);
    }

    [Fact]
    public async Task The_spellers_id_can_be_sent_to_everyone()
    {
        using var flagged = new Running(options => options with { SendsSpellerId = true });
        (await flagged.Client.GetStringAsync("/v2/check?language=ru&text=последного"))
            .Should()
            .Contain("""{"id":"MORFOLOGIK_RULE_RU_RU","subId":"INFLECTION",""");
    }

    [Fact]
    public async Task Exactly_the_matches_that_only_picky_gives_are_tagged()
    {
        string essays = string.Concat(
            Directory.GetFiles(Shared.InRepository("tests/Morphchecker.Tests/Reports/Texts")).Select(File.ReadAllText)
        );
        string body = $"language=ru&text={Uri.EscapeDataString(essays)}";
        int[] usual = [.. (await Matches(body)).Select(match => (int)match["offset"])];
        var picky = (await Matches(body + "&level=picky")).ToLookup(
            match => match["rule"]["tags"]?.ToJsonString(),
            match => (int)match["offset"]
        );
        picky["""["picky"]"""].Should().NotBeEmpty();
        picky[null].Should().NotBeEmpty().And.BeSubsetOf(usual);
    }

    [Theory]
    [InlineData("This text is written in English.", "zz")]
    [InlineData("Hello", "zz")]
    [InlineData("Це речення написане українською мовою, і його не треба перевіряти.", "zz")]
    [InlineData("Я купил новый iPhone.", "ru-RU")]
    [InlineData("", "ru-RU")]
    public async Task Auto_calls_only_Russian_Russian(string text, string code)
    {
        var answer = await service.Client.GetFromJsonAsync<JsonNode>($"/v2/check?language=auto&text={text}");
        ((string)answer["language"]["code"]).Should().Be(code);
        ((string)answer["language"]["detectedLanguage"]["code"]).Should().Be(code);
        answer["matches"].AsArray().Should().BeEmpty();
    }

    [Fact]
    public async Task Configinfo_lists_the_rules_for_a_language()
    {
        var answer = await service.Client.GetFromJsonAsync<JsonNode>("/v2/configinfo?language=ru-RU");
        var rules = answer["rules"].AsArray().ToDictionary(rule => (string)rule["ruleId"]);
        ((int)answer["parameter"]["maxTextLength"]).Should().Be(1_000_000);
        ((string)rules["MORFOLOGIK_RULE_RU_RU"]["isDictionaryBasedSpellingRule"]).Should().Be("yes");
        rules["CASE"].AsObject().ContainsKey("isDictionaryBasedSpellingRule").Should().BeFalse();
        ((int)(await service.Client.GetAsync("/v2/configinfo")).StatusCode).Should().Be(400);
    }

    [Fact]
    public async Task A_match_links_to_its_lesson() =>
        ((string)(await Matches("language=ru&text=Они идет домой."))[0]["rule"]["urls"][0]["value"])
            .Should()
            .Match($"{service.Client.BaseAddress}#lesson/?*");

    [Fact]
    public async Task A_mother_tongue_is_accepted() =>
        (await Matches("language=ru&motherTongue=en-US&text=карова")).Should().ContainSingle();

    [Theory]
    [InlineData("text=Это малако.&level=picky&language=ru-RU", "Это малако.", "picky")]
    [InlineData("text=A&B=2+2 да&level=picky&motherTongue=en&language=ru&x=y", "A&B=2+2 да", "picky")]
    [InlineData("text=Это &level=вот так&language=ru", "Это &level=вот так", null)]
    [InlineData("text=a+b&level=picky&language=ru", "a b", "picky")]
    public void An_unescaped_body_keeps_the_parameters_after_its_text(string body, string text, string? level)
    {
        var form = Form.Parse(body, "");
        (form["text"], form.GetValueOrDefault("level")).Should().Be((text, level));
    }

    [Fact]
    public void Any_escaped_text_comes_through_a_form_whole() =>
        Gen.Char["ая &=+%text\n"]
            .Array.Select(letters => new string(letters))
            .Sample(
                text => Form.Parse($"text={Uri.EscapeDataString(text)}&level=picky&language=ru", "")["text"] == text,
                seed: "0000000000001",
                threads: 1
            );

    private async Task<JsonArray> Matches(string body) =>
        (
            await (
                await service.Client.PostAsync("/v2/check", new StringContent(body))
            ).Content.ReadFromJsonAsync<JsonNode>()
        )["matches"]
            .AsArray();
}
