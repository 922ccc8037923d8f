using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tests.Release;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tests.Syntax;

/// <summary>What users trained with the first release does not only open: it decides.</summary>
public class FirstModelsTests(ReleasedResources released) : IClassFixture<ReleasedResources>
{
    [SkippableFact]
    public void Their_government_gives_frames_and_motion()
    {
        Skip.If(released.IsShallow, "A shallow clone lacks the first release.");
        var government = new Resources(released.Path).Government;
        government.Of("зависеть").Frames[0].Should().BeEquivalentTo(new { Preposition = "от", Case = Gram.Gent });
        government.Motion("поехать").MovementShare.Should().BeGreaterThan(0.8f);
    }

    [SkippableFact]
    public void Their_tagger_tags()
    {
        Skip.If(released.IsShallow, "A shallow clone lacks the first release.");
        var parser = new Resources(released.Path).Parser;
        parser.Parse("Нож из стали.").Words[2].Lemma.Should().Be("сталь");
        parser.Parse("Они стали друзьями.").Words[1].Lemma.Should().Be("стать");
    }

    [Fact]
    public void A_tagger_overrules_the_parsers_choice_of_readings()
    {
        var noun = Array.Find(Resources.Default.WordProfiles.Of("стали").Parses, reading => reading.Has(Gram.Noun));
        var trainer = new SequenceTrainer(new NetworkShape(WordFeatures.Reserved, 32, [32], 32, Outputs: 256));
        trainer.Network.Output.Bias.Values[noun.Cell] = 100;
        using var folder = new Folder();
        trainer.Write(new ResourceWriter().Hashed([], valueBits: 16)).SaveAs(folder["tagger.bin"]);

        new Resources(folder.Path).Parser.Parse("Они стали друзьями.").Words[1].Lemma.Should().Be("сталь");
    }
}
