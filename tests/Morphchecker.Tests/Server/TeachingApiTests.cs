using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Morphchecker.Tests.Server;

public sealed class TeachingApiTests(Running service) : IClassFixture<Running>
{
    [Fact]
    public async Task The_essays_of_one_call_make_the_report_of_the_next()
    {
        byte[] content = Encoding.UTF8.GetBytes("Name,Text\nAnna,Это карова.\nBoris,Это дом.\n");
        var essays = await (
            await Post("essays", new { name = "form.csv", content })
        ).Content.ReadFromJsonAsync<JsonNode>();
        var report = await Post("report", new { essays = essays["essays"], format = "csv" });
        (await report.Content.ReadAsStringAsync()).Should().Match("student,*\nAnna,1,2,1,50,50\nBoris,1,2,0,0,0\n");
    }

    [Fact]
    public async Task A_lesson_comes_in_the_language_asked_for()
    {
        var lesson = await service.Client.GetFromJsonAsync<JsonNode>("/api/lessons/aspect?lang=ru");
        lesson["title"].ToString().Should().Be("Вид глагола");
    }

    [Fact]
    public async Task The_morphs_of_a_correction_are_those_of_segment()
    {
        (string, string)[] pairs = [("последного", "последнего"), ("рисовает", "рисует"), ("добрость", "доброта")];
        foreach (var (original, correction) in pairs)
        {
            var drawn = await (
                await Post("diagnose", new { original, correction })
            ).Content.ReadFromJsonAsync<JsonNode>();
            var cut = await service.Client.GetFromJsonAsync<JsonNode>($"/api/segment?word={correction}");
            drawn["correction"].ToJsonString().Should().Be(cut["morphs"].ToJsonString());
        }
    }

    [Theory]
    [InlineData("report", """{"essays":[null]}""")]
    [InlineData("report", """{"essays":[{"student":"A","period":null,"name":"a","words":-1,"slips":[]}]}""")]
    [InlineData("report", """{"essays":[{"student":"A","period":null,"name":"a","words":1,"slips":[null]}]}""")]
    [InlineData("report", """{"essays":[],"format":"pdf"}""")]
    [InlineData("exercises", """{"topics":["cooking"]}""")]
    [InlineData("copy", """{"name":"a.txt","content":"not Base64"}""")]
    [InlineData("essays", """{"name":"a.docx","content":"UEsDBAAA"}""")]
    [InlineData("essays", """{"name":"a.txt","content":"","students":"teachers"}""")]
    public async Task A_bad_request_is_refused(string route, string body) =>
        (await Post(route, JsonNode.Parse(body))).StatusCode.Should().Be(HttpStatusCode.BadRequest);

    private Task<HttpResponseMessage> Post(string route, object body) =>
        service.Client.PostAsJsonAsync($"/api/{route}", body);
}
