using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>After много, мало, сколько and несколько a noun is genitive, and plural if it can be counted.</summary>
internal sealed class QuantityTakesGenitive()
    : WordRule(RuleId.Case, Nouns, Topic.GenitiveNegationQuantity, Topic.Numerals)
{
    private static readonly WordList Quantities = WordList.Named("quantity");
    private static readonly WordList Masses = WordList.Named("mass");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "В парке много [деревья>деревьев].",
                "У меня мало [время>времени].",
                "Сколько [студенты>студентов] в группе?",
                "Я купил несколько [новые книги>новых книг].",
                "Он пьёт много [молоко>молока].",
                "У неё много [подруга>подруг].",
                "В городе много [музея>музеев].",
                "Сколько у тебя [братья>братьев]?",
                "Дай мне немного [соль>соли].",
                "В холодильнике мало [продукты>продуктов].",
                "У него много [друзья>друзей].",
                "В этом тексте несколько [ошибки>ошибок].",
                "В этом супе слишком много [соль>соли].",
                "В нашей библиотеке очень много [интересные книги>интересных книг].",
            ],
            Allows:
            [
                "Он много работает.",
                "Сколько стоит билет?",
                "У нас много работы.",
                "Это несколько странный вопрос.",
                "Она много детям помогает.",
                "Сколько человек пришло?",
            ]
        );

    public override IEnumerable<string> Triggers => Quantities.Words;

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.Of(noun) is not { IsPlain: true } phrase
            || (phrase.Numeral ?? Distant(phrase)) is not { } quantity
            || !Quantities.Has(quantity.Form)
            || !noun.Is(Gram.Noun)
        )
        {
            return null;
        }

        bool isDegree =
            quantity.Form is not ("много" or "сколько" or "столько" or "мало")
            && phrase.IsModified
            && !phrase.NounForms.Has(Gram.Plur);
        bool isSubject =
            quantity.Form is "сколько" or "больше" or "меньше"
            && noun.FindRight(word => word.IsFinite) is { } verb
            && Clauses.Agree(verb, noun)
            && (verb.Is(Gram.Sing) || verb.Lemma is "стоить" or "платить");
        bool isOblique =
            !phrase.CanBe(Gram.Nomn | Gram.Accs | Gram.Gent)
            && (
                quantity.Form is "сколько" or "больше" or "меньше"
                || noun.Head is { } head && head.Is(Gram.Verbal) && noun.Index < head.Index
            );
        if (
            isDegree
            || isSubject
            || isOblique
            || !phrase.IsBare
                && phrase.CanBe(Prepositions.Cases(phrase.Plain) & ~Gram.Accs)
                && phrase.NounForms.Has(Gram.Plur)
        )
        {
            return null;
        }

        // «Много люди думают» wants многие.
        if (
            quantity is { Form: "много", Left: null }
            && noun.IsLiving
            && noun.NextContent is { IsFinite: true, IsBe: false } plural
            && plural.Is(Gram.Plur)
            && phrase.LooseCase == Gram.Nomn
        )
        {
            return null;
        }

        bool isMass = quantity.Form != "несколько" && (noun.In(Masses) || noun.Is(Gram.Sgtm));
        bool isGenitive = phrase.CanBe(Gram.Gent);
        if (isGenitive && (isMass || noun.CanBe(Gram.Gent, Gram.Plur) || quantity.Form is "больше" or "меньше"))
        {
            return null;
        }

        bool isPlural = !isMass && (noun.CanBe(Gram.Plur) && !isGenitive || IsCountable(phrase));
        var changes =
            noun.Lemma == "человек" && quantity.Form is "сколько" or "несколько"
                ? Numbers.Counted(phrase, Count.Many)
                : phrase.In(Gram.Gent | (isPlural ? Gram.Plur : Gram.None));
        return Fix(isPlural ? "quantity-plural" : "quantity", quantity, changes);
    }

    // Сколько у тебя братьев? Сколько в группе студентов?
    private static Word? Distant(NounPhrase phrase) =>
        phrase.IsBare
        && phrase.Noun.Right is null
        && phrase.CanBe(Gram.Nomn)
        && !phrase.Noun.IsPersonal
        && phrase.Noun.StretchStart is { Form: "сколько" } asking
        && asking.Right?.Is(Gram.Prep) == true
        && !asking.Near(word => word.Is(Gram.Verbal) && !word.IsBe || word.Form == "лет")
            ? asking
            : null;

    // Native text has the genitive plural of what is counted about as often as its genitive singular.
    private bool IsCountable(NounPhrase phrase)
    {
        const float MostRarer = 2;
        return phrase.Noun.Is(Gram.Anim)
            || Forms.Of(phrase.Noun, Gram.Gent | Gram.Plur) is { } plural
                && Forms.Of(phrase.Noun, Gram.Gent | Gram.Sing) is { } singular
                && Cost(plural) < Math.Min(Cost(singular) + MostRarer, Usage.UnseenCost - MostRarer);
    }

    private float Cost(Parse form) => Resources.Frequencies.Of(Letters.Fold(form.Word)).Cost;
}
