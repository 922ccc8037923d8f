using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>What is absent stands in the genitive: нет брата, не было времени.</summary>
internal sealed class AbsenceTakesGenitive()
    : WordRule(RuleId.Case, AnyWord, Topic.GenitiveNegationQuantity, Topic.HaveConstruction)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Нам не хватает [время>времени].",
                "В комнате нет ни стола, ни [кровать>кровати].",
                "У нас нет [машина>машины].",
                "В городе нет [большой парк>большого парка].",
                "Вчера у меня не было [урок>урока].",
                "Завтра не будет [лекция>лекции].",
                "[Директор>Директора] сейчас нет.",
                "У него не [была работа>было работы].",
                "У меня [не есть сестра>нет сестры].",
                "Завтра не будет [дождь>дождя].",
                "Сегодня на уроке не было [Антон>Антона].",
                "В нашем городе нет [театр>театра].",
                "У меня сегодня нет [свободное время>свободного времени].",
                "У них нет [дети>детей].",
                "Мне не хватает [деньги>денег].",
                "На улице совсем нет [люди>людей].",
                "У меня никогда не было [собака>собаки].",
            ],
            Allows:
            [
                "Нет, брат ещё спит.",
                "Это не было ошибкой.",
                "Он не был дома.",
                "Письмо не было написано.",
                "Мама дома, а папа нет.",
                "Дождь не будет идти.",
            ]
        );

    public override IEnumerable<string> Triggers => ["нет", "быть", "хватать", "хватить"];

    protected override Proposal? Check(Word word)
    {
        if (word.Form == "ни")
        {
            return Neither(word);
        }

        if (word.Lemma is "хватать" or "хватить" && word.IsFinite)
        {
            return Lacking(word);
        }

        bool isDenied =
            word.IsBe && word.IsFinite && word.HasNe && word.FindRight(other => other.Is(Gram.Infn)) is null;
        if (!(word.Form == "нет" || isDenied) || word.Near(IsOtherPredicate) || word.Before?.Form is "или" or "да")
        {
            return null;
        }

        bool hasOwner = word.PhraseWith("у") is not null;
        if (isDenied && (word.Near(other => other.Form == "это") || !hasOwner && !IsExistential(word)))
        {
            return null;
        }

        if (Absent(word) is not { } phrase)
        {
            return null;
        }

        Change[]? verb =
            word.Form == "нет" ? []
            : word.Form == "есть" ? [Replace(word.Before!, "нет"), Delete(word)]
            : Put(word, Gram.Sing | (word.Is(Gram.Past) ? Gram.Neut : Gram.Per3));
        bool isRight = phrase.CanBe(Gram.Gent);
        string absence =
            word.Form is "нет" or "есть" ? "нет"
            : word.Is(Gram.Past) ? "не было"
            : "не будет";
        var changes = isRight ? verb : All(phrase.In(Gram.Gent), verb);
        var proposal = Fix(verb is [] ? "absence" : "absence-verb", word, changes, ("absence", absence));
        return isRight ? proposal?.Under(RuleId.Construction) : proposal;
    }

    // Нет ни стола, ни стула: each thing after the first is absent too.
    private Proposal? Neither(Word nor) =>
        nor.MarkBefore == Gap.Comma
        && NounPhrase.From(nor.After) is { IsBare: true, Numeral: null, Noun.Right: null } thing
        && !thing.CanBe(Gram.Gent)
        && nor.FindEarlier(word => word.IsPredicative) is { } absence
        && (absence.Form == "нет" || absence.Form is "было" or "будет" && absence.HasNe && !thing.CanBe(Gram.Ablt))
            ? Fix(
                "absence",
                absence,
                thing.In(Gram.Gent),
                ("absence", absence.IsBe ? "не " + absence.Form : absence.Form)
            )
            : null;

    private Proposal? Lacking(Word verb) =>
        (verb.HasNe || verb.Near(word => word.IsLiving && word.IsBareIn(Gram.Datv)))
        && !verb.Is(Gram.Per1 | Gram.Per2 | Gram.Masc | Gram.Femn)
        && !verb.Near(word => word.IsLiving && word.IsNominative)
        && NounPhrase.From(verb.Right) is { IsBare: true, Numeral: null } thing
        && thing.CanBe(Gram.Nomn | Gram.Accs)
        && !thing.CanBe(Gram.Gent)
        && !thing.Noun.IsPersonal
            ? Fix("enough", verb, All(thing.In(Gram.Gent), Put(verb, Gram.Sing)))
                ?.About(Topic.GenitiveNegationQuantity, Topic.VerbGovernment)
            : null;

    private static bool IsOtherPredicate(Word word) =>
        word.IsPredicative && word.Form != "нет"
        || word.Is(Gram.Comp) && word.Form != "больше"
        || word.Is(Gram.Infn) && word.Left?.IsBe == true
        || word.Is(Gram.Adjf | Gram.Prtf) && word.Is(Gram.Ablt) && !word.Is(Relation.Agreeing);

    // With no owner, не было tells of absence when it does not agree, or when the noun comes after it.
    private static bool IsExistential(Word verb) =>
        verb.Form == "было" && verb.Doer is null
        || verb.Doer is not { } doer
        || doer.Index > verb.Index && !doer.IsLiving;

    private static NounPhrase? Absent(Word absence)
    {
        var after = absence.FindRight(IsThing);
        if (NounPhrase.Of(after) is { } following)
        {
            bool isOther =
                absence.IsBe && following.CanBe(Gram.Ablt)
                || !following.CanBe(Gram.Nomn | Gram.Accs | Gram.Gent) && following.Start.Before != absence;
            bool isSettled =
                !following.CanBe(Gram.Gent)
                && absence.FindLeft(word => IsThing(word) && word.IsBareIn(Gram.Gent)) is not null;
            return isOther || isSettled ? null : following;
        }

        // «А папа нет» answers a question, and tells of no absence.
        bool answers =
            absence.Form == "нет" && absence.Right is null && absence.StretchStart.Previous is not null
            || absence.FindLeft(word => IsThing(word) && word.IsBareIn(Gram.Gent) && !word.IsBareIn(Gram.Nomn))
                is not null
            || absence.FindLeft(word => word.Is(Gram.Infn)) is not null;
        return
            !answers
            && NounPhrase.Of(absence.FindLeft(IsThing)) is { } leading
            && leading.CanBe(Gram.Nomn | Gram.Accs | Gram.Gent)
            ? leading
            : null;
    }

    private static bool IsThing(Word word) =>
        NounPhrase.Of(word) is { IsBare: true, Numeral: null, IsPlain: true } phrase
        && (!word.FollowsNoun || phrase.Start.Before!.IsSpan)
        && word.Form is not ("это" or "что" or "дома" or "все")
        && !(
            word.IsTime
            && (
                phrase.CanBe(Gram.Ablt)
                || word.Is(Relation.Oblique) && phrase.IsModified
                || phrase.IsModified && phrase.LooseCase == Gram.Accs
                || phrase.First.Lemma is "весь" or "каждый" or "целый"
            )
        )
        && !(word.IsLiving && phrase.LooseCase.Has(Gram.Datv) && !phrase.CanBe(Gram.Gent));
}
