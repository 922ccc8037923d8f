using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A verb has its subject's number, and its person or, in the past, its gender.</summary>
internal sealed class VerbAgreesWithSubject() : WordRule(RuleId.SubjectAgreement, Gram.Verb, Topic.SubjectVerb)
{
    // Away from its verb, a subject counts only if the parser is this sure of it.
    private const float SureSubject = 0.6f;

    private static readonly WordList DativeVerbs = WordList.Named("dative-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мои друзья [живёт>живут] в Казани.",
                "Ты [читает>читаешь] очень быстро.",
                "Вчера бабушка [испёк>испекла] пирог.",
                "Письмо [пришёл>пришло] утром.",
                "Студенты, которые живут здесь, часто [опаздывает>опаздывают].",
                "Мама и папа [работает>работают] в банке.",
                "Она встала и [открыл>открыла] окно.",
                "Мы с братом [играю>играем] в шахматы.",
                "В комнате [был>была] кошка.",
                "Моя семья [живут>живёт] в Праге.",
                "Мой брат и моя сестра [учится>учатся] в школе.",
                "На столе [лежит>лежат] книги.",
                "Солнце [светил>светило] ярко.",
                "В детстве у меня [был>была] собака.",
                "Мой старший брат и его жена [живёт>живут] в Берлине.",
                "Такси [приехал>приехало] через пять минут.",
                "Дети [играет>играют] в саду.",
                "Мы [живут>живём] в общежитии.",
            ],
            Allows:
            [
                "Брат с сестрой пришли.",
                "Врач сказала правду.",
                "Дом построили быстро.",
                "Пришло пять человек.",
                "Я пришла поздно.",
                "Это была ошибка.",
                "На столе лежит книга и тетрадь.",
                "Книги читают дома.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        if (
            verb.Form is "есть" or "зовут" or "звали"
            || verb.Is(Gram.Impr) && verb.Left?.Is(Gram.Per3 | Gram.Per1) != true
            || SubjectOf(verb) is not { } subject
            || !Subjects.IsPlain(subject)
        )
        {
            return null;
        }

        bool isPair = verb.Is(Gram.Sing) && IsPair(subject, verb);
        if (
            !isPair
            && (
                Clauses.Agree(verb, subject) && !verb.Is(Gram.Impr)
                || Subjects.Excuses(verb, subject)
                || HasOtherReading(verb, subject)
            )
        )
        {
            return null;
        }

        var asked = Clauses.Asks(subject) | (verb.Is(Gram.Impr) ? Gram.Pres | Gram.Futr : Gram.None);
        bool sameNumber = verb.Is(asked & Gram.Number);
        var (reason, form) =
            subject.Has(Relation.Conjunct) && subject.Is(Gram.Sing) ? ("subject-pair", Gram.Plur)
            : verb.Is(Gram.Past) && sameNumber ? ("subject-gender", asked & Gram.Gender)
            : subject.IsPersonal && !verb.Is(Gram.Past) ? ("subject-person", asked & (Gram.Person | Gram.Number))
            : sameNumber ? ("subject-person", asked & (Gram.Person | Gram.Number))
            : ("subject-number", asked & Gram.Number);
        if (IsImpersonal(verb, subject) || IsAside(verb, subject))
        {
            return null;
        }

        // The tagger may have chosen an impersonal twin, which has no other forms.
        var changes = Put(verb, asked)
            ?? verb.Readings.Where(reading => reading.Has(Gram.Person))
                .Take(1)
                .Select(reading => Forms.Change(verb, Forms.Of(reading, asked)))
                .FirstOrDefault();
        return Fix(reason, subject, changes, ("form", form))?.About(TopicsOf(verb, sameNumber));
    }

    // In «я нравится музыка» and «мы было весело» it is the person who is in the wrong form.
    private static bool IsImpersonal(Word verb, Word subject) =>
        subject.IsLiving
        && subject.Index < verb.Index
        && verb.Is(Gram.Per3 | Gram.Neut)
        && (
            verb.In(DativeVerbs) && !verb.Near(word => word.IsLiving && word.IsBareIn(Gram.Datv))
            || verb.Form == "было"
                && verb.FindRight(word =>
                    word.MightBe(Gram.Adjs) && word.MightBe(Gram.Advb) && word.Right?.Is(Gram.Infn) != false
                )
                    is not null
        );

    // Не было and не хватает never agree; «пришла было» and «я, говорит,» have a verb with no subject.
    private static bool IsAside(Word verb, Word subject) =>
        verb.Form == "было"
            && (
                verb.Before?.IsFinite == true
                || verb.HasNe && !verb.Near(word => word.Is(Gram.Prts | Gram.Adjs | Gram.Ablt))
            )
        || verb.Lemma is "хватать" or "хватить" && !subject.IsLiving
        || verb.Left is null && verb.Right is null && verb.MarkBefore == Gap.Comma && verb.MarkAfter == Gap.Comma;

    // A pronoun right before the verb is its subject, whatever the tree says.
    private static Word? SubjectOf(Word verb) =>
        verb.PreviousContent is { IsPersonal: true } pronoun && pronoun.Is(Gram.Nomn) && !pronoun.Is(Relation.Conjunct)
            ? pronoun
        : Existing(verb) is { } existing ? existing
        : (verb.Subject ?? Unlabelled(verb)) is not { } subject ? null
        : subject.Confidence < SureSubject && !subject.Is(Relation.Vocative) && !Subjects.IsOnly(subject, verb) ? null
        : subject.Head == verb.Predicate || Shares(verb, subject) ? subject
        : null;

    // В комнате была кошка, у нас был урок: trees differ on these, and word order does not.
    private static Word? Existing(Word verb) =>
        verb.IsBe
        && !verb.HasNe
        && NounPhrase.From(verb.NextContent) is { Noun: { IsNominative: true } noun }
        && noun.Is(Gram.Noun)
        && verb.FindLeft(word =>
            word.Is(Gram.Prep) || word.IsTime || word.Form is "вчера" or "завтра" or "здесь" or "там"
        )
            is not null
        && !verb.Near(word =>
            word != noun && word.IsNominative || word.Is(Gram.Infn | Gram.Prts | Gram.Adjs | Gram.Pred)
        )
        && !verb.Is(Relation.Conjunct)
            ? noun
            : null;

    // A verb that can have no object has been given one: на столе лежит книги.
    private static Word? Unlabelled(Word verb) =>
        verb.Is(Gram.Intr)
        && !verb.Is(Gram.Per1 | Gram.Per2)
        && verb.Dependent(Relation.Object) is { IsNominative: true } noun
        && verb.Head is null
            ? noun
            : null;

    private static bool Shares(Word verb, Word subject) =>
        verb.Predicate.Head is { IsFinite: true } first
        && subject.Index < first.Index
        && Clauses.Agree(first, subject)
        && !(
            verb.FindEarlier(word => word.IsFinite) is { } nearest && nearest != first && nearest.Has(Relation.Subject)
        )
        && verb.StretchStart.Before?.Form is "и" or "но" or "а"
        && !(verb.Is(Gram.Neut) && !verb.Is(Gram.Tran))
        && subject.IsLiving
        && !verb.Near(word => word.IsNominative && !word.Is(Relation.Object) && !word.CanBe(Gram.Accs))
        && !(verb.Is(Gram.Plur) && verb.Is(Gram.Tran) && subject.Is(Gram.Sing));

    private static bool IsPair(Word subject, Word verb) =>
        subject.IsLiving
        && subject.Dependent(Relation.Conjunct) is { IsLiving: true } second
        && second.Index < verb.Index
        && second.IsNominative
        && second.Dependent(Relation.Coordinator)?.Form == "и";

    // The parser may have taken an object, or the noun after быть, for the subject.
    private static bool HasOtherReading(Word verb, Word subject)
    {
        bool mayBeObject = NounPhrase.Of(subject)!.Value.CanBe(Gram.Accs | Gram.Gent | Gram.Datv);
        if (
            verb.Doer is { } doer
            && (
                mayBeObject
                || doer.Form is "это" or "что"
                || verb.IsBe && !subject.IsPersonal && subject.Index > verb.Index
                || doer.Is(Relation.Subject)
            )
        )
        {
            return true;
        }

        bool isSubjectless = verb.Is(Gram.Plur | Gram.Neut | Gram.Per1 | Gram.Per2);
        bool isAbsent =
            verb.Is(Gram.Neut | Gram.Per3)
            && verb.Is(Gram.Sing)
            && subject.CanBe(Gram.Gent)
            && (
                verb.HasNe
                || verb.Lemma is "хватать" or "хватить"
                || verb.Near(word =>
                    word.Is(Gram.Numr) || word.Form is "много" or "мало" or "больше" or "меньше" or "немало"
                )
            );
        bool isImpersonal =
            verb.Is(Gram.Neut | Gram.Per3)
            && verb.Is(Gram.Sing)
            && mayBeObject
            && verb.Near(word => word.Is(Gram.Infn | Gram.Pred) && !word.IsManner)
            && (verb.IsBe || verb.IsReflexive || verb.Lemma is "следовать" or "стоить")
            && !verb.Has(Relation.OpenComplement)
            && !verb.Is(Relation.Auxiliary);
        return isAbsent
            || isImpersonal
            || subject.IsSpan
            || mayBeObject
                && isSubjectless
                && (verb.Is(Gram.Tran) || verb.Near(word => word.Is(Gram.Infn) && word.Is(Gram.Tran)))
                && verb.Object is null
                && (!subject.IsLiving || subject.IsName)
            || subject.After is { Form: "и" } && verb.Is(Gram.Plur)
            || verb.Is(Gram.Per1 | Gram.Per2)
                && !subject.IsPersonal
                && (subject.MarkAfter != Gap.None || subject.Index > verb.Index || subject.Lemma == "весь");
    }

    private static string[] TopicsOf(Word verb, bool sameNumber)
    {
        string own = verb.Is(Gram.Past) && sameNumber ? Topic.PastGender : Topic.SubjectVerb;
        return verb.In(DativeVerbs) ? [Topic.DativeExperiencer, own]
            : verb.Lemma is "быть" or "болеть" && verb.PhraseWith("у") is not null ? [Topic.HaveConstruction, own]
            : verb.Is(Gram.Past) ? [own, sameNumber ? Topic.SubjectVerb : Topic.PastGender]
            : [own];
    }
}
