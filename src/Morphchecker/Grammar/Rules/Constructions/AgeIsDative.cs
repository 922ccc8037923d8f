using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Age is told with the dative and no verb: мне двадцать лет.</summary>
internal sealed class AgeIsDative() : WordRule(RuleId.Case, Gram.Noun, Topic.DativeExperiencer, Topic.Numerals)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Я>Мне] двадцать лет.",
                "[Моя сестра>Моей сестре] пять лет.",
                "Сколько [ты>тебе] лет?",
                "[У меня>Мне] 19 лет.",
                "[Я имею>Мне] 25 лет.",
                "Когда [я был>мне было] десять лет, мы жили в Риме.",
                "[Его>Ему] сорок два года.",
                "[Моя мама>Моей маме] пятьдесят лет.",
                "[Он>Ему] двадцать пять лет.",
                "Сколько лет [твоя сестра>твоей сестре]?",
            ],
            Allows:
            [
                "Я три года жил в Москве.",
                "Мне двадцать лет.",
                "Он уже пять лет врач.",
                "Я здесь два года.",
                "У меня есть два года.",
            ]
        );

    public override IEnumerable<string> Triggers => ["год", "лет"];

    protected override Proposal? Check(Word years)
    {
        bool isAsked =
            years.Before?.Form == "сколько"
            && NounPhrase.From(years.Right) is { Noun: { IsLiving: true, Right: null } }
            && years.Before!.Left is null;
        if (
            years.Form is not ("год" or "года" or "лет")
            || years.Right is not null && !isAsked
            || (isAsked ? years.StretchEnd : years.FindLeft(word => word.IsLiving && !word.FollowsNoun)) is not { } noun
            || NounPhrase.Of(noun) is not { Plain: "" or "у" } person
            || person.CanBe(Gram.Datv) && person.IsBare
            || !years.Near(word => word.Is(Gram.Numr) || word.IsNumber || word.Form == "сколько")
        )
        {
            return null;
        }

        var verb = years.FindLeft(word => word.Is(Gram.Verbal));
        bool isAge =
            years.FindLeft(word =>
                word != verb
                && !IsOfAge(word)
                && (word.Index > noun.Index || word.Index < person.Opening.Index && word.IsPredicative)
            )
            is null;
        if (
            !isAge
            || verb is not null
                && !(
                    verb.Lemma is "быть" or "иметь"
                    && verb.IsFinite
                    && (person.IsBare || verb.Form != "есть" || years.Near(IsGrownUp))
                )
            || years.FindLeft(word => word.IsNumber && word.Form.Length > 2) is not null
        )
        {
            return null;
        }

        var rest =
            verb is null ? []
            : verb.Is(Gram.Pres) ? [Delete(verb)]
            : Swap(verb, "быть", Gram.Sing | Gram.Neut | Gram.Per3);
        return Fix("age", years, All(person.With("", Gram.Datv), rest));
    }

    // «У меня есть два года» is time to spare; no one has twenty years of that.
    private static bool IsGrownUp(Word word) =>
        word.Form.EndsWith("дцать", StringComparison.Ordinal) || word.IsNumber && word.Form.Length == 2;

    private static bool IsOfAge(Word word) =>
        word.Is(Gram.Numr)
        || word.IsNumber
        || word.IsName
        || word.Form is "один" or "уже" or "сейчас" or "только" or "почти" or "скоро" or "тогда" or "всего";
}
