using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Small words that share one translation: время and раз, старый and старший, много and многие.</summary>
internal sealed class LookAlikeWords() : WordRule(RuleId.WordChoice, AnyWord, Topic.WordChoice)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я был в Москве два [времени>раза].",
                "Мой [старый>старший] брат работает в банке.",
                "У меня [болеет>болит] голова.",
                "[Тоже>Также] я люблю читать.",
                "Мы [тратим>проводим] время с друзьями.",
                "[Много>Многие] люди думают так.",
                "Он часто [болит>болеет].",
            ],
            Allows:
            [
                "У меня много времени.",
                "Это мой старый друг.",
                "Он болеет гриппом.",
                "Я тоже люблю читать.",
                "Не трать время.",
                "В русском языке три времени.",
            ]
        );

    public override IEnumerable<string> Triggers =>
        ["время", "старый", "молодой", "маленький", "болеть", "тоже", "много"];

    private static readonly WordList BodyParts = WordList.Named("body-part");

    protected override Proposal? Check(Word word) =>
        word.Lemma switch
        {
            "время" => Occasions(word) ?? Spending(word),
            "старый" or "молодой" => Seniority(word),
            "болеть" => Aching(word),
            "тоже" => Also(word),
            "много" => Many(word),
            _ => null,
        };

    private Proposal? Occasions(Word time)
    {
        if (
            time.Before is not { } numeral
            || !time.Near(word => word.IsFinite && word.Doer is { IsLiving: true })
            || time.Near(word => word.Lemma is "глагол" or "язык" or "знать" or "изучать")
            || time.Right?.Form == "года"
        )
        {
            return null;
        }

        var count = numeral.Lemma == "несколько" ? Count.Many : Numbers.CountOf(numeral);
        return count is Count.Few or Count.Many
            ? Fix("occasions", numeral, [Replace(time, count == Count.Few ? "раза" : "раз")])
            : null;
    }

    private Proposal? Spending(Word time) =>
        time.FindLeft(word => word.Is(Verbs)) is { Lemma: "тратить" or "потратить" } verb
        && time.PhraseWith("на") is null
        && time.PhraseWith("с", Gram.Ablt) is { Noun.IsLiving: true } company
        && !verb.HasNe
            ? Fix("spend-time", company.Noun, Swap(verb, verb.Is(Gram.Perf) ? "провести" : "проводить"))
            : null;

    private Proposal? Seniority(Word age)
    {
        if (!age.Is(Gram.Adjf) || age.Right is not { Lemma: "брат" or "сестра" } sibling || age.Is(Gram.Supr))
        {
            return null;
        }

        var right = Resources
            .Dictionary.Analyze(age.Lemma == "старый" ? "старший" : "младший")
            .First(reading => reading.Has(Gram.Adjf));
        return Fix(
            "seniority",
            sibling,
            Forms.Change(age, Forms.Of(right, age.Grams & (Gram.Case | Gram.Number | Gram.Gender | Gram.Animacy)))
        );
    }

    private Proposal? Aching(Word verb) =>
        verb.Form is "болеет" or "болеют" && verb.Doer is { } part && part.In(BodyParts)
            ? Fix("ache", part, [Replace(verb, verb.Is(Gram.Plur) ? "болят" : "болит")])
        : verb.Form is "болит" or "болят"
        && verb.Doer is { IsLiving: true } person
        && person.Index < verb.Index
        && !verb.InSentence(word => word.In(BodyParts) || word.Form == "у")
            ? Fix("ache", person, [Replace(verb, verb.Is(Gram.Plur) ? "болеют" : "болеет")])
        : null;

    private Proposal? Also(Word too) =>
        too.StartsSentence
            && too.Next is { } next
            && (
                next.IsNominative && next.Form != "самое" && next.Near(word => word.IsFinite)
                || next.Is(Gram.Prep) && next.Near(word => word.IsPredicative)
            )
        || too.Before is { Form: "а", MarkBefore: Gap.Comma }
            && NounPhrase.From(too.Right) is not null
            && !too.Near(word => word.IsPredicative)
            ? Fix("also", too, [Replace(too, "также")])
            : null;

    private Proposal? Many(Word many) =>
        many.Left is null
        && NounPhrase.From(many) is { Noun.IsLiving: true, LooseCase: Gram.Nomn } people
        && people.NounForms.Has(Gram.Plur)
        && people.Noun.NextContent is { IsFinite: true } verb
        && verb.Is(Gram.Plur)
        && !verb.IsBe
            ? Fix("many", verb, [Replace(many, "многие")])?.About(Topic.WordChoice, Topic.GenitiveNegationQuantity)
            : null;
}
