using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A preposition decides the case of its noun: к врачу, без сахара, о маме.</summary>
internal sealed class CaseAfterPreposition() : WordRule(RuleId.Case, Nouns, Topic.PrepositionCase)
{
    private static readonly WordList Adverbial = WordList.Named("adverbial-preposition");
    private static readonly WordList Limits = WordList.Named("limit");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Вечером мы пойдём к [бабушка>бабушке].",
                "Он пьёт чай без [сахаром>сахара].",
                "Я гуляю с [мой друг>моим другом].",
                "Это подарок для [новые студенты>новых студентов].",
                "Мы говорили о [погода>погоде].",
                "Они ходили по [город>городу].",
                "Лампа висит над [стол>столом].",
                "После [урок>урока] мы идём домой.",
                "Я живу с мамой и [папа>папой].",
                "Она приехала из [Москве>Москвы].",
                "Они шли по [широкая улица>широкой улице].",
                "Я получил письмо от [старшему брату>старшего брата].",
                "Все, кроме [Антон>Антона], уже пришли.",
                "Он рассказал нам о [новые фильмы>новых фильмах].",
                "Благодаря [твоя помощь>твоей помощи] я сдал экзамен.",
                "Мы долго стояли около [вход>входа].",
                "Я купила цветы для [моя бабушка>моей бабушки].",
                "Он часто думает о [своя семья>своей семье].",
            ],
            Allows:
            [
                "Что это за книга?",
                "Он пошёл в солдаты.",
                "Мы работаем с утра.",
                "Вокруг стояли дома.",
                "Я иду к его сестре.",
                "Он ударился о стену.",
                "Мы пошли в гости.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (NounPhrase.Of(noun) is not { Numeral: null, IsPlain: true } phrase || noun.Lemma == "который")
        {
            return null;
        }

        var preposition = phrase.Preposition ?? Shared(phrase);
        var allowed = preposition is null ? Gram.None : Allowed(preposition, phrase);
        if (
            preposition is null
            || allowed == Gram.None
            || phrase.CanBe(allowed)
            || IsIdiom(phrase)
            || IsApart(phrase, preposition)
            || IsAnothersPronoun(phrase)
            || Frames.Of(phrase.Opening.PreviousContent)?.SlipIn(phrase) is not null
            || IsSpanAfter(phrase)
        )
        {
            return null;
        }

        var frames = Frames.Of(noun.Verb)?.Cases(preposition!.Plain) & allowed;
        var wanted = frames is { } cases && IsOne(cases) ? cases : Choose(preposition!, phrase, allowed);
        var changes = phrase.In(wanted);
        if (frames == wanted && !IsOne(allowed))
        {
            return Fix("preposition-of-verb", noun.Verb!, changes, ("preposition", preposition!), ("case", wanted))
                ?.About(Topic.PrepositionCase, Topic.VerbGovernment);
        }

        string reason = (preposition!.Plain, wanted) switch
        {
            ("с", Gram.Ablt) => "preposition-with",
            ("с", _) => "preposition-from",
            ("в" or "на" or "за" or "под", _) => "preposition-here",
            _ => "preposition",
        };
        return Fix(reason, preposition, changes, ("case", wanted))?.About(TopicsOf(preposition, noun, wanted));
    }

    private static bool IsOne(Gram cases) => ulong.IsPow2((ulong)cases);

    // The preposition may be an adverb (после мы ушли), or have had its noun already (об этом агентству сообщили).
    private static bool IsApart(NounPhrase phrase, Word preposition) =>
        preposition.In(Adverbial)
            && (
                phrase.CanBe(Gram.Nomn)
                    && phrase.Noun.NextContent is { IsFinite: true } verb
                    && Clauses.Agree(verb, phrase.Noun)
                    && phrase.Noun.IsLiving
                || preposition.MightBe(Gram.Advb)
                    && preposition.Form != "после"
                    && !phrase.Noun.Near(word => word.IsNominative)
                || phrase.Noun.MightBe(Gram.Advb)
            )
        || phrase.IsModified
            && phrase.Case == Gram.None
            && phrase.First.Lemma is "этот" or "тот" or "весь"
            && phrase.First.Is(Gram.Neut)
            && phrase.Clashes(phrase.Noun.Grams & ~Gram.Case) > 0
        || phrase.Noun.IsName
            && phrase.Noun.Is(Gram.Anim)
            && (
                !phrase.Noun.Is(Gram.Name)
                || phrase.Noun.After is { IsName: true } next
                    && (next.Is(Gram.Fixd) || !next.IsKnown)
                    && phrase.Noun.Is(Gram.Masc)
            )
        || preposition.Form == "против" && preposition.HasNe
        || phrase.IsModified && phrase.Case == Gram.None && phrase.First.Is(Relation.Governed)
        || phrase.Noun.IsHalf
        || phrase.Noun.Lemma == "тысяча" && phrase.Noun.Right?.Is(Gram.Numr) == true
        || phrase.Noun.Form == "друг" && phrase.Noun.Right?.Lemma == "друг"
        || phrase.Noun.IsTime
            && phrase.Plain is "в" or "на"
            && (
                phrase.Noun.MightBe(Gram.Advb)
                || phrase.First.Is(Gram.Anum) && phrase.CanBe(Gram.Gent)
                || phrase.CanBe(Gram.Datv) && !phrase.NounForms.Has(Gram.Sing)
            );

    // «После час» wants через, and not another case.
    private static bool IsSpanAfter(NounPhrase phrase) =>
        phrase
            is {
                Plain: "после",
                IsModified: false,
                Noun.Lemma: "час" or "неделя" or "месяц" or "мес" or "год" or "минута"
            };

    // С мамой и папой: the second noun shares the preposition, unless it starts a clause.
    private static Word? Shared(NounPhrase phrase) =>
        phrase.Noun.Is(Relation.Conjunct)
        && phrase.Start.Before is { Form: "и" or "или", Before: { } first }
        && first.FirstConjunct == phrase.Noun.Head
        && first.Is(Gram.Nominal)
        && first.IsLiving == phrase.Noun.IsLiving
        && (phrase.Noun.FindRight(word => word.IsPredicative) is null || NounPhrase.Of(first)?.Plain == "между")
            ? NounPhrase.Of(first.FirstConjunct)?.Preposition
            : null;

    private static Gram Allowed(Word preposition, NounPhrase phrase) =>
        preposition.Plain switch
        {
            "о" when phrase.Noun.Verb is not { } verb || !Strikes(verb) => Gram.Loct,
            "по" when !phrase.Noun.IsTime && !IsLimit(phrase) => Gram.Datv,
            "между" when phrase.NounForms.Has(Gram.Plur) => Gram.Ablt | Gram.Gent,
            "вроде" or "накануне" or "посреди" or "позади" or "впереди" or "близ" => Gram.Gent,
            _ => Prepositions.Cases(preposition.Form),
        };

    private static bool Strikes(Word verb) =>
        verb.Lemma.Contains("удар")
        || verb.Lemma.Contains("бить")
        || verb.Lemma.Contains("пир")
        || verb.Lemma.Contains("кнуть")
        || verb.Lemma.Contains("тер")
        || verb.Lemma.Contains("жечь");

    // По колено, по ту сторону, по окончании, скучать по вас.
    private static bool IsLimit(NounPhrase phrase) =>
        phrase.Noun.In(Limits)
        || (
            phrase.CanBe(Gram.Loct)
            && (
                phrase.Noun.Form.EndsWith("ии", StringComparison.Ordinal)
                || phrase.Noun.Is(Gram.Npro)
                || phrase.Noun.Lemma is "приезд" or "приход" or "прилет" or "выход"
            )
        )
        || phrase.Opening.FindLeft(word => word.Plain == "с") is not null
            && phrase.CanBe(Gram.Accs)
            && phrase.Noun.Is(Gram.Adjf);

    // Что за книга, пойти в солдаты, с неделю, друг с другом.
    private static bool IsIdiom(NounPhrase phrase) =>
        phrase.Plain switch
        {
            "за" => phrase.Opening.FindLeft(word => word.Form == "что") is not null,
            "в" => phrase.Noun.Is(Gram.Anim) && phrase.Noun.CanBe(Gram.Nomn, Gram.Plur) && !phrase.IsModified,
            "с" => (phrase.Noun.IsTime || phrase.Noun.IsMeasure) && phrase.Noun.Lemma is "час" or "минута" or "полчаса",
            _ => false,
        };

    // In «у её красивые глаза» the preposition is the pronoun's.
    private static bool IsAnothersPronoun(NounPhrase phrase) =>
        phrase.Plain == "у"
        && phrase.First.Form is "его" or "ее" or "их"
        && phrase.Noun.FindRight(word => word.IsPredicative || word.IsNominative) is null;

    private static string[] TopicsOf(Word preposition, Word noun, Gram wanted) =>
        preposition.Form == "у" && !noun.Near(word => word.IsFinite && !word.IsBe && word.Lemma != "болеть")
            ? [Topic.PrepositionCase, Topic.HaveConstruction]
        : noun.Is(Gram.Npro) ? [Topic.PrepositionCase, Topic.Pronouns]
        : noun.IsTime ? [Topic.PrepositionCase, Topic.TimeExpressions]
        : Places.IsPlace(noun) && (wanted != Gram.Ablt || preposition.Plain != "с")
            ? [Topic.PrepositionCase, Topic.PlaceDirection]
        : [Topic.PrepositionCase];

    private Gram Choose(Word preposition, NounPhrase phrase, Gram allowed)
    {
        var noun = phrase.Noun;
        var intended = noun.Intended & allowed;
        if (preposition.Plain == "с")
        {
            bool leaves = Places.IsPlace(noun) && noun.Verb is { } verb && Places.Moves(verb);
            return noun.IsLiving || preposition.Before?.Form is "рядом" or "вместе" ? Gram.Ablt
                : leaves || noun.Near(word => word.Form == "до") ? Gram.Gent
                : IsOne(intended) ? intended
                : Gram.Ablt;
        }

        var still =
            allowed.Has(Gram.Datv) ? Gram.Datv
            : allowed.Has(Gram.Ablt) ? Gram.Ablt
            : Gram.Loct;
        return IsOne(allowed) ? allowed
            : preposition.Plain is "по" or "между" ? still
            : Places.SenseOf(Resources, phrase).Sense is not Sense.Unknown and var sense && Places.IsPlace(noun)
                ? (sense == Sense.Where ? still : Gram.Accs)
            : IsOne(intended)
            && (
                intended == still
                || Places.SenseOf(Resources, phrase).Sense == Sense.WhereTo
                || !IsUsually(noun, preposition, still)
            )
                ? intended
            : still;
    }

    // Native text has в результате many times for each в результат.
    private bool IsUsually(Word noun, Word preposition, Gram still)
    {
        const int LeastRatio = 10;
        var uses = Resources.Government.AsDependent(noun.Lemma);
        return uses.Count(preposition.Form, still) > LeastRatio * (uses.Count(preposition.Form, Gram.Accs) + 1);
    }
}
