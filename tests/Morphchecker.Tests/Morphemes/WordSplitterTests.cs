using Morphchecker.Morphemes;
using Morphchecker.Storage;

namespace Morphchecker.Tests.Morphemes;

public sealed class WordSplitterTests : IDisposable
{
    // Written for these tests, in the layout of the root index, with the roots that tempt a wrong cut.
    private const string Roots =
        "измена\tмен\nменять\tмен\nперсона\tперсон\nвстретить\tвстрет\nхотеть\tхот\nуезд\tезд\nездить\tезд\nподать\tда\nдать\tда\n"
        + "падать\tпад¹\nфизика\tфиз\nпроповедник\tвед\nподовый\tпод\nсовет\tсовет\nсова\tсов\n";

    private readonly Folder folder = new();

    [Theory]
    [InlineData("из|мен|а")]
    [InlineData("персон|аж|ами")]
    [InlineData("встрет|а|ть|ся")]
    [InlineData("хот|ят|ся")]
    [InlineData("у|езд|ят")]
    [InlineData("по|да|ть")]
    [InlineData("пад|а|ть")]
    [InlineData("про|по|вед|ник")]
    public void Words_are_cut_at_the_bars_with_a_dictionary_and_without(string sample)
    {
        Split(folder.Add("roots.tsv", Roots), sample.Replace("|", ""))
            .Select(morph => morph.Text)
            .Should()
            .Equal(sample.Split('|'));
        new WordSplitter(Resources.Default)
            .Split(sample.Replace("|", ""))
            .Select(morph => morph.Text)
            .Should()
            .Equal(sample.Split('|'));
    }

    [Theory]
    [InlineData("физическо", "физ")]
    [InlineData("падать", "пад")]
    public void The_faults_that_the_paper_admits_are_mended(string word, string root)
    {
        Split(folder.Add("roots.tsv", Roots), word).Should().Contain(new Morph(root, MorphType.Root));
        new WordSplitter(Resources.Default).Split(word).Should().Contain(new Morph(root, MorphType.Root));
    }

    [Fact]
    public void The_full_layout_is_read_with_its_allomorphs()
    {
        var dictionary = KuznetsovaDictionary.Load(
            folder.Add(
                "full.csv",
                "lemma;morph;type;place;allo;pos\nручка;к;суффикс;2;;S\nручка;руч;корень;1;рук1|руч;S\n"
            )
        );
        dictionary.WordsWith("руч").Should().Equal("ручка");
        dictionary.AreAllomorphs("рук", "руч").Should().BeTrue();
    }

    [Fact]
    public void A_row_that_is_neither_layout_is_refused() =>
        FluentActions
            .Invoking(() => KuznetsovaDictionary.Load(folder.Add("roots.tsv", "дом\tдом\nошибка\n")))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("*roots.tsv:2: expected a word and its root*");

    [Fact]
    public void The_stemmer_strips_what_Snowball_strips()
    {
        var snowball = new Lucene.Net.Tartarus.Snowball.Ext.RussianStemmer();
        foreach (
            string word in "читать умываться красивый длинный новость армия стол важнейший нести рисовать"
                .Split(' ')
                .SelectMany(Analyzer.Paradigms)
                .SelectMany(p => p.Forms)
                .Select(form => form.Word.Replace('ё', 'е'))
        )
        {
            snowball.SetCurrent(word);
            snowball.Stem();
            var (stem, stripped) = PorterStemmer.Stem(word);
            (stem, stem + string.Concat(stripped.Select(morph => morph.Text))).Should().Be((snowball.Current, word));
        }
    }

    public void Dispose() => folder.Dispose();

    private static List<Morph> Split(string path, string word) =>
        new WordSplitter(Resources.Default, KuznetsovaDictionary.Load(path)).Split(word);
}
