using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A wish, a request or a purpose is introduced by чтобы.</summary>
internal sealed class WishTakesChtoby() : WordRule(RuleId.Conjunction, AnyWord, Topic.Conjunctions)
{
    private static readonly WordList Wishes = WordList.Named("wish-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я хочу, [что>чтобы] ты пришёл.",
                "Родители хотят, [что я стану>чтобы я стал] врачом.",
                "Он попросил, [что>чтобы] мы помогли ему.",
                "Я приехал в [Москву для>Москву, чтобы] изучать язык.",
                "Она пошла в магазин, [что>чтобы] купить хлеб.",
                "Нужно, [что>чтобы] все пришли вовремя.",
                "Учитель хочет, [что>чтобы] мы больше читали.",
            ],
            Allows:
            [
                "Делай, что хочешь.",
                "Он знает, что делать.",
                "Я хочу, чтобы ты пришёл.",
                "Он спросил, что мы купили.",
                "Это всё, что нужно.",
            ]
        );

    public override IEnumerable<string> Triggers => ["что", "для"];

    protected override Proposal? Check(Word word)
    {
        if (word.Form == "для")
        {
            return word.After is { } action && action.Is(Gram.Infn) && !action.MightBe(Gram.Noun)
                ? Fix(
                    "purpose",
                    action,
                    word.Previous is null ? [Replace(word, "чтобы")] : [Replace(word, "чтобы"), Mark(Gap.Comma, word)]
                )
                : null;
        }

        if (
            word.Form != "что"
            || word.Previous is not { } previous
            || word.After?.Form == "бы"
            || word.FindRight(other => other.Is(Verbs)) is not { } verb
        )
        {
            return null;
        }

        var main = previous.IsPersonal || previous.Form == "бы" || previous.IsLiving ? previous.Left : previous;
        if (verb.Is(Gram.Infn))
        {
            bool hasObject =
                verb.Is(Gram.Intr) || verb.FindRight(other => other.IsBareIn(Gram.Accs) && !other.IsSpan) is not null;
            var first = previous.Find(other => other.IsFinite) ?? previous;
            return
                word.After == verb
                && hasObject
                && !verb.Near(other => other.IsPredicative || other.MightBe(Gram.Adjs | Gram.Pred))
                && verb.StretchEnd.Next is null or { IsMark: true }
                && (Places.Moves(first) || Places.Stays(first) || previous.Form == "того")
                ? Fix("purpose", verb, [Replace(word, "чтобы")])
                : null;
        }

        bool wishes =
            main is not null
            && (
                main.In(Wishes) && main.Lemma is not ("мечтать" or "настаивать")
                || main.Form is "нужно" or "надо" or "необходимо" && main.StretchStart.Previous is null
            );
        return
            wishes
            && main!.StretchStart.Form is not ("что" or "как" or "кто")
            && verb.Doer is { } subject
            && subject != word
            && verb.Lemma != "хотеть"
            ? Fix("wish", main!, All([Replace(word, "чтобы")], verb.Is(Gram.Past) ? [] : Past(verb, subject)))
            : null;
    }

    private static Change[]? Past(Word verb, Word subject) =>
        verb.IsBe && verb.NextContent is { } action && action.Is(Gram.Infn)
            ? All(Put(action, Gram.Verb | Gram.Past | Clauses.Asks(subject)), [Delete(verb)])
            : Put(verb, Gram.Past | Clauses.Asks(subject));
}
