using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Спросить asks a question; попросить asks for something.</summary>
internal sealed class AskOrRequest() : WordRule(RuleId.WordChoice, Verbs, Topic.WordChoice)
{
    private static readonly VerbPairs Pairs = new("ask");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я [спросил>попросил] друга помочь мне.",
                "Она [попросила>спросила], где я живу.",
                "Учитель [спрашивает>просит] нас открыть книги.",
                "Он [спросил>попросил], чтобы я пришёл.",
                "Мы [попросили>спросили] его, знает ли он дорогу.",
                "Я [спросил>попросил] помощи у брата.",
                "Я [спросил>попросил] его закрыть окно.",
                "Он [попросил>спросил], сколько стоит билет.",
                "Я хочу [попросить>спросить], когда будет экзамен.",
            ],
            Allows:
            [
                "Я спросил, как пройти.",
                "Он попросил меня помочь.",
                "Она спросила о помощи.",
                "Я забыл спросить.",
                "Он просил, когда было нужно.",
            ]
        );

    public override IEnumerable<string> Triggers => Pairs.Firsts.Concat(Pairs.Seconds);

    protected override Proposal? Check(Word verb)
    {
        if (Pairs.SecondOf(verb.Lemma) is null && Pairs.FirstOf(verb.Lemma) is null)
        {
            return null;
        }

        var question = verb.FindRight(Asks);
        var next = question ?? verb.StretchEnd.Next;
        if (Pairs.SecondOf(verb.Lemma) is { } request)
        {
            var wanted = question is not null
                ? null
                : verb.FindRight(word =>
                    word.Is(Gram.Infn)
                    || word.Lemma is "помощь" or "деньга" or "счет" or "прощение"
                        && word.IsBareIn(Gram.Gent | Gram.Accs)
                ) ?? (next is { Form: "чтобы" } && next.FindRight(word => word.IsFinite) is not null ? next : null);
            return
                wanted is null
                || wanted.Before?.Form == "да"
                || verb.Near(word => word.Form is "разрешения" or "позволения")
                ? null
                : Fix("request", wanted, Swap(verb, request));
        }

        bool asks =
            next is not null
            && (
                Asks(next) && next.Form is not ("когда" or "как" or "что")
                || next.After?.Form == "ли"
                || next.Form is "когда" or "как" or "что"
                    && verb.Is(Gram.Perf)
                    && verb.Is(Gram.Past | Gram.Infn)
                    && next.FindRight(word => word.Is(Gram.Pres | Gram.Futr)) is not null
                    && next.StretchEnd.Next is null or { IsMark: true }
                    && next.Form != "что"
            );
        return
            asks
            && !verb.Near(word => word.Is(Gram.Infn) && word.Index > verb.Index)
            && verb.Object is null or { IsLiving: true }
            && next!.MarkBefore != Gap.Dash
            ? Fix("question", next, Swap(verb, Pairs.FirstOf(verb.Lemma)))
            : null;
    }

    private static bool Asks(Word word) =>
        word.Form
            is "где"
                or "куда"
                or "откуда"
                or "почему"
                or "зачем"
                or "сколько"
                or "кто"
                or "как"
                or "что"
                or "когда"
        || word.Lemma == "какой"
        || word.Form == "который";
}
