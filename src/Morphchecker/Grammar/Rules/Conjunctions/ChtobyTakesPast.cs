using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>After чтобы the verb is in the past form, or an infinitive if it has no subject of its own.</summary>
internal sealed class ChtobyTakesPast() : WordRule(RuleId.WordForm, AnyWord, Topic.Conjunctions, Topic.VerbForm)
{
    private static readonly WordList Beliefs = WordList.Named("belief-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мама хочет, чтобы я [учусь>учился] лучше.",
                "Я пришёл, чтобы [помогу>помочь] тебе.",
                "Он просит, чтобы мы [прийти>пришли] рано.",
                "Я хочу, чтобы она [позвонит>позвонила].",
                "Я знаю, [чтобы>что] он живёт здесь.",
                "Я [хочу, чтобы>хочу] поехать в Россию.",
                "Если бы я [знаю>знал], я бы сказал.",
                "Я хочу, чтобы вы [помогаете>помогали] мне.",
                "Мама сказала, чтобы я [куплю>купил] хлеб.",
                "Я позвонил ему, чтобы [узнаю>узнать] новости.",
                "Я думаю, [чтобы>что] завтра будет дождь.",
                "Я учу русский, чтобы [работаю>работать] в России.",
                "Родители хотят, чтобы я [буду>был] врачом.",
                "Он сказал, [чтобы>что] завтра придёт.",
            ],
            Allows:
            [
                "Я хочу, чтобы ты пришёл.",
                "Я пришёл, чтобы помочь.",
                "Не думаю, чтобы он знал.",
                "Чтобы жить, мы работаем.",
                "Чтобы книгу прочитать, нужно время.",
            ]
        );

    public override IEnumerable<string> Triggers => ["чтобы", "чтоб", "бы"];

    protected override Proposal? Check(Word conjunction)
    {
        bool isConditional =
            conjunction.Form == "бы" && (conjunction.Before?.Form == "если" || conjunction.Before?.IsPersonal == true);
        if (
            !(isConditional || conjunction.Form is "чтобы" or "чтоб")
            || conjunction.FindRight(word => word.Is(Verbs)) is not { } verb
            || verb.Is(Gram.Impr)
            || verb.Form == "есть" && verb.Doer is null
            || conjunction.Before?.Form == "не"
        )
        {
            return null;
        }

        var main = conjunction.Previous;
        if (
            !isConditional
            && main is not null
            && main.In(Beliefs)
            && !main.HasNe
            && verb.IsFinite
            && !conjunction.Tree.IsQuestion
        )
        {
            return Fix("chto", main, [Replace(conjunction, "что")])?.Under(RuleId.Conjunction);
        }

        if (
            !isConditional
            && main?.Lemma is "сказать" or "говорить"
            && verb.IsFinite
            && !verb.Is(Gram.Past)
            && verb.Doer is null
            && !verb.Form.EndsWith("тся", StringComparison.Ordinal)
        )
        {
            return Fix("chto", main!, [Replace(conjunction, "что")])?.Under(RuleId.Conjunction);
        }

        var subject = verb.FindLeft(word =>
            word.Index > conjunction.Index - 2
            && word.IsNominative
            && (
                verb.IsFinite
                    ? Clauses.Agree(verb, word)
                    : word.IsLiving && !word.CanBe(Gram.Accs | Gram.Gent | Gram.Datv)
            )
        ) ?? (verb.IsFinite ? verb.Doer : null);
        if (
            isConditional && verb.InSentence(word => word.Is(Gram.Futr) && word.IsFinite)
            || verb.Is(Gram.Past)
            || verb.Near(word => word.IsFinite && word.Is(Gram.Past) && word.Index > conjunction.Index)
                && (verb.Is(Gram.Infn) || verb.Form == "есть")
        )
        {
            return null;
        }

        if (subject is not null)
        {
            return verb.IsFinite || !isConditional
                ? Fix(
                    isConditional ? "by-past" : "chtoby-past",
                    conjunction,
                    Put(verb, Gram.Verb | Gram.Past | Clauses.Asks(subject))
                )
                : null;
        }

        if (verb.IsFinite && !isConditional)
        {
            var proposal = Fix("chtoby-infinitive", conjunction, Put(verb, Gram.Infn));
            return verb.Form.EndsWith("тся", StringComparison.Ordinal)
                ? proposal?.Under(RuleId.Tsya).About(Topic.Tsya, Topic.Conjunctions)
                : proposal;
        }

        return
            !isConditional
            && main?.Lemma == "хотеть"
            && conjunction.Right == verb
            && main.StretchStart.Previous is null
            && !main.Near(word => word.IsBareIn(Gram.Accs))
            ? Fix("chtoby-needless", main, [Delete(conjunction), Mark(Gap.None, conjunction)])
                ?.Under(RuleId.Conjunction)
            : null;
    }
}
