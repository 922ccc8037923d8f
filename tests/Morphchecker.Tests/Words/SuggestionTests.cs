using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Tests.Words;

public class SuggestionTests
{
    [Theory]
    [InlineData("последного", "последнего", "Inflection.HardSoft")]
    [InlineData("оцену", "оценю", "Inflection.HardSoft")]
    [InlineData("загрязненией", "загрязнением", "Inflection.Gender")]
    [InlineData("легендов", "легенд", "Inflection.Gender")]
    [InlineData("руссками", "русскими", "Inflection.PartOfSpeech")]
    [InlineData("тёмнимы", "тёмными", "Inflection.PseudoAffix")]
    [InlineData("бежут", "бегут", "Inflection.StemAlternation")]
    [InlineData("ледом", "льдом", "Inflection.StemAlternation")]
    [InlineData("встретаться", "встречаться", "Inflection.StemAlternation")]
    [InlineData("жаловаются", "жалуются", "Inflection.StemVariant")]
    [InlineData("баллотировается", "баллотируется", "Inflection.StemVariant")]
    [InlineData("рисоваю", "рисую", "Inflection.StemVariant")]
    [InlineData("танцоваю", "танцую", "Inflection.StemVariant")]
    [InlineData("деревов", "деревьев", "Inflection.StemVariant")]
    [InlineData("человеки", "люди", "Inflection.StemVariant")]
    [InlineData("московие", "московские", "Derivation.SuffixOmission")]
    [InlineData("глупные", "глупые", "Derivation.SuffixInsertion")]
    [InlineData("пропагандическая", "пропагандистская", "Derivation.SuffixSubstitution")]
    [InlineData("добрость", "доброта", "Derivation.SuffixSubstitution")]
    [InlineData("противоставлением", "противопоставлением", "Derivation.PrefixOmission")]
    [InlineData("всерьёзнее", "серьёзнее", "Derivation.PrefixInsertion")]
    [InlineData("неморально", "аморально", "Derivation.PrefixSubstitution")]
    [InlineData("ежемесяцным", "ежемесячным", "Derivation.RootAlternation")]
    public void An_error_of_morphology_is_rebuilt_and_named(string wrong, string right, string subtype) =>
        (First(wrong).Word, First(wrong).Type, First(wrong).Subtype)
            .Should()
            .Be((right, ErrorType.Morphology, subtype));

    [Theory]
    [InlineData("карова", "корова")]
    [InlineData("хочю", "хочу")]
    [InlineData("пирикрасут", "перекрасят")]
    [InlineData("немогу", "не могу")]
    [InlineData("кудато", "куда-то")]
    [InlineData("бёреза", "берёза")]
    [InlineData("мaма", "мама")]
    [InlineData("Масква", "Москва")]
    [InlineData("оооочень", "очень")]
    [InlineData("щастливый", "счастливый")]
    [InlineData("прикладнова", "прикладного")]
    [InlineData("улыбаца", "улыбаться")]
    [InlineData("дастапримичатильнасти", "достопримечательности")]
    public void A_misspelling_is_not_morphology(string wrong, string right) =>
        (First(wrong).Word, First(wrong).Type, First(wrong).Subtype).Should().Be((right, ErrorType.Spelling, null));

    [Theory]
    [InlineData("неуспеваю", "не успеваю")]
    [InlineData("нескучаю", "не скучаю")]
    [InlineData("бездрузей", "без друзей")]
    [InlineData("негуляем", "не гуляем")]
    [InlineData("неработаит", "не работает")]
    public void A_negation_written_solid_is_not_dropped(string wrong, string right)
    {
        First(wrong).Word.Should().Be(right);
        Shared
            .Checker.Suggest(wrong, 100)
            .Suggestions.Should()
            .OnlyContain(s => s.Word.StartsWith(wrong.Substring(0, 2), StringComparison.Ordinal));
    }

    [Fact]
    public void Corrections_are_remembered_by_verdict()
    {
        var resources = Morphchecker.Storage.Resources.Default;
        var corrector = new WordCorrector(resources, resources.WordModel, new UserWords(resources, []));
        var checker = new WordChecker(resources, resources.WordDetector, _ => corrector);
        checker
            .Correct("бёрег", Verdict.Yo)
            .Should()
            .ContainSingle(c => c.Word == "берег" && c.Fault.Kind == FaultKind.Yo);
        checker.Correct("бёрег", Verdict.Unknown).Should().NotContain(c => c.Fault.Kind == FaultKind.Yo);
    }

    [Theory]
    [InlineData("хочут", "хотят")]
    [InlineData("громкее", "громче")]
    [InlineData("видю", "вижу")]
    [InlineData("путишествоваю", "путешествую")]
    [InlineData("Последного", "Последнего")]
    [InlineData("ПОСЛЕДНОГО", "ПОСЛЕДНЕГО")]
    [InlineData("после\u0301дного", "последнего")]
    [InlineData("интернет-магозинами", "интернет-магазинами")]
    public void The_first_suggestion_is(string wrong, string right) => First(wrong).Word.Should().Be(right);

    [Fact]
    public void A_form_that_only_its_sentence_can_settle_gets_both()
    {
        var suggestions = Shared.Checker.Suggest("экзамени").Suggestions;
        suggestions.Take(2).Select(s => s.Word).Should().BeEquivalentTo("экзамены", "экзамене");
        suggestions.Single(s => s.Word == "экзамены").Subtype.Should().Be("Inflection.HardSoft");
    }

    [Fact]
    public void A_listed_form_that_nobody_writes_gets_the_usual_verb() =>
        First("уездят").Word.Should().BeOneOf("уедут", "уезжают");

    [Theory]
    [InlineData("делоф", "делов")]
    [InlineData("ложыт", "ложит")]
    [InlineData("ехаи", "ехай")]
    [InlineData("пицда", "пизда")]
    public void Substandard_and_obscene_words_are_not_offered(string wrong, string never) =>
        Shared.Checker.Suggest(wrong, 100).Suggestions.Select(s => s.Word).Should().NotContain(never);

    [Fact]
    public void A_diagnosis_marks_the_faulty_morph()
    {
        var diagnosis = Shared.Checker.Diagnose("последного", "последнего");
        diagnosis.Faulty.Select(i => diagnosis.Original[i]).Should().Equal(new Morph("ого", MorphType.Ending));
        diagnosis.Mended.Select(i => diagnosis.Correction[i]).Should().Equal(new Morph("его", MorphType.Ending));
    }

    [Fact]
    public void A_diagnosis_cuts_any_two_texts_without_loss()
    {
        foreach (
            var (a, b) in Shared
                .Texts(300)
                .Zip(Shared.Texts(300, seed: 2))
                .SelectMany(pair => pair.First.Split(' ').Zip(pair.Second.Split(' ')))
        )
        {
            var diagnosis = Shared.Checker.Diagnose(a, b);
            (
                string.Concat(diagnosis.Original.Select(m => m.Text)),
                string.Concat(diagnosis.Correction.Select(m => m.Text))
            )
                .Should()
                .Be((a, b));
        }
    }

    [Fact]
    public void Gibberish_of_any_length_is_wrong_with_no_search() =>
        Shared
            .Checker.Suggest(string.Concat(Enumerable.Repeat("фывапролдж", 20)))
            .Should()
            .BeEquivalentTo(new { Correct = false, Suggestions = Array.Empty<Suggestion>() });

    [Fact]
    public void A_Hunspell_dictionary_can_be_the_speller()
    {
        using var folder = new Folder();
        folder.Add("ru.aff", "SET UTF-8\nTRY оеаи\nSFX A Y 1\nSFX A 0 ами .\n");
        var checker = new Checker(new CheckerOptions { HunspellPath = folder.Add("ru.dic", "1\nшмяклер/A\n") });
        checker.IsCorrect("шмяклерами").Should().BeTrue();
        checker.Suggest("шмяклирами").Suggestions[0].Word.Should().Be("шмяклерами");
    }

    private static Suggestion First(string word) => Shared.Checker.Suggest(word).Suggestions[0];
}
