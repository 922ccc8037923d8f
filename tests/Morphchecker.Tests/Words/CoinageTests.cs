using Morphchecker.Storage;
using Morphchecker.Words;

namespace Morphchecker.Tests.Words;

public class CoinageTests
{
    [Theory]
    [InlineData("нёбо стажёр вертолётоносец тёмно-зелёный сорокачетырёхлетний четырёхугольную Ёнасом удалёнка")]
    [InlineData("свежевыпеченный бронзовокрылые шестичасовой тридцатипятиминутный проинфляционные стэнфордскому")]
    [InlineData("притихший движущийся патрубков")]
    public void A_right_word_that_the_dictionary_lacks_or_doubts_stays_quiet(string words) =>
        Shared.WordChecker.Check($"Вот {words}.").Findings.Should().BeEmpty();

    [Theory]
    [InlineData("бёреза", "берёза")]
    [InlineData("афёра", "афера")]
    [InlineData("четвёрг", "четверг")]
    [InlineData("сёстра", "сестра")]
    public void Yo_is_flagged_where_it_is_known_to_be_wrong(string typed, string right) =>
        Shared.Checker.Suggest(typed).Suggestions[0].Word.Should().Be(right);

    [Theory]
    [InlineData("запостил")]
    [InlineData("загуглить")]
    [InlineData("поностальгировать")]
    [InlineData("санитарочкам")]
    public void Slang_and_diminutives_are_only_queried(string word) =>
        Resources.Default.WordDetector.Judge(word, WordPlace.Inside).Should().Be(Verdict.Coined);

    [Theory]
    [InlineData("землотрясение")]
    [InlineData("двадцатилетный")]
    [InlineData("посоветить")]
    [InlineData("добрость")]
    public void An_error_that_follows_a_living_pattern_is_still_an_error(string word) =>
        Resources.Default.WordDetector.Judge(word, WordPlace.Inside).Should().Be(Verdict.Unknown);

    [Fact]
    public void A_compound_has_the_forms_of_its_head() =>
        Shared.Checker.Correct("Это был трёхчасовой спектакль.").Should().Be("Это был трёхчасовой спектакль.");
}
