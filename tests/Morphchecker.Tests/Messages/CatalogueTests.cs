using System.Text.RegularExpressions;

namespace Morphchecker.Tests.Messages;

public class CatalogueTests
{
    [Fact]
    public void Both_languages_have_the_same_keys_and_placeholders()
    {
        static IEnumerable<string> Shapes(string language) =>
            Entries(language).Select(entry => $"{entry.Key}: {string.Join(' ', Placeholders(entry.Text))}");
        Shapes("en").Except(Shapes("ru")).Should().BeEmpty();
        Shapes("ru").Except(Shapes("en")).Should().BeEmpty();
    }

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    public void No_key_stands_twice(string language) =>
        Entries(language).Select(entry => entry.Key).Should().NotBeEmpty().And.OnlyHaveUniqueItems();

    [Fact]
    public void Every_key_that_the_code_spells_out_is_in_the_catalogue()
    {
        var used = Directory
            .GetFiles(Shared.InRepository("src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"new Message\(\s*""([^""]+)""\s*[,)]"))
            .Select(match => match.Groups[1].Value)
            .ToList();
        used.Should().NotBeEmpty();
        used.Except(Entries("en").Select(entry => entry.Key)).Should().BeEmpty();
    }

    [Fact]
    public void A_value_stays_text_even_if_it_looks_like_a_placeholder() =>
        new Message("storage.verbatim", ("text", "{text} {0}")).In(Language.Russian).Should().Be("{text} {0}");

    private static IEnumerable<string> Placeholders(string text) =>
        Regex.Matches(text, @"\{([\w-]+)[:}]").Select(match => match.Groups[1].Value).Distinct().Order();

    private static IEnumerable<(string Key, string Text)> Entries(string language) =>
        from file in Directory.GetFiles(Shared.InRepository($"resources/messages/{language}"))
        from line in File.ReadLines(file)
        where line.Length > 0 && line[0] != '#'
        let parts = line.Split(" = ", 2)
        select ($"{Path.GetFileNameWithoutExtension(file)}.{parts[0]}", parts[1]);
}
