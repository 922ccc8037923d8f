using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Вчера goes with the past, and завтра does not.</summary>
internal sealed class TenseFollowsTime() : WordRule(RuleId.WordForm, Gram.Verb, Topic.VerbForm, Topic.Aspect)
{
    private static readonly WordList Past = WordList.Named("past-time");
    private static readonly WordList Future = WordList.Named("future-time");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Вчера мы [смотрим>смотрели] фильм.",
                "Завтра я [купил>куплю] билеты.",
                "Вчера она [придёт>пришла] поздно.",
                "Завтра [был>будет] дождь.",
                "Когда я [делаю>сделаю] уроки, я пойду гулять.",
            ],
            Allows:
            [
                "Он обещал завтра прийти.",
                "Вчера он сказал, что придёт.",
                "Я бы завтра пошёл.",
                "Он отложил это на завтра.",
                "Завтра я иду в театр.",
            ]
        );

    public override IEnumerable<string> Triggers => [.. Past.Words, .. Future.Words, "когда"];

    protected override Proposal? Check(Word verb)
    {
        if (verb.Is(Gram.Pres) && verb.StretchStart.Before is { Form: "когда", Previous: null } when)
        {
            return BeforeFuture(verb, when);
        }

        if (
            verb.Is(Gram.Impr)
            || verb.Find(word => word.In(Past) || word.In(Future)) is not { } time
            || time.Before?.Is(Gram.Prep) == true
            || time.Before?.Form == "как"
            || verb.Near(word => word.Is(Gram.Verbal | Gram.Adjs) || word.Form == "бы")
            || verb.FindEarlier(word => word.Form is "чтобы" or "если" or "чтоб") is not null
            || verb.Subject is not { } subject
            || subject == time
            || !Clauses.Agree(verb, subject)
        )
        {
            return null;
        }

        return time.In(Past)
                ? (verb.Is(Gram.Past) ? null : Fix("tense-past", time, Put(verb, Gram.Past | Clauses.Asks(subject))))
            : verb.Is(Gram.Past) && (verb.Is(Gram.Perf) || verb.IsBe)
                ? Fix("tense-future", time, Put(verb, Gram.Futr | Clauses.Asks(subject)))
            : null;
    }

    // English has the present in "when I finish, I will go"; Russian has the future in both clauses.
    private Proposal? BeforeFuture(Word verb, Word when) =>
        verb.FindLater(word => word.IsFinite) is { } main
        && main.Is(Gram.Futr)
        && main.Is(Gram.Per1)
        && main.StretchStart.MarkBefore == Gap.Comma
        && Aspects.IsTaught(verb)
        && main.Habit is null
            ? Fix("tense-when", when, Swap(verb, Aspects.Perfective(Resources, verb)))
                ?.About(Topic.Aspect, Topic.Conjunctions)
            : null;
}
