using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>An adjective or a short form that is the predicate has its subject's gender and number.</summary>
internal sealed class PredicateAgreesWithSubject()
    : WordRule(
        RuleId.SubjectAgreement,
        Gram.Adjf | Gram.Adjs | Gram.Prts | Gram.Prtf,
        Topic.AdjectiveAgreement,
        Topic.SubjectVerb
    )
{
    // Away from its predicate, a subject counts only if the parser is this sure of it.
    private const float SureSubject = 0.6f;

    private static readonly WordList Linking = WordList.Named("linking-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Эта книга очень [интересный>интересная].",
                "Погода была [хороший>хорошая].",
                "Мы [должен>должны] работать.",
                "Анна [рад>рада] вас видеть.",
                "Магазины уже [закрыт>закрыты].",
                "Наш город большой и [красивая>красивый].",
                "Комната, где я живу, очень [светлый>светлая].",
                "Задача оказалась [трудным>трудной].",
                "Квартира, которую мы сняли, очень [маленький>маленькая].",
                "Море сегодня тёплое и [спокойный>спокойное].",
                "[Какой>Какая] сегодня погода?",
                "Метро в Москве очень [красивый>красивое].",
                "Она [должен>должна] позвонить маме.",
            ],
            Allows:
            [
                "Вы очень добрый.",
                "Врач была занята.",
                "Это очень интересно.",
                "Брат и сестра похожи.",
                "Я рада.",
                "Дверь открыта.",
            ]
        );

    protected override Proposal? Check(Word adjective)
    {
        bool isShort = adjective.Is(Gram.Adjs | Gram.Prts);
        if (adjective.Lemma is "какой" or "чей" && adjective.StartsSentence && adjective.MightBe(Gram.Nomn))
        {
            return Asked(adjective);
        }

        if (
            adjective.Is(Relation.Agreeing) && adjective.Head!.Index > adjective.Index
            || !isShort && !IsPredicate(adjective)
            || adjective.Lemma == "нужный"
            || isShort
                && adjective.Is(Gram.Neut)
                && adjective.MightBe(Gram.Advb | Gram.Pred)
                && adjective.Lemma != "должный"
        )
        {
            return null;
        }

        if (
            SubjectOf(adjective) is not { } subject
            || !Subjects.IsPlain(subject)
            || Fits(adjective, subject)
            || FollowsAnotherNoun(adjective)
            || Subjects.Excuses(adjective, subject)
            || subject.Confidence < SureSubject && !Subjects.IsOnly(subject, adjective)
            || MayHaveOtherSubject(adjective, isShort)
        )
        {
            return null;
        }

        var asked = Clauses.Asks(subject) & (Gram.Number | Gram.Gender);
        var wanted = isShort || adjective.Is(Gram.Ablt) ? asked : asked | Gram.Nomn;
        var be =
            adjective.Dependent(Relation.Copula | Relation.Auxiliary) is { IsFinite: true } verb
            && !Clauses.Agree(verb, subject)
                ? Put(verb, Clauses.Asks(subject))
                : [];
        var form =
            asked.Has(Gram.Plur) ? Gram.Plur
            : subject.Is(Gram.Gender) && adjective.CanBe(Gram.Sing) ? asked & Gram.Gender
            : Gram.Sing;
        var proposal = Fix(
            form.Has(Gram.Gender) ? "predicate-gender" : "predicate-number",
            subject,
            All(Put(adjective, wanted), be),
            ("form", form)
        );
        return isShort
            ? proposal?.About(
                Topic.ShortLongAdverb,
                adjective.Lemma == "должный" ? Topic.SubjectVerb : Topic.AdjectiveAgreement
            )
            : proposal;
    }

    // Какая сегодня погода? The word that asks stands apart from its noun.
    private Proposal? Asked(Word asking)
    {
        var noun = asking.FindRight(word =>
            word.Is(Gram.Noun) && word.IsBareIn(Gram.Nomn) || word.Is(Gram.Verbal) && !word.IsBe
        );
        if (
            noun is null
            || !noun.Is(Gram.Noun)
            || asking.Right!.Is(Gram.Noun | Gram.Modifier)
            || asking.Right!.IsBe && asking.CanBe(Gram.Ablt)
            || asking.Readings.Any(form =>
                form.Has(Gram.Nomn) && noun.Readings.Any(own => Agreement.Holds(form.Grams, own.Grams))
            )
            || noun.Near(word => word.Is(Gram.Verbal) && !word.IsBe)
        )
        {
            return null;
        }

        var asked = Clauses.Asks(noun) & (Gram.Number | Gram.Gender);
        var form = asked.Has(Gram.Plur) ? Gram.Plur : asked & Gram.Gender;
        return Fix(
            asked.Has(Gram.Plur) ? "predicate-number" : "predicate-gender",
            noun,
            Put(asking, asked | Gram.Nomn),
            ("form", form)
        );
    }

    private static bool IsPredicate(Word adjective) =>
        adjective.CanBe(Gram.Nomn | Gram.Ablt)
        && (!adjective.Is(Gram.Apro) || adjective.Lemma is "мой" or "твой" or "наш" or "ваш")
        && !adjective.Is(Gram.Anum | Gram.Fixd)
        && !adjective.Has(Relation.Preposition)
        && adjective.Right?.Is(Gram.Noun) != true;

    private static Word? SubjectOf(Word adjective)
    {
        var first = adjective.Has(Relation.Subject) ? adjective : adjective.FirstConjunct;
        if (first != adjective && !first.Is(Gram.Adjectival | Gram.Prts | Gram.Verb))
        {
            return null;
        }

        return first.Dependent(Relation.Subject)
            ?? (
                first.Head is { } verb
                && verb.Is(Verbs)
                && verb.In(Linking)
                && !first.Is(Relation.Subject)
                && verb.Index < first.Index
                    ? verb.Subject
                    : null
            );
    }

    private static bool Fits(Word adjective, Word subject)
    {
        if (adjective.Is(Gram.Adjs | Gram.Prts))
        {
            return Clauses.Agree(adjective, subject);
        }

        bool isPolite = subject.Form == "вы";
        return isPolite
            || subject.Readings.Any(noun =>
                noun.Has(Gram.Nomn)
                && adjective.Readings.Any(form =>
                    form.Has(Gram.Nomn | Gram.Ablt)
                    && (form.Has(Gram.Noun) || Agreement.HoldsWithSubject(form.Grams, noun.Grams))
                )
            );
    }

    // Комната крошечная, мебель самая простая.
    private static bool FollowsAnotherNoun(Word adjective) =>
        adjective.Is(Relation.Conjunct)
        && adjective.Head is { } first
        && first.Is(Gram.Adjectival)
        && !adjective.Has(Relation.Subject)
        && adjective.FindEarlier(word => word.Index > first.Index && word.Is(Gram.Noun)) is not null;

    private static bool MayHaveOtherSubject(Word adjective, bool isShort) =>
        isShort && adjective.Doer is not null
        || adjective.MightBe(Gram.Noun) && adjective.Is(Gram.Ablt)
        || adjective.Is(Relation.Conjunct)
            && adjective.Has(Relation.Auxiliary | Relation.Copula)
            && !adjective.Has(Relation.Subject);
}
