using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A noun that belongs to another is genitive: конец урока, машина брата, стакан воды.</summary>
internal sealed class NounTakesGenitive() : WordRule(RuleId.Case, Gram.Noun, Topic.GenitivePossession)
{
    // A noun that the parser is this sure to be a subject or an object is left to its verb.
    private const float SureRole = 0.85f;

    private static readonly WordList Amounts = WordList.Named("container", "multitude");
    private static readonly WordList Multitudes = WordList.Named("multitude");
    private static readonly WordList Masses = WordList.Named("mass");
    private static readonly WordList Relational = WordList.Named("relational");
    private static readonly WordList Linking = WordList.Named("takes-instrumental");
    private static readonly WordList Occupations = WordList.Named("occupation");
    private static readonly WordList Naming = WordList.Named("naming");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Это машина [мой брат>моего брата].",
                "Мы живём в центре [город>города].",
                "Я купил бутылку [молоко>молока].",
                "Москва — столица [Россия>России].",
                "В начале [фильм>фильма] все смеялись.",
                "Она учительница [русский язык>русского языка].",
                "Я забыл номер [телефон>телефона].",
                "Большинство [студенты>студентов] живёт в общежитии.",
                "Купи, пожалуйста, килограмм [яблоки>яблок].",
                "Я выпил чашку [чай>чая].",
                "Дом [наши соседи>наших соседей] очень большой.",
                "Я купила два килограмма [помидоры>помидоров].",
                "Это новая книга [известный писатель>известного писателя].",
                "Брат [моя подруга>моей подруги] учится в Москве.",
                "На столе лежит телефон [Анна>Анны].",
                "Это комната [моя сестра>моей сестры].",
            ],
            Allows:
            [
                "Это мой друг Антон.",
                "Мы живём в городе Москве.",
                "В конце урока учитель дал задание.",
                "Я дал брату книгу.",
                "В школе дети играют.",
                "Это памятник Пушкину.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (
            noun.Previous?.Is(Gram.Noun | Gram.Modifier) != true
            || NounPhrase.Of(noun) is not { IsBare: true, Numeral: null, IsPlain: true } phrase
            || phrase.Start.Before is not { } owner
            || !owner.Is(Gram.Noun)
            || owner.IsName
            || phrase.CanBe(Gram.Gent)
        )
        {
            return null;
        }

        bool isAmount = owner.In(Amounts);
        bool isAttached = noun.Head == owner && noun.Is(Relation.NounModifier | Relation.Apposition);
        bool isExpected = isAmount || owner.In(Relational);
        if (
            IsNamed(owner, noun)
            || noun.IsSpan && phrase.First.Lemma is "каждый" or "весь" or "целый"
            || noun.Lemma is "номер" or "пара" or "рознь"
            || owner.Lemma == "стиль"
            || owner.IsSpan && owner.IsCounted && owner.IsTime
            || noun.MightBe(Gram.Advb) && !phrase.IsModified
            || Frames.Of(noun.Verb) is { } frames && !phrase.CanBe(Gram.Nomn | Gram.Accs) && frames.Allows(phrase)
        )
        {
            return null;
        }

        bool isAnothers =
            owner.Lemma == "памятник"
            || !phrase.CanBe(Gram.Nomn | Gram.Accs)
                && (
                    phrase.CanBe(Gram.Datv)
                        && (
                            noun.IsLiving && !(owner.IsLiving && owner.Is(Relation.Subject) && isAttached)
                            || !isExpected
                        )
                    || phrase.CanBe(Gram.Ablt) && !isAmount
                );
        if (
            isAnothers
            || noun.Is(Relation.Subject | Relation.Object)
                && noun.Confidence > SureRole
                && !(isAmount && owner.Is(Relation.Object))
                && !(isExpected && !phrase.CanBe(Gram.Accs) && noun.Is(Relation.Object))
            || noun.IsName && owner.FollowsNoun && noun.Is(Gram.Anim)
            || owner.IsLiving && !noun.IsLiving && noun.Is(Relation.Object)
        )
        {
            return null;
        }

        if (!isAmount && IsAwaited(phrase))
        {
            return null;
        }

        bool isMeant = isAttached && noun.Intended.Has(Gram.Gent);
        bool isSpare =
            phrase.CanBe(Gram.Nomn | Gram.Accs)
            && (isAttached || isExpected)
            && (isAmount && owner.IsCounted || !HasRole(phrase, owner));
        bool echoes = isExpected && isAttached && phrase.CanBe(Gram.Loct) && owner.Is(Gram.Loct);
        if (!(isMeant && (isSpare || !phrase.CanBe(Gram.Nomn | Gram.Accs)) || isSpare && isExpected || echoes))
        {
            return null;
        }

        bool isPlural =
            owner.In(Multitudes)
            && !noun.In(Masses)
            && owner.Lemma is not ("часть" or "половина" or "треть" or "четверть");
        var changes = phrase.In(Gram.Gent | (isPlural && !noun.Is(Gram.Sgtm) ? Gram.Plur : Gram.None));
        return isAmount && owner.Lemma is not ("часть" or "ряд" or "группа" or "число")
                ? Fix("amount", owner, changes)
                    ?.About(Topic.GenitiveNegationQuantity, owner.IsMeasure ? Topic.Numerals : Topic.GenitivePossession)
            : noun.IsTime ? Fix("belongs", owner, changes)?.About(Topic.GenitivePossession, Topic.TimeExpressions)
            : Fix(noun.IsLiving ? "belongs-to-person" : "belongs", owner, changes);
    }

    // The verb before a circumstance may still await the phrase: работает в школе учитель(ем).
    private static bool IsAwaited(NounPhrase phrase) =>
        phrase.Start.PastCircumstances is { } verb
            && verb.Is(Verbs)
            && verb != phrase.Start.Before
            && (
                verb.In(Linking) && phrase.Noun.In(Occupations)
                || verb.Is(Gram.Tran)
                    && phrase.Noun.IsLiving
                    && !phrase.Start.Before!.In(Relational)
                    && verb.Object is null
                || !verb.Is(Gram.Tran) && Frames.Of(verb)?.Vacant(verb, phrase.Noun) is { Preposition: "" }
            )
        || phrase.Start.Before is { IsLiving: true } person
            && !phrase.Noun.IsLiving
            && Frames.Of(NounPhrase.Of(person)?.Start.Left)?.Taught is [{ Case: Gram.Datv }, ..]
            && phrase.CanBe(Gram.Accs);

    // Друг Антон, город Москва; but сестра моего друга and директор школы.
    private static bool IsNamed(Word owner, Word noun) =>
        noun.IsName
            && (
                owner.Is(Gram.Anim) == noun.Is(Gram.Anim)
                    && (owner.Is(Gram.Anim) || owner.In(Naming) || !owner.In(Relational))
                || !noun.Is(Gram.Proper)
                || owner.Lemma is "имя" or "фамилия"
            )
        || owner.Lemma is "слово" or "термин" or "понятие";

    // Whether the clause needs the phrase as its subject, its object or its predicate.
    private static bool HasRole(NounPhrase phrase, Word owner)
    {
        var noun = phrase.Noun;
        var ownerPhrase = NounPhrase.Of(owner)!.Value;
        if (noun.Find(word => word.IsPredicative || word.Is(Gram.Infn)) is not { } verb)
        {
            bool hasMore = ownerPhrase.Opening.Previous is { IsMark: false } || noun.Next is { IsMark: false };
            bool isPredicated = owner.IsLiving && noun.IsLiving && ownerPhrase.Opening.Left?.Form != "это";
            return !hasMore
                || isPredicated
                || noun.Is(Relation.Root)
                || !ownerPhrase.IsBare && !owner.Near(word => word != noun && word.IsNominative);
        }

        bool hasSubject =
            !verb.IsPredicative
            || verb.Is(Gram.Per1 | Gram.Per2 | Gram.Pred)
            || verb.Near(word =>
                word != noun && word.IsNominative && (Clauses.Agree(verb, word) || word == owner && word.In(Multitudes))
            );
        bool hasObject =
            !verb.Is(Gram.Tran)
            || verb.Near(word => word != noun && word.IsBareIn(Gram.Accs) && !word.Is(Relation.Subject));
        return phrase.CanBe(Gram.Nomn) && !hasSubject && Clauses.Agree(verb, noun)
            || phrase.CanBe(Gram.Accs) && !hasObject
            || phrase.CanBe(Gram.Accs)
                && noun.Near(word => word != verb && word.Is(Verbs) && word.Is(Gram.Tran) && word.Object == noun);
    }
}
