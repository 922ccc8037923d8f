using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Each word of degree has its own company: такой красивый, так красиво, намного лучше, очень люблю.</summary>
internal sealed class DegreeWords() : WordRule(RuleId.WordChoice, AnyWord, Topic.ShortLongAdverb, Topic.WordChoice)
{
    private static readonly WordList Feelings = WordList.Named("feeling-verb");
    private static readonly WordList Doings = WordList.Named("doing-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Он говорит [более лучше>лучше] меня.",
                "Это [так>такой] красивый город.",
                "Она поёт [такой>так] красиво.",
                "Брат [очень>намного] старше меня.",
                "Я [много>очень] люблю музыку.",
                "Он [очень>много] работает.",
                "[Как>Какая] хорошая погода!",
                "Эта книга [больше>более] интересная.",
            ],
            Allows:
            [
                "Так красивый город стал столицей.",
                "Он очень много работает.",
                "Я очень люблю музыку.",
                "Как красиво!",
                "Тем более лучше подождать.",
                "Он работает как хороший врач.",
            ]
        );

    public override IEnumerable<string> Triggers =>
        ["более", "самый", "так", "такой", "очень", "много", "как", "какой", "больше"];

    protected override Proposal? Check(Word degree)
    {
        if (degree.Right is not { } next)
        {
            return null;
        }

        bool isComparative = next.Is(Gram.Comp) && !next.MightBe(Gram.Adjf);
        bool isLong = next.Is(Gram.Adjf) && !next.Is(Gram.Apro | Gram.Anum);
        return degree.Form switch
        {
            "более" when isComparative && degree.Before?.Form is not ("тем" or "не") => Fix(
                "comparative-twice",
                next,
                [Delete(degree)]
            )
                ?.About(Topic.Comparative, Topic.ShortLongAdverb),
            "очень" when isComparative => Fix("much-more", next, [Replace(degree, "намного")])
                ?.About(Topic.Comparative, Topic.WordChoice),
            "больше"
                when isLong
                    && next.CanBe(Gram.Nomn)
                    && next.Right?.Is(Gram.Noun) != true
                    && !degree.Near(word => word.IsPredicative && !word.IsBe || word.Form == "не")
                    && degree.Left is not null => Fix("more", next, [Replace(degree, "более")])
                ?.About(Topic.Comparative, Topic.ShortLongAdverb),
            "так" when isLong && next.CanBe(Gram.Nomn) && IsVerbless(degree) && degree.Left is not null => Agreeing(
                degree,
                "такой",
                next
            ),
            "как"
                when isLong
                    && next.CanBe(Gram.Nomn)
                    && IsVerbless(degree)
                    && degree.Previous is null
                    && degree.Tree.Words[^1].Form == "!" => Agreeing(degree, "какой", next),
            "много"
                when next.Is(Verbs)
                    && next.In(Feelings)
                    && degree.Before?.Form is not ("очень" or "так" or "слишком")
                    && (next.Lemma != "хотеть" || next.Right is not null) => Much(degree, "очень", next),
            "очень" when next.Is(Verbs) && next.In(Doings) && !degree.HasNe => Much(degree, "много", next),
            _ when degree.Lemma is "такой" or "какой"
                    && degree.CanBe(Gram.Nomn)
                    && next.Is(Gram.Advb | Gram.Adjs)
                    && next.MightBe(Gram.Adjs)
                    && next.Right?.Is(Gram.Modifier | Gram.Noun) != true
                    && degree.Left?.Is(Gram.Noun) != true
                    && degree.Form is not ("такое" or "какое")
                    && (next.Right?.Is(Verbs) != true || degree.Left is not null) => Fix(
                "tak",
                next,
                [Replace(degree, degree.Lemma == "такой" ? "так" : "как")]
            ),
            _ => null,
        };
    }

    private static bool IsVerbless(Word degree) => !degree.Near(word => word.IsPredicative && !word.IsBe);

    private Proposal? Much(Word degree, string right, Word verb) =>
        Fix(right == "очень" ? "very-much" : "a-lot", verb, [Replace(degree, right)])
            ?.About(Topic.WordChoice, Topic.ShortLongAdverb);

    private Proposal? Agreeing(Word degree, string lemma, Word adjective)
    {
        var grams = Gram.Nomn | (adjective.Grams & (Gram.Number | Gram.Gender));
        return Fix("takoj", adjective, Forms.Change(degree, Forms.OfAdjective(Resources, lemma, grams)));
    }
}
