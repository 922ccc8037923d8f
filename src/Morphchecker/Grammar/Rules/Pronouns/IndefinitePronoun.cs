using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>-то is for something that exists, -нибудь for anything at all.</summary>
internal sealed class IndefinitePronoun()
    : WordRule(RuleId.Pronoun, Gram.Npro | Gram.Advb | Gram.Adjf, Topic.Pronouns, Topic.WordChoice)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Вчера тебе [кто-нибудь>кто-то] звонил.",
                "Расскажи мне [что-то>что-нибудь] интересное.",
                "Он [что-нибудь>что-то] сказал и ушёл.",
                "Давай пойдём [куда-то>куда-нибудь].",
            ],
            Allows:
            [
                "Тебе кто-нибудь звонил?",
                "Он всегда что-нибудь приносил.",
                "Кто-то стучит.",
                "Если кто-нибудь звонил, скажи.",
                "Я хотел что-нибудь купить.",
            ]
        );

    public override IEnumerable<string> Triggers =>
        ["кто-нибудь", "что-нибудь", "где-нибудь", "куда-нибудь", "кто-то", "что-то", "куда-то"];

    protected override Proposal? Check(Word pronoun)
    {
        int hyphen = pronoun.Form.IndexOf('-');
        if (
            hyphen < 0
            || pronoun.Form is not (['к' or 'ч' or 'г', ..])
            || pronoun.Form.StartsWith("как", StringComparison.Ordinal)
            || pronoun.Form.StartsWith("когда", StringComparison.Ordinal)
            || pronoun.Find(word => word.IsFinite) is not { } verb
        )
        {
            return null;
        }

        string stem = pronoun.Form[..hyphen];
        if (pronoun.Form.EndsWith("-то", StringComparison.Ordinal))
        {
            return
                (verb.Is(Gram.Impr) || verb.Near(word => word.Form is "давай" or "давайте"))
                && !verb.HasNe
                && pronoun.Index > verb.Index
                ? Fix("nibud", verb, [Replace(pronoun, stem + "-нибудь")])
                : null;
        }

        bool isFact =
            pronoun.Form.EndsWith("-нибудь", StringComparison.Ordinal)
            && verb.Is(Gram.Past)
            && (verb.Is(Gram.Perf) || pronoun.Near(word => word.Form is "вчера" or "сейчас"))
            && !pronoun.Tree.IsQuestion
            && !pronoun.InSentence(word =>
                word.Is(Gram.Infn | Gram.Prnt)
                || word.Form
                    is "если"
                        or "бы"
                        or "ли"
                        or "чтобы"
                        or "чтоб"
                        or "не"
                        or "может"
                        or "наверное"
                        or "или"
                        or "хоть"
                || Clauses.IsHabit(word)
            );
        return isFact ? Fix("to", verb, [Replace(pronoun, stem + "-то")]) : null;
    }
}
