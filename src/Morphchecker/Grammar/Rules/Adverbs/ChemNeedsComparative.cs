using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>What is compared by чем is in the comparative: интереснее, чем.</summary>
internal sealed class ChemNeedsComparative()
    : WordRule(RuleId.WordForm, AnyWord, Topic.ShortLongAdverb, Topic.Comparative)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мой брат [высокий>выше], чем я.",
                "Сегодня [тепло>теплее], чем вчера.",
                "Она говорит [хорошо>лучше], чем он.",
                "Поезд намного [дешёвый>дешевле], чем самолёт.",
            ],
            Allows:
            [
                "Он выше, чем я.",
                "Этот дом более новый, чем тот.",
                "Он скорее добрый, чем умный.",
                "Мне интересно, чем ты занимаешься.",
                "Он не такой, чем кажется.",
            ]
        );

    public override IEnumerable<string> Triggers => ["чем"];

    protected override Proposal? Check(Word than)
    {
        if (
            than.Form != "чем"
            || than.Previous is not { } quality
            || quality.Is(Gram.Apro)
            || than.After is not { } other
        )
        {
            return null;
        }

        bool isCompared =
            than.FindEarlier(word =>
                word.MightBe(Gram.Comp)
                || word.Form is "более" or "менее" or "иначе"
                || word.Lemma is "другой" or "иной"
            )
            is not null;
        bool isClause =
            other.IsPredicative
            || other.Is(Gram.Infn)
            || other.Near(word => word.Is(Gram.Verbal | Gram.Adjs) && word.Index > than.Index);
        var reading = quality
            .Readings.Where(one => one.Has(Gram.Adjs) || one.Has(Gram.Adjf) && one.Has(Gram.Nomn))
            .Cast<Parse?>()
            .FirstOrDefault();
        return isCompared || isClause || quality.Is(Gram.Noun) || reading is not { } positive
            ? null
            : Fix("chem", than, Forms.Change(quality, Forms.Of(positive, Gram.Comp)));
    }
}
