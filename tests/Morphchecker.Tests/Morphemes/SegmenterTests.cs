using CsCheck;
using Morphchecker.Morphemes;
using Morphchecker.Storage;

namespace Morphchecker.Tests.Morphemes;

public class SegmenterTests
{
    [Theory]
    [InlineData("до:PREF/ли:ROOT/в:SUFF/к:SUFF/а:END")]
    [InlineData("пар:ROOT/о:LINK/ход:ROOT/ами:END")]
    [InlineData("проповед:ROOT/ник:SUFF")]
    [InlineData("легенд:ROOT/ов:END")]
    [InlineData("У:PREF/мы:ROOT/ва:SUFF/ть:SUFF/ся:POSTFIX")]
    [InlineData("зелён:ROOT/ыми:END")]
    [InlineData("на:ROOT")]
    [InlineData("чтобы:ROOT")]
    [InlineData("ни:PREF/к:ROOT/ого:END")]
    [InlineData("ч:ROOT/ему:END/-:HYPH/то:POSTFIX")]
    [InlineData("подъ:PREF/езд:ROOT")]
    [InlineData("разъ:PREF/езж:ROOT/а:SUFF/ть:SUFF")]
    public void Words_are_cut_by_school_conventions(string morphs) =>
        MorphNotation
            .Format(Analyzer.Segment(string.Concat(MorphNotation.Parse(morphs).Select(morph => morph.Text))))
            .Should()
            .Be(morphs);

    [Theory]
    [InlineData("последний последнего последнюю последными", "послед")]
    [InlineData("подготовка подготовками подготовков", "под-готов")]
    [InlineData("перечитать перечитаю перечитал перечитавший перечитанного перечитана", "пере-чит")]
    [InlineData("учиться учусь учившегося учащимися", "уч")]
    public void All_forms_of_a_word_share_one_cut(string forms, string throughRoot) =>
        Analyzer
            .SegmentAll(forms.Split(' '))
            .Select(morphs => MorphNotation.Dashed(morphs.Reverse().SkipWhile(m => m.Type != MorphType.Root).Reverse()))
            .Should()
            .AllBe(throughRoot);

    [Fact]
    public void Morphs_always_concatenate_to_the_word() =>
        Gen.String[Gen.Char["абвгеёиклнопрстуьяАЁ-a1 \u0301\u00AD"], 0, 60]
            .ForAll(500, word =>
            {
                string.Concat(Analyzer.Segment(word).Select(morph => morph.Text)).Should().Be(word);
                string.Concat(
                        MorphNotation
                            .Restore(
                                word,
                                new WordSplitter(Resources.Default).Split(Morphchecker.Text.Letters.Key(word))
                            )
                            .Select(morph => morph.Text)
                    )
                    .Should()
                    .Be(word);
            });

    [Fact]
    public void A_batch_is_cut_as_its_words_are_alone()
    {
        string[] words = ["переписывать", "дом", "", "iPhone", "водопроводчиками", "по-русски", "неожиданность"];
        Analyzer
            .SegmentAll(words)
            .Select(MorphNotation.Format)
            .Should()
            .Equal(words.Select(word => MorphNotation.Format(Analyzer.Segment(word))));
    }

    [Theory]
    [InlineData("решать", "решить")]
    [InlineData("переписывать", "переписать")]
    [InlineData("спрашивать", "спросить")]
    [InlineData("делать", "сделать")]
    [InlineData("брать", "взять")]
    [InlineData("встречаться", "встретиться")]
    public void Aspect_partners_find_each_other(string imperfective, string perfective) =>
        (Resources.Default.AspectPairs.Of(imperfective)[0], Resources.Default.AspectPairs.Of(perfective)[0])
            .Should()
            .Be((perfective, imperfective));
}
