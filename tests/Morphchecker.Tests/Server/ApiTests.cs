using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Morphchecker.Tests.Server;

public class ApiTests(Running service) : IClassFixture<Running>
{
    [Theory]
    [InlineData(
        "check",
        """{"text":"😀 последного"}""",
        """*"offset":3,"length":10,"text":"последного","type":"Morphology"*"""
    )]
    [InlineData("check", """{"text":"Это шмяклеры.","words":["шмяклер"]}""", """{"findings":[]*""")]
    [InlineData("check", """{"text":"Я иду к врача.","lang":"ru"}""", "*дательного падежа*")]
    [InlineData("correct", """{"text":"Они идет домой."}""", """{"text":"Они идут домой."}""")]
    [InlineData("suggest", """{"word":"рисоваю"}""", """*"suggestions":[{"word":"рисую"*""")]
    [InlineData("read?name=a.md", "**Это** дом", """{"text":"Это дом*""")]
    [InlineData("segment", """{"word":"пароход"}""", """*{"text":"о","type":"Link"}*""")]
    [InlineData("analyze", """{"word":"людьми"}""", """*"lemma":"человек"*""")]
    [InlineData("inflect", """{"word":"окно","grammemes":["plur","gent"]}""", """*"forms":[{"word":"окон"*""")]
    [InlineData("annotate", """{"original":"к врача","corrected":"к врачу","scheme":"rlc"}""", """*"label":"Gov"*""")]
    public async Task A_route_answers(string route, string body, string pattern) =>
        (await (await Post(route, body)).Content.ReadAsStringAsync()).Should().Match(pattern);

    [Fact]
    public async Task Word_routes_take_a_query_too() =>
        (await service.Client.GetStringAsync("/api/suggest?word=карова&top=1")).Should().Contain("корова");

    [Theory]
    [InlineData("check", "{", 400, "*not the JSON*")]
    [InlineData("check", "{}", 400, "*lacks a required field*text*")]
    [InlineData("check", """{"text":"","level":"hard"}""", 400, "level: use one of*")]
    [InlineData("check", "null", 400, "the body must be a JSON object")]
    [InlineData("check", """{"text":"","level":"hard","lang":"ru"}""", 400, "level: допустимые значения*")]
    [InlineData("check?lang=ru", "{}", 400, "*нет обязательного поля*")]
    [InlineData("nothing", "{}", 404, "*no such route*")]
    public async Task A_fault_is_a_problem_document(string route, string body, int status, string detail)
    {
        using var response = await Post(route, body);
        ((int)response.StatusCode, response.Content.Headers.ContentType.MediaType)
            .Should()
            .Be((status, "application/problem+json"));
        ((string)(await response.Content.ReadFromJsonAsync<JsonNode>())["detail"]).Should().Match(detail);
    }

    [Fact]
    public async Task The_OpenAPI_document_lists_the_routes() =>
        (await service.Client.GetFromJsonAsync<JsonNode>("/api/openapi.json"))["paths"]
            .AsObject()
            .Select(path => path.Key)
            .Should()
            .Contain(
                "check correct suggest segment analyze inflect annotate health"
                    .Split(' ')
                    .Select(route => "/api/" + route)
            );

    [Fact]
    public async Task Over_a_million_characters_get_413() =>
        (await service.Client.PostAsJsonAsync("/api/check", new { text = new string('a', 1_000_001) }))
            .StatusCode.Should()
            .Be(HttpStatusCode.RequestEntityTooLarge);

    private Task<HttpResponseMessage> Post(string route, string body) =>
        service.Client.PostAsync("/api/" + route, new StringContent(body, Encoding.UTF8, "application/json"));
}
