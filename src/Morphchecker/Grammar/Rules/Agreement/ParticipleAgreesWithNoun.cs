using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A participle after a comma still agrees with its noun: о книге, написанной отцом.</summary>
internal sealed class ParticipleAgreesWithNoun()
    : WordRule(RuleId.ModifierAgreement, Gram.Prtf, Topic.AdjectiveAgreement, Topic.ParticipleGerund)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я знаю девушку, [живущая>живущую] в этом доме.",
                "Мы говорили о книге, [написанный>написанной] в прошлом году.",
                "Студенты, [изучающий>изучающие] русский язык, поедут в Москву.",
                "Он подошёл к окну, [выходящее>выходящему] в сад.",
            ],
            Allows:
            [
                "Это дом отца, построенный давно.",
                "Он вернулся из города, окружённый друзьями.",
                "Я знаю брата и сестру, живущих здесь.",
            ]
        );

    protected override Proposal? Check(Word participle)
    {
        if (
            participle.MarkBefore != Gap.Comma
            || MayDescribeAnother(participle)
            || !participle.Is(Relation.NounClause | Relation.Adjective)
            || participle.Head is not { } noun
            || noun.Index > participle.Index
            || !noun.Is(Gram.Noun)
            || NounPhrase.Of(noun) is not { IsPlain: true, Numeral: null } phrase
            || participle.FindEarlier(word => word.Is(Gram.Nominal) && MayOwn(word, participle)) is not null
            || noun.IsName && !noun.Is(Gram.Geox)
            || MayDescribeSeveral(participle)
        )
        {
            return null;
        }

        var grams = noun.Grams & (Gram.Case | Gram.Number | Gram.Gender | Gram.Animacy);
        var form = grams & (Gram.Case | (noun.Is(Gram.Plur) ? Gram.Plur : Gram.Gender));
        return phrase.CanBe(grams & Gram.Case)
            ? Fix("agrees-case", noun, Put(participle, grams), ("form", form))
            : null;
    }

    private static bool MayOwn(Word noun, Word participle) =>
        (!noun.IsPersonal || participle.Is(Gram.Pssv))
        && noun.Readings.Any(reading =>
            reading.Has(noun.Grams & Gram.Case) && NounPhrase.AgreesWith(participle, reading.Grams)
        );

    // It may stand before a noun of its own, or belong to a name whose gender is unknown.
    private static bool MayDescribeAnother(Word participle) =>
        participle.Right is null
        || participle.Right is { } next && next.Is(Gram.Noun) && NounPhrase.AgreesWith(participle, next.Grams)
        || participle.FindEarlier(word => word.IsName && !word.Is(Gram.Geox)) is not null;

    private static bool MayDescribeSeveral(Word participle) =>
        participle.CanBe(Gram.Plur)
        && participle.FindEarlier(word =>
            word.Is(Relation.Conjunct | Relation.Numeral) && word.Is(Gram.Noun | Gram.Numr)
        )
            is not null;
}
