using System.CommandLine;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Morphchecker.Tests.Cli;
using Morphchecker.Tests.Server;

namespace Morphchecker.Tests.Release;

/// <summary>
/// What each release offered to programs is recorded in a JSON file beside this one, and must all be offered still.
/// A flag is written as name, name= or name=one|other; a field as path:kind.
/// </summary>
public class SurfaceTests(Running service) : IClassFixture<Running>
{
    private static readonly string Records = Shared.InRepository("tests/Morphchecker.Tests/Release");

    public static TheoryData<string> Releases =>
        [.. Directory.GetFiles(Records, "*.json").Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Commands_keep_their_flags_and_values(string release)
    {
        var commands = Call.Commands().ToDictionary(command => command.Name);
        foreach (var (name, flags) in Recorded(release, "flags"))
        {
            var offered = commands.Should().ContainKey(name).WhoseValue.Options.SelectMany(Spellings);
            flags.Split(' ').SelectMany(EachValue).Except(offered).Should().BeEmpty("{0} had them", name);
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Rules_keep_their_ids_and_types(string release) =>
        Shared
            .Checker.Rules.Select(rule => (rule.Id, rule.Type.ToString()))
            .Should()
            .Contain(Recorded(release, "rules"));

    [Theory]
    [MemberData(nameof(Releases))]
    public void Json_keeps_its_fields(string release)
    {
        foreach (var (call, fields) in Recorded(release, "json"))
        {
            string output = Run(release, call).Output;
            var values = output.StartsWith("{\n", StringComparison.Ordinal) ? [output] : output.TrimEnd().Split('\n');
            var offered = values.SelectMany(value => Fields(JsonNode.Parse(value)));
            fields.Split(' ').Except(offered).Should().BeEmpty("`{0}` gave them", call);
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Csv_keeps_its_columns_in_their_places(string release)
    {
        foreach (var (call, header) in Recorded(release, "csv"))
        {
            Run(release, call)
                .Lines[0]
                .TrimStart('\uFEFF')
                .TrimEnd('\r')
                .Split(',')
                .Should()
                .StartWith(header.Split(','));
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task Routes_keep_answering_with_their_fields(string release)
    {
        foreach (var route in Record(release)["routes"].AsArray())
        {
            using var request = new HttpRequestMessage(new HttpMethod((string)route["method"]), (string)route["path"]);
            if (route["body"] is { } body)
            {
                request.Content = new StringContent((string)body, Encoding.UTF8, (string)route["type"]);
            }

            using var reply = await service.Client.SendAsync(request);
            string text = await reply.Content.ReadAsStringAsync();
            reply.IsSuccessStatusCode.Should().BeTrue("{0} answered, and now says {1}", route["path"], text);
            if ((string)route["fields"] is { Length: > 0 } fields)
            {
                var offered = Fields(JsonNode.Parse(text));
                fields.Split(' ').Except(offered).Should().BeEmpty("{0} gave them", route["path"]);
            }
        }
    }

    private static JsonNode Record(string release) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(Records, release + ".json")));

    private static IEnumerable<(string Key, string Value)> Recorded(string release, string part) =>
        Record(release)[part].AsObject().Select(entry => (entry.Key, (string)entry.Value));

    private static Call Run(string release, string call)
    {
        using var folder = new Folder();
        var paths = Recorded(release, "files").ToDictionary(file => file.Key, file => folder.Add(file.Key, file.Value));
        var result = Call.Run([.. call.Split(' ').Select(word => paths.GetValueOrDefault(word, word))]);
        result.Status.Should().BeLessThan(2, "`{0}` worked, and now says {1}", call, result.Error);
        return result;
    }

    private static IEnumerable<string> EachValue(string flag) =>
        flag.Split('=') is [var name, var values] ? values.Split('|').Select(value => $"{name}={value}") : [flag];

    private static IEnumerable<string> Spellings(Option option) =>
        option
            .Aliases.Append(option.Name)
            .SelectMany(name => option.HelpName is null ? [name] : EachValue($"{name}=|{option.HelpName}"));

    /// <summary>Each field's path, both alone and with its kind.</summary>
    private static IEnumerable<string> Fields(JsonNode node, string path = "") =>
        node switch
        {
            JsonObject fields => fields
                .SelectMany(field => Fields(field.Value, path.Length == 0 ? field.Key : $"{path}.{field.Key}"))
                .Append(path),
            JsonArray items => items.SelectMany(item => Fields(item, path + "[]")).Append(path),
            null => [path],
            _ => [path, $"{path}:{KindOf(node)}"],
        };

    private static string KindOf(JsonNode value) =>
        value.GetValueKind() switch
        {
            JsonValueKind.String => "string",
            JsonValueKind.Number => "number",
            _ => "boolean",
        };
}
