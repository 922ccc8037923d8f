using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>"Not this but that", and setting two things side by side, take а.</summary>
internal sealed class ContrastIsA() : WordRule(RuleId.Conjunction, Gram.Conj, Topic.Conjunctions, Topic.WordChoice)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Это не чай, [но>а] кофе.",
                "Он живёт не в Москве, [но>а] в Твери.",
                "Я студент, [и>а] мой брат врач.",
                "Она не только поёт, [а>но и] танцует.",
                "Меня зовут Иван, [и>а] её зовут Анна.",
                "Он не врач, [но>а] учитель.",
            ],
            Allows:
            [
                "Он не богатый, но добрый.",
                "Это не только чай, но и кофе.",
                "Я не спал, но отдохнул.",
                "Я студент, и мой брат тоже студент.",
            ]
        );

    public override IEnumerable<string> Triggers => ["но", "а", "и"];

    protected override Proposal? Check(Word conjunction)
    {
        if (
            conjunction.Form is not ("но" or "а" or "и")
            || conjunction.Previous is not { } last
            || conjunction.After is not { } next
            || conjunction.Form == "и" && conjunction.MarkBefore != Gap.Comma
        )
        {
            return null;
        }

        var denial = last.FindLeft(word => word.Form == "не");
        if (denial?.After is { Form: "только" } only)
        {
            return
                conjunction.Form == "а"
                && next.Form is not ("и" or "еще" or "также" or "даже")
                && next.StretchEnd.Next is null or { IsMark: true }
                && !next.Near(word => word.Form is "вообще" or "еще" or "именно" || word.Lemma == "весь")
                && next.Lemma != "весь"
                ? Fix("not-only", only, [Replace(conjunction, "но и")])
                : null;
        }

        if (conjunction.Form == "но")
        {
            bool corrects =
                NounPhrase.From(denial?.After) is { } wrong
                    && wrong.Noun == last
                    && NounPhrase.From(next) is { } right
                    && right.Noun.Right is null
                    && right.IsBare == wrong.IsBare
                    && last.Is(Gram.Nominal)
                || denial?.After == last
                    && last.Is(Gram.Advb)
                    && next.Is(Gram.Advb)
                    && next.Right is null
                    && next.Form is "завтра" or "сегодня" or "вчера" or "там" or "здесь" or "утром" or "вечером";
            return corrects ? Fix("not-but", denial!, [Replace(conjunction, "а")]) : null;
        }

        return conjunction.Form == "и" && AreParallel(last, next)
            ? Fix("side-by-side", next, [Replace(conjunction, "а")])
            : null;
    }

    // Two short clauses with other subjects and other ends, and the same verb or none.
    private static bool AreParallel(Word last, Word next)
    {
        var (first, end) = (last.StretchStart, next.StretchEnd);
        var (one, other) = (last.Find(word => word.IsPredicative), end.Find(word => word.IsPredicative));
        return first.Previous is null
            && end.Next is null or { IsMark: true }
            && one?.Lemma == other?.Lemma
            && last.Is(Gram.Noun)
            && end.Is(Gram.Noun)
            && last.Lemma != end.Lemma
            && NounPhrase.From(first) is { Noun.IsLiving: true } who
            && NounPhrase.From(next) is { Noun.IsLiving: true } whoElse
            && who.Noun != last
            && whoElse.Noun != end
            && who.Noun.Lemma != whoElse.Noun.Lemma
            && !end.Near(word => word.Form is "тоже" or "также");
    }
}
