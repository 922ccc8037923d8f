using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Syntax;

namespace Morphchecker.Tests.Syntax;

public class GovernmentTests
{
    private static Government Government => Resources.Default.Government;

    [Theory]
    [InlineData("помогать", "", "datv")]
    [InlineData("заниматься", "", "ablt")]
    [InlineData("зависеть", "от", "gent")]
    [InlineData("хотеть", "", "infn")]
    [InlineData("похожий", "на", "accs")]
    [InlineData("благодаря", "", "datv")]
    public void The_commonest_frame_is_the_one_in_the_grammars(string lemma, string preposition, string inCase) =>
        Government
            .Of(lemma)
            .Frames[0]
            .Should()
            .BeEquivalentTo(new { Preposition = preposition, Case = Grams.Parse(inCase) });

    [Theory]
    [InlineData("почта", "школа")]
    [InlineData("концерт", "театр")]
    [InlineData("юг", "москва")]
    public void Places_take_на_or_в(string on, string inside)
    {
        Government.Place(on).OnShare.Should().BeGreaterThan(0.6f);
        Government.Place(inside).OnShare.Should().BeLessThan(0.1f);
    }

    [Theory]
    [InlineData("пойти", "жить")]
    [InlineData("положить", "лежать")]
    public void Verbs_mean_movement_or_position(string movement, string position)
    {
        Government.Motion(movement).MovementShare.Should().BeGreaterThan(0.8f);
        Government.Motion(position).MovementShare.Should().BeLessThan(0.1f);
    }

    [Fact]
    public void Mining_counts_what_a_toy_corpus_holds()
    {
        string[] corpus = ["Я иду в школу.", "Я иду туда.", "Я учусь в школе.", "Я иду из школы.", "Я помогаю маме."];
        var counter = new FrameCounter();
        foreach (string sentence in corpus.Concat(corpus))
        {
            counter.Add(Resources.Default.Parser.Parse(sentence));
        }

        using var folder = new Folder();
        GovernmentMining.Write(counter, leastUses: 1).SaveAs(folder["government.bin"]);
        var mined = new Resources(folder.Path).Government;
        mined.Of("помогать").Frames.Should().Equal(new Frame("", Gram.Datv, Count: 2, Rate: 1));
        mined.Of("идти").Rate("во", Gram.Accs).Should().BeApproximately(1f / 3, 1e-6f);
        mined.Place("школа").Should().Be(new PlaceUse(In: 2, On: 0));
        mined.Motion("идти").Should().Be(new MotionUse(Position: 0, Movement: 4));
        mined.Motion("учиться").Should().Be(new MotionUse(Position: 2, Movement: 0));
        mined.Of("спать").Should().Be(Valency.Unseen);
    }
}
