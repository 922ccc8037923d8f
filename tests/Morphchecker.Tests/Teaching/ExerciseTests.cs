using Morphchecker.Formats.Teaching;
using Morphchecker.Teaching;
using Morphchecker.Teaching.Practice;
using Morphchecker.Tests.Cli;
using Morphchecker.Text;

namespace Morphchecker.Tests.Teaching;

public class ExerciseTests
{
    private static readonly string[] Practised = Array.FindAll(Topic.All, GapMaker.Suits);

    [Theory]
    [InlineData("В саду пять скамейков.", "В саду пять ___. (скамейка, genitive plural) скамеек")]
    [InlineData("Я иду к своему сосед.", "Я иду к своему ___. (сосед) соседу")]
    [InlineData("Это подарок для учительница.", "Это подарок для ___. (учительница, singular) учительницы")]
    [InlineData("Там стоит карова.", "Там стоит ___. (к(а/о)рова) корова")]
    [InlineData("Я незнаю, где он.", "Я ___, где он. (не знаю / незнаю) не знаю")]
    public void An_error_becomes_a_gap_whose_cue_leaves_one_answer(string sentence, string exercise) =>
        Shown(From(sentence)[0]).Should().Be(exercise);

    [Fact]
    public void The_other_errors_of_the_sentence_are_mended() =>
        From("Для мама я купил пять книгов.")
            .Where(exercise => exercise.Source == Exercise.FromError)
            .Select(exercise => exercise.Solved())
            .Should()
            .Equal("Для мамы я купил пять книг.", "Для мамы я купил пять книг.");

    [Fact]
    public void Other_words_that_inflect_alike_follow_the_error()
    {
        var drills = From("В доме пять окнов.").FindAll(exercise => exercise.Source == Exercise.FromDrill);
        drills.Should().HaveCount(4).And.OnlyContain(drill => drill.Topic == Topic.GenitivePlural);
        drills[0].Lemma.Should().EndWith("о").And.NotBe("окно");
    }

    [Theory]
    [InlineData("numerals", "Вчера мы купили три книги.", "Вчера мы купили три ___. (книга) книги")]
    [InlineData("adjective-agreement", "Он снял большую комнату.", "Он снял ___ комнату. (большой) большую")]
    [InlineData("fleeting-vowel", "Мы были на рынке.", "Мы были на ___. (рынок, prepositional singular) рынке")]
    [InlineData("silent-consonant", "Он честный человек.", "Он ___ человек. (че(с/ст)ный) честный")]
    [InlineData("tsya", "Она хочет вернуться домой.", "Она хочет ___ домой. (верну(т/ть)ся) вернуться")]
    public void A_right_text_gives_gaps_on_a_chosen_topic(string topic, string sentence, string exercise) =>
        From(sentence, topic).Select(Shown).Should().Equal(exercise);

    [Theory]
    [InlineData("aspect", "Вчера он читал книгу.")]
    [InlineData("direct-object", "Я не знаю ответа.")]
    [InlineData("v-na", "Книга лежит на сумке.")]
    [InlineData("irregular-plural", "Здесь работают учителя.")]
    public void A_gap_that_allows_two_answers_is_not_used(string topic, string sentence) =>
        From(sentence, topic).Should().BeEmpty();

    [Fact]
    public void Every_topic_that_a_gap_can_test_has_ready_sentences_whose_answers_are_forms_of_their_lemmas()
    {
        var drills = new Worksheet(Shared.Checker, Practised, Worksheet.MostCount).Drills();
        drills
            .CountBy(drill => drill.Topic)
            .Should()
            .HaveSameCount(Practised)
            .And.OnlyContain(topic => topic.Value > 5);
        static bool IsForm(Exercise drill) =>
            Analyzer.Analyze(drill.Answer).Any(form => Letters.Key(form.Lemma) == Letters.Key(drill.Lemma));
        var inflected = drills.Where(drill => !drill.Cue.Contains('/'));
        string.Join('\n', inflected.Where(drill => !IsForm(drill)).Select(Shown)).Should().BeEmpty();
    }

    [Fact]
    public void The_checker_finds_nothing_in_the_ready_sentences()
    {
        var drills = new Worksheet(Shared.Checker, Practised, Worksheet.MostCount).Drills();
        string text = string.Join("\n\n", drills.Select(drill => drill.Solved()));
        var faulted = Slip.In(text, Shared.Checker.Check(text).Findings);
        string.Join('\n', faulted.Select(slip => $"{slip.Before}[{slip.Wrong}>{slip.Right}]{slip.After}"))
            .Should()
            .BeEmpty();
    }

    [Theory]
    [InlineData("gift", "::Other spelling 1::[html]\\= &lt;b&gt; \\{\\#\\} \"a\\:b\" {=ёж =еж} (ёж) [sound\\:x]\n\n")]
    [InlineData("anki", "\n<div>= &lt;b&gt; {#} &quot;a:b&quot; ___ <i>(ёж)</i> &#91;sound:x]</div>\t<div>")]
    [InlineData("html", "<li>= &lt;b&gt; {#}\t&quot;a:b&quot; <span class=\"gap\">")]
    public void A_learners_text_stays_text(string format, string expected) =>
        ExerciseFiles
            .Write(
                [new(Topic.Spelling, "= <b> {#}\t\"a:b\" ___ [sound:x]", "ёж", "ёж", "ёж")],
                format,
                Language.English
            )
            .Should()
            .Contain(expected);

    [Fact]
    public void The_command_writes_a_line_for_each_item_and_says_when_it_has_none()
    {
        var first = Call.Pipe("В саду пять скамейков.", "exercises", "--format", "jsonl", "--count", "2").Json;
        first.Should().HaveCount(2);
        $"{first[0]["topic"]} {first[0]["text"]} {first[0]["lemma"]} {first[0]["answer"]}"
            .Should()
            .Be("genitive-plural В саду пять ___. скамейка скамеек");
        Call.Pipe("Это наш дом.", "exercises").Error.Should().Contain("name a --topic");
        Call.Run("exercises", "--drills", "--topic", "aspect", "--lang", "ru").Output.Should().Contain("Ключ");
        Call.Run("exercises", "--topic", "comma").ShouldRefuse("comma: a gap with one answer cannot test*");
    }

    private static string Shown(Exercise exercise) => $"{exercise.Text} ({exercise.Cue}) {exercise.Answer}";

    private static List<Exercise> From(string text, params string[] topics)
    {
        var sheet = new Worksheet(Shared.Checker, topics, Worksheet.UsualCount);
        sheet.Add(text, Shared.Checker.Check(text).Findings);
        return sheet.Exercises();
    }
}
