using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>An unreal condition has бы and the past form in both clauses.</summary>
internal sealed class ConditionalNeedsBy() : WordRule(RuleId.Conjunction, AnyWord, Topic.Conjunctions, Topic.VerbForm)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Если бы у меня были деньги, я [купил>купил бы] дом.",
                "[Если>Если бы] я знал ответ, я бы сказал.",
                "Если бы он пришёл, мы [пойдём>пошли бы] в кино.",
                "Если [бы завтра>завтра] будет дождь, мы останемся дома.",
                "Если бы у меня было время, я [поеду>поехал бы] в Париж.",
            ],
            Allows:
            [
                "Если бы я знал, я бы сказал.",
                "Если он пришёл, мы пойдём.",
                "Если бы ты знал!",
                "Если можно, я бы хотел чаю.",
            ]
        );

    public override IEnumerable<string> Triggers => ["бы"];

    protected override Proposal? Check(Word condition)
    {
        if (
            condition.Form != "если"
            || condition.Previous is not null
            || condition.FindRight(word => word.IsFinite) is not { } first
            || condition.FindLater(word => word.MarkBefore == Gap.Comma) is not { } second
            || second.FindLater(word => word.MarkBefore != Gap.None) is not null
            || (second.IsFinite ? second : second.FindRight(word => word.IsFinite)) is not { } result
            || second.IsBoundary
            || second.Lemma is "который" or "как" or "что"
        )
        {
            return null;
        }

        bool isUnreal =
            condition.After?.Form is "бы" or "б" || condition.FindRight(word => word.Form == "бы") is not null;
        bool hasResult = second.Form == "бы" || second.FindLater(word => word.Form is "бы" or "б") is not null;
        if (!isUnreal)
        {
            return hasResult && first.Is(Gram.Past) && result.Lemma is not ("хотеть" or "хотеться")
                ? Fix("by-both", result, [Append("бы", condition)])
                : null;
        }

        if (hasResult || result.Is(Gram.Impr))
        {
            return null;
        }

        if (!first.Is(Gram.Past))
        {
            return result.Is(Gram.Past) || condition.After!.Form != "бы"
                ? null
                : Fix("by-needless", first, [Delete(condition.After!)]);
        }

        var past =
            result.Is(Gram.Past) ? []
            : result.Doer is { } subject && !(result.IsBe && result.Near(word => word.Is(Gram.Infn)))
                ? Put(result, Gram.Past | Clauses.Asks(subject))
            : null;
        return Fix("by-both", condition, All(past, [Append("бы", result)]));
    }
}
