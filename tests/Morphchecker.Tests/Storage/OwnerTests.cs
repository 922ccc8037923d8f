using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tests.Storage;

public class OwnerTests
{
    [Fact]
    public void Two_checkers_with_different_resources_live_in_one_process()
    {
        using var folder = new Folder();
        folder.Add("words.bin", "not a model, but long enough for a header");
        var broken = new Checker(new CheckerOptions { ResourcesPath = folder.Path });
        broken
            .Invoking(checker => checker.Suggest("карова"))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("*words.bin*");
        new Checker().Suggest("карова").Suggestions[0].Word.Should().Be("корова");
    }

    [Fact]
    public void A_test_can_supply_a_tiny_model()
    {
        using var folder = new Folder();
        KeyValuePair<string, int>[] words = [new("кот", 7)];
        new ResourceWriter().Automaton(words).Automaton(words).Array<byte>([]).SaveAs(folder["tiny.bin"]);
        var resources = new Resources().With(new Frequencies(ResourceFile.Open(folder["tiny.bin"])));
        resources.Frequencies.Forms.Find("кот").Should().Be(7);
        resources.Frequencies.Forms.Find("дом").Should().Be(0);
        Resources.Default.Frequencies.Forms.Find("дом").Should().BePositive();
    }
}
