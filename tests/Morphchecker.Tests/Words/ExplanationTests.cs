namespace Morphchecker.Tests.Words;

public class ExplanationTests
{
    private static readonly Checker Russian = new(new CheckerOptions { Language = Language.Russian });

    [Theory]
    [InlineData(
        "паспорты",
        "паспорт",
        "plur nomn",
        "irregular-plural",
        "«паспорт» is one of the masculine nouns with a stressed -а*Compare город, города."
    )]
    [InlineData(
        "громкее",
        "громкий",
        "COMP",
        "comparative",
        "*take -е in the comparative, and к becomes ч: громкий, громче.*"
    )]
    [InlineData(
        "видю",
        "видеть",
        "sing 1per",
        "consonant-mutation",
        "In the я form of «видеть», д becomes ж: вижу, but видишь.*"
    )]
    [InlineData(
        "содержут",
        "содержать",
        "plur 3per",
        "conjugation-class",
        "«содержать» is of the second conjugation, although*"
    )]
    [InlineData(
        "вечерного",
        "вечерний",
        "sing",
        "hard-soft-adjective",
        "*in the genitive or accusative singular they take -его, not -ого.*"
    )]
    [InlineData("третого", "третий", "sing", "pronoun-numeral", "«третий» has ь before its endings*")]
    [InlineData(
        "спортический",
        "спортивный",
        "masc",
        "derivation",
        "The word from «спорт» is made with -ивн-, not -ическ-*"
    )]
    public void A_suggestion_says_what_was_meant_and_why(
        string wrong,
        string lemma,
        string grammemes,
        string topic,
        string rule
    )
    {
        var first = Shared.Checker.Suggest(wrong).Suggestions[0];
        first.Lemma.Should().Be(lemma);
        first.Grammemes.Should().Contain(grammemes.Split(' '));
        first.Topics.Should().StartWith(topic);
        first.Explanation.Should().Match(rule);
    }

    [Theory]
    [InlineData("халодный", "unstressed-vowel", "*«хо\u0301лод» shows the о of «холодный».")]
    [InlineData("жызнь", "vowel-after-sibilant", "After ж, ш, ч and щ write и, not ы*")]
    [InlineData("сугроп", "devoicing", "*Before a vowel the letter is heard: сугроб?, so сугроб.")]
    [InlineData("безплатно", "prefix-spelling", "*end in с before a voiceless consonant*")]
    [InlineData("утрений", "doubled-letters", "*н*утренний*")]
    [InlineData("обявление", "soft-hard-sign", "After a prefix that ends in a consonant, ъ stands*")]
    [InlineData("грусный", "silent-consonant", "In the cluster стн the т is not heard*")]
    [InlineData("нескучаю", "spacing-hyphen", "«не» is written apart from a verb*")]
    [InlineData("унивеpситет", "latin-letter", "«p» is a Latin letter*")]
    [InlineData("библитека", "spelling", "«о» is missing from «библиотека».")]
    [InlineData("инсрумент", "silent-consonant", "Every consonant of нстр is written*")]
    [InlineData("студенит", "spelling", "The consonants нт are said together here*")]
    [InlineData("ресторлан", "spelling", "«ресторан» has no «л» here.")]
    [InlineData("калтошка", "spelling", "р is trilled*«картошка» has р.")]
    [InlineData("аблоко", "spelling", "*[й] with the sound [а] is written as one letter, я*")]
    [InlineData("интереснух", "spelling", "In the *plural, the ending is -ых: интересных.")]
    public void A_misspelling_gets_its_rule_if_it_has_one(string wrong, string topic, string rule)
    {
        var first = Shared.Checker.Suggest(wrong).Suggestions[0];
        first.Topics.Should().StartWith(topic);
        first.Explanation.Should().Match(rule);
    }

    [Fact]
    public void Two_faults_get_two_rules() =>
        Shared
            .Checker.Suggest("халодними")
            .Suggestions[0]
            .Topics.Should()
            .Equal("hard-soft-adjective", "unstressed-vowel");

    [Fact]
    public void A_rule_is_stated_in_Russian() =>
        Russian
            .Suggest("комнатов")
            .Suggestions[0]
            .Explanation.Should()
            .Be(
                "У существительных на -а и -о в родительном падеже множественного числа нулевое окончание: комната — комнат. Сравните: школа — школ."
            );

    [Fact]
    public void The_steps_are_in_Russian_and_name_what_decided() =>
        Cli
            .Call.Run("suggest", "--explain", "--lang", "ru", "вечерного")
            .Output.Should()
            .Match(
                "*ложные правила:*HardSoftAdjective*граммемы:*леммы:*вечерний*построенные формы:*решающие признаки:*"
            );
}
