using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>A verb that has a subject is conjugated: он учится, not он учиться.</summary>
internal sealed class SubjectNeedsFiniteVerb() : WordRule(RuleId.WordForm, Gram.Infn, Topic.SubjectVerb, Topic.VerbForm)
{
    private static readonly WordList States = WordList.Named("state-word");
    private static readonly WordList Past = WordList.Named("past-time");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мы [жить>живём] в Москве.",
                "Моя сестра [учиться>учится] в школе.",
                "Мне [нравиться>нравится] этот город.",
                "Вчера он [читать>читал] газету.",
                "Я каждый день [пить>пью] чай.",
                "Урок [начинаться>начинается] в девять.",
            ],
            Allows:
            [
                "Я хочу жить в Москве.",
                "Что мне делать?",
                "Мне пора учиться.",
                "Наша цель — учиться.",
                "Он должен учиться.",
                "Книгу читать легко.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        if (
            verb.MightBe(Gram.Verb | Gram.Noun)
            || verb.IsBe
            || verb.Near(Governs)
            || verb.StretchStart.Before is { Form: "чем" or "и" or "или" or "а", Previous: not null }
                && verb.Left?.IsPersonal != true
            || verb.StretchStart.Before?.Form == "чтобы"
        )
        {
            return null;
        }

        bool likes = verb.Lemma == "нравиться" && verb.FindLeft(word => word.IsBareIn(Gram.Datv)) is not null;
        var subject = verb.FindLeft(word =>
            word.IsNominative
            && (
                word.IsLiving
                || verb.Is(Gram.Intr)
                    && word.Is(Gram.Noun)
                    && (word.Is(Relation.Subject) && word.Head == verb || Tsya(verb, word))
            )
            && word.Lemma != "кто"
        )
            ?? (
                verb.IsReflexive && verb.Right?.Is(Gram.Infn) != true
                    ? verb.FindRight(word => word.IsNominative && (likes || word.Is(Relation.Subject)))
                    : null
            );
        if (
            subject is null && !likes
            || subject is not null
                && (
                    !NounPhrase.Of(subject)!.Value.IsPlain
                    || subject.IsCounted
                    || !subject.IsPersonal
                        && subject.Lemma != "который"
                        && verb.Is(Relation.NounClause)
                        && !verb.IsReflexive
                )
        )
        {
            return null;
        }

        var asked = subject is null ? Gram.Sing | Gram.Per3 : Clauses.Asks(subject);
        var present = Put(verb, Gram.Verb | Gram.Pres | Gram.Futr | asked);
        if (present is [var change] && Letters.Fold(change.Text) == verb.Form.Replace("ться", "тся"))
        {
            return Fix("tsya-finite", subject ?? verb, present)
                ?.Under(RuleId.Tsya)
                .About(Topic.Tsya, Topic.SubjectVerb);
        }

        bool isPast =
            verb.InSentence(word => word.In(Past) || word.Is(Gram.Verb) && word.Is(Gram.Past))
            || verb.Is(Gram.Perf) && !verb.InSentence(word => word.Form == "завтра" || word.IsFinite);
        return subject is null
            ? null
            : Fix("finite", subject, isPast ? Put(verb, Gram.Verb | Gram.Past | asked) : present);
    }

    // After a noun, -ться is likelier a slip for -тся than the infinitive of «желание учиться».
    private static bool Tsya(Word verb, Word noun) =>
        verb.IsReflexive && !(verb.Head == noun && verb.Is(Relation.NounClause));

    private static bool Governs(Word word) =>
        word.IsPredicative
        || word.Form is not ("хорошо" or "плохо") && States.Has(word.Form)
        || word.IsPersonal
            && word.IsBareIn(Gram.Datv)
            && !word.IsBareIn(Gram.Nomn)
            && word.StretchStart.Form is "что" or "где" or "куда"
        || word.Is(Gram.Grnd | Gram.Prtf | Gram.Comp)
        || word.Is(Gram.Adjf) && word.Right?.Is(Gram.Infn) == true
        || word.Form
            is "состоянии"
                or "силах"
                or "вправе"
                or "прочь"
                or "бы"
                or "пора"
                or "как"
                or "зачем"
                or "негде"
                or "нечего"
        || word.MightBe(Gram.Pred | Gram.Adjs) && word.Is(Gram.Advb) && !word.Is(Relation.Adverb)
        || word.Is(Gram.Infn) && word.Right?.Is(Gram.Infn) == true && word.Lemma != "нравиться";
}
