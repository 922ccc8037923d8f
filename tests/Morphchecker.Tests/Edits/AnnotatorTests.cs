using Morphchecker.Edits;

namespace Morphchecker.Tests.Edits;

public class AnnotatorTests
{
    [Theory]
    [InlineData("Он всё таки пришёл", "Он всё-таки пришёл", "всё таки>всё-таки")]
    [InlineData("Это не плохо", "Это неплохо", "не плохо>неплохо")]
    [InlineData("Я люблю очень чай", "Я очень люблю чай", "люблю очень>очень люблю")]
    [InlineData("в этот город живу", "в этом городе живу", "этот>этом|город>городе")]
    [InlineData("Я знаю что он придет", "Я знаю , что он придет", ">,")]
    [InlineData("Он ушёл по скольку устал", "Он ушёл , поскольку устал", ">,|по скольку>поскольку")]
    [InlineData("пьессы по разному", "пьесы по-разному", "пьессы>пьесы|по разному>по-разному")]
    [InlineData("Он , пришёл", "Он пришёл", ",>")]
    public void Edits_are_found_and_merged(string original, string corrected, string edits) =>
        Edits(new AnnotatorOptions(), original, corrected).Should().Be(edits);

    [Theory]
    [InlineData("живу в этот город", "живу в этом городе", "этот город>этом городе")]
    [InlineData("живу Москве", "живу в Москве", "Москве>в Москве")]
    [InlineData("знаю что", "знаю , что", "знаю>знаю ,")]
    [InlineData("это был очень дом", "это очень старый дом", "был очень>очень старый")]
    [InlineData("я пошёл домой", "я пошёл бы домой", "пошёл>пошёл бы")]
    [InlineData("надо сказать людей", "надо говорить людям", "сказать>говорить|людей>людям")]
    public void The_rlc_scheme_draws_edits_as_that_corpus_does(string original, string corrected, string edits) =>
        Edits(new AnnotatorOptions { Scheme = LabelScheme.Rlc }, original, corrected).Should().Be(edits);

    [Theory]
    [InlineData(MergeMode.AllSplit, "этот>этом|город>городе|>,")]
    [InlineData(MergeMode.AllEqual, "этот город>этом городе|>,")]
    [InlineData(MergeMode.AllMerge, "этот город>этом городе ,")]
    public void Other_merge_modes_are_as_in_ERRANT(MergeMode mode, string edits) =>
        Edits(new AnnotatorOptions { Merge = mode }, "в этот город где", "в этом городе , где").Should().Be(edits);

    [Theory]
    [InlineData("Я иду к [врача>врачу] .", "R:NOUN:CASE", "Noun:Case", "Gov")]
    [InlineData("Я купил много [книги>книг] .", "R:NOUN:CASE", "Noun:Case", "Gov")]
    [InlineData("Я живу в новом [дом>доме] .", "R:NOUN:CASE", "Noun:Case", "AgrCase")]
    [InlineData("Я часто [иду>хожу] туда .", "R:VERB", "Lexical", "Asp")]
    [InlineData("Он говорил с [другом>друзьями] .", "R:NOUN:NUM", "Noun:Number", "Num")]
    [InlineData("Это [новый>новая] книга .", "R:ADJ:GEN", "Adj:Gender", "AgrGender")]
    [InlineData("Я живу в [новый>новом] доме .", "R:ADJ:CASE", "Adj:Case", "AgrCase")]
    [InlineData("Они [идет>идут] домой .", "R:VERB:SVA", "Verb:Agreement", "AgrNum")]
    [InlineData("Я буду [прочитать>читать] .", "R:VERB:ASPECT", "Verb:Aspect", "Asp")]
    [InlineData("Вчера он [читает>читал] .", "R:VERB:TENSE", "Verb:Tense", "Tense")]
    [InlineData("Урок [начинает>начинается] .", "R:VERB:VOICE", "Verb:Voice", "Refl")]
    [InlineData("Мы были [в>на] рынке .", "R:PREP", "Preposition", "Prep")]
    [InlineData("Много [легендов>легенд] .", "R:NOUN:INFL", "Morphology", "Infl")]
    [InlineData("Её [добрость>доброта] .", "R:MORPH", "Morphology", "Morph")]
    [InlineData("Это [карова>корова] .", "R:SPELL", "Spelling", "Ortho")]
    [InlineData("Он [делает>играет] роль .", "R:VERB", "Lexical", "Lex")]
    [InlineData("Я знаю [>,] что", "M:PUNCT", "Punctuation", "Punct")]
    public void One_analysis_is_shown_in_every_scheme(string sample, string errant, string rulec, string rlc)
    {
        string[] parts = sample.Split('[', '>', ']');
        string Label(LabelScheme scheme) =>
            new Annotator(new AnnotatorOptions { Scheme = scheme })
                .Annotate(parts[0] + parts[1] + parts[3], parts[0] + parts[2] + parts[3])
                .Single()
                .Label.Split(',')[0];
        (Label(LabelScheme.Errant), Label(LabelScheme.Rulec), Label(LabelScheme.Rlc)).Should().Be((errant, rulec, rlc));
    }

    [Theory]
    [InlineData("Я говорил с новым и очень умным [учитель>учителем] .", "AgrCase", "*agrees with «новым»")]
    [InlineData("Он стал [известный>известным] .", "Gov", "*«стал» calls for")]
    [InlineData("Это дом , о [который>котором] мы говорили .", "Gov", "*«о» calls for")]
    [InlineData("Я интересуюсь музыкой и [спорт>спортом] .", "AgrCase", "*agrees with «музыкой»")]
    [InlineData("Я живу в [новый>новом] старом доме .", "AgrCase", "*agrees with «доме»")]
    [InlineData("У меня три старших [братья>брата] .", "Gov", "*«три» calls for")]
    [InlineData("Я помогаю [брат>брату] .", "Gov", "*«помогаю» calls for")]
    public void The_tree_tells_government_from_agreement(string sample, string tag, string reason)
    {
        string[] parts = sample.Split('[', '>', ']');
        var edit = new Annotator(new AnnotatorOptions { Scheme = LabelScheme.Rlc })
            .Annotate(parts[0] + parts[1] + parts[3], parts[0] + parts[2] + parts[3])
            .Single();
        edit.Label.Should().StartWith(tag);
        edit.Reason.Should().Match(reason);
    }

    [Theory]
    [InlineData("последного")]
    [InlineData("рисоваю")]
    [InlineData("громкее")]
    [InlineData("карова")]
    public void A_non_word_is_labelled_as_suggest_explains_it(string word)
    {
        var suggestion = Shared.Checker.Suggest(word).Suggestions[0];
        var edit = new Annotator(new AnnotatorOptions { Scheme = LabelScheme.Morph }).Classify(word, suggestion.Word);
        (edit.Label, edit.Subtype).Should().Be((suggestion.Type.ToString(), suggestion.Subtype));
        edit.Reason.Should().EndWith(suggestion.Explanation);
    }

    [Theory]
    [InlineData("к врача", "к врачу")]
    [InlineData("карова", "корова")]
    [InlineData("делать", "сделать")]
    public void Reasons_come_in_Russian(string original, string corrected) =>
        new Annotator(new AnnotatorOptions { Language = Language.Russian })
            .Annotate(original, corrected)
            .Single()
            .Reason.Should()
            .NotMatchRegex("[a-z]");

    [Theory]
    [InlineData("легендов", "легенд", "Morphology")]
    [InlineData("карова", "корова", "Spelling")]
    [InlineData("книга", "книги", "None")]
    public void The_morph_scheme_judges_non_words_only(string original, string correction, string label) =>
        new Annotator(new AnnotatorOptions { Scheme = LabelScheme.Morph })
            .Classify(original, correction)
            .Label.Should()
            .Be(label);

    [Theory]
    [InlineData(MergeMode.Rules, LabelScheme.Errant, false)]
    [InlineData(MergeMode.Rules, LabelScheme.Rlc, false)]
    [InlineData(MergeMode.Rules, LabelScheme.Rulec, true)]
    [InlineData(MergeMode.AllSplit, LabelScheme.Rulec, false)]
    [InlineData(MergeMode.AllMerge, LabelScheme.Rlc, false)]
    [InlineData(MergeMode.AllEqual, LabelScheme.Morph, false)]
    public void Edits_written_as_M2_and_read_back_give_the_corrected_sentence(
        MergeMode merge,
        LabelScheme scheme,
        bool levenshtein
    )
    {
        var annotator = new Annotator(
            new AnnotatorOptions
            {
                Merge = merge,
                Levenshtein = levenshtein,
                Scheme = scheme,
            }
        );
        var random = new Random(1);
        foreach (
            var (original, other) in Shared
                .Texts(500)
                .Select(M2.Tokens)
                .Zip(Shared.Texts(500, seed: 2).Select(M2.Tokens))
        )
        {
            string[] corrected =
            [
                .. original
                    .Index()
                    .OrderBy(token => token.Index + (2 * random.NextDouble()))
                    .SelectMany(token =>
                        random.Next(4) > 0 ? [token.Item] : other.Skip(token.Index).Take(random.Next(3))
                    ),
            ];
            var written = new M2Sentence(
                original,
                [.. annotator.Annotate(original, corrected).Select(edit => M2Edit.Of(edit, 0))]
            );
            var read = M2.Read(M2.Format(written).Split('\n'), "m2").Single();
            read.Edits.Should().Equal(written.Edits);
            read.Apply(0).Corrected.Should().Equal(corrected);
        }
    }

    [Fact]
    public void Sentences_too_long_to_align_are_refused() =>
        FluentActions
            .Invoking(() => new Annotator().Annotate([.. Enumerable.Repeat("да", 5001)], ["нет"]))
            .Should()
            .Throw<MorphcheckerException>()
            .WithMessage("*at most 5000*");

    [Theory]
    [InlineData("a b", "a a b", "0 0 a")]
    [InlineData("a a b", "a b", "0 1 ")]
    [InlineData("a b c", "a b x b c", "1 1 b|1 1 x")]
    [InlineData("a b", "a x y", "1 1 x|1 2 y")]
    public void Plain_alignment_places_edits_as_ERRANT_does(string original, string corrected, string edits)
    {
        var annotator = new Annotator(new AnnotatorOptions { Levenshtein = true, Merge = MergeMode.AllSplit });
        var found = annotator.Annotate(original, corrected).Select(e => $"{e.Start} {e.End} {e.Correction}");
        string.Join('|', found).Should().Be(edits);
    }

    [Fact]
    public void An_alignment_can_be_cancelled() =>
        FluentActions
            .Invoking(() => new Annotator().Extract(["да"], ["нет"], new CancellationToken(canceled: true)))
            .Should()
            .Throw<OperationCanceledException>();

    [Fact]
    public void Null_is_refused_by_the_name_of_its_argument()
    {
        var annotator = new Annotator();
        static string Name(Action call) => Assert.Throws<ArgumentNullException>(call).ParamName;
        Name(() => Annotator.Tokenize(null)).Should().Be("text");
        Name(() => annotator.Annotate("да", null)).Should().Be("corrected");
        Name(() => annotator.Annotate([null], ["да"])).Should().Be("original");
        Name(() => annotator.Classify("да", null)).Should().Be("correction");
    }

    private static string Edits(AnnotatorOptions options, string original, string corrected) =>
        string.Join(
            '|',
            new Annotator(options).Annotate(original, corrected).Select(edit => $"{edit.Original}>{edit.Correction}")
        );
}
