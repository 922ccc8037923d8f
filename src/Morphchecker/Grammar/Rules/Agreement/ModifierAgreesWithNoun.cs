using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>An adjective, a participle or a pronoun has the gender, number and case of its noun.</summary>
internal sealed class ModifierAgreesWithNoun() : WordRule(RuleId.ModifierAgreement, Gram.Noun, Topic.AdjectiveAgreement)
{
    private static readonly WordList Weekdays = WordList.Named("weekday");
    private static readonly WordList Months = WordList.Named("month");
    private static readonly WordList Kinsmen = WordList.Named("kinsman");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Это [мой>моя] новая комната.",
                "Мы живём в [большой>большом] доме.",
                "У неё [красивый>красивые] глаза.",
                "Я купил [чёрное>чёрный] кофе.",
                "[Моя>Мой] дедушка любит рыбалку.",
                "Он говорил с [наш новый>нашим новым] учителем.",
                "Я читаю [интересная>интересную] книгу.",
                "Какое у тебя [любимая>любимое] время года?",
                "Я помню эту [старый>старую] тетрадь.",
                "Я прочитал [один>одну] книгу.",
                "Мне нравятся [русская>русские] песни.",
                "У нас [новый>новая] учительница.",
                "Это очень [вкусный>вкусное] мороженое.",
                "Я живу в [старом>старой] квартире.",
                "[Мой>Моё] имя трудно произнести.",
                "Он купил [дорогая>дорогие] часы.",
                "Сегодня [хороший>хорошая] погода.",
            ],
            Allows:
            [
                "Это книга.",
                "Наша врач ушла.",
                "Я учу русский и английский языки.",
                "Он считает важным вопрос о цене.",
                "Новые стол и стул стоят здесь.",
                "Его друзья пришли.",
                "Мы купили два новых стола.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (
            noun.Previous?.MightBe(Gram.Modifier) != true
            || NounPhrase.Of(noun) is not { IsModified: true, IsPlain: true } phrase
            || phrase.IsAsTagged
            || phrase.Case != Gram.None
            || IsCounted(phrase)
            || IsExcused(phrase)
        )
        {
            return null;
        }

        var allowed = phrase.Plain == "" ? Gram.Case : Prepositions.Cases(phrase.Plain);
        if (Nearest(phrase, allowed) is not { } reading)
        {
            return null;
        }

        if (Misformed(phrase, reading) is { } meant)
        {
            return Fix("noun-follows", phrase.Modifiers.First(), phrase.In(meant), ("form", meant))
                ?.Under(meant.Has(reading.Grams & Gram.Case) ? RuleId.Number : RuleId.Case)
                .About(
                    Topic.AdjectiveAgreement,
                    !phrase.IsBare ? Topic.PrepositionCase
                        : meant.Has(Gram.Accs) ? Topic.DirectObject
                        : meant.Has(Gram.Gent) ? Topic.GenitivePossession
                        : Topic.NounNumber
                );
        }

        if (phrase.AgreeWith(reading.Grams) is not [var main, ..] changes)
        {
            return null;
        }

        var modifier = noun.Tree.Words[main.At];
        var (reason, form) = Reason(modifier, reading.Grams);
        var proposal = Fix(reason, noun, changes, ("form", form), ("noun", noun.Headword));
        return proposal?.About([Topic.AdjectiveAgreement, .. SecondTopic(phrase, modifier, form)]);
    }

    private static bool IsCounted(NounPhrase phrase) =>
        phrase.First.Is(Gram.Anum) && phrase.Noun.CanBe(Gram.Sing) && phrase.Noun.Previous == phrase.First ? false
        : phrase.Numeral is { } numeral
            ? !numeral.IsNumber
                || Numbers.CountOf(numeral) is Count.Few or Count.Other
                || phrase.NounForms.Has(Gram.Plur)
        : phrase.Noun.Has(Relation.Numeral) && phrase.First.Lemma != "один"
            || phrase.Start.Before?.Is(Gram.Numr) == true;

    private static bool IsExcused(NounPhrase phrase)
    {
        var noun = phrase.Noun;
        var last = noun.Previous!;
        bool isSplit =
            noun.CanBe(Gram.Plur)
            && last.CanBe(Gram.Sing)
            && (
                last.Before?.Form is "и" or "или"
                || last.MarkBefore == Gap.Comma && phrase.First != last
                || last.Is(Relation.Conjunct)
            );
        bool isShared =
            last.CanBe(Gram.Plur)
            && (noun.After?.Form is "и" or "или" || noun.MarkAfter == Gap.Comma && noun.Has(Relation.Conjunct))
            && noun.CanBe(Gram.Sing)
            && last.CanBe(noun.Grams & Gram.Case);
        bool isWoman =
            noun.Is(Gram.Anim)
            && noun.Is(Gram.Masc)
            && noun.Is(Gram.Nomn)
            && !noun.In(Kinsmen)
            && last.CanBe(Gram.Femn, Gram.Nomn)
            && (last.Is(Gram.Apro) || noun.After?.IsName == true);
        bool isUnsure =
            noun.IsName && (noun.Is(Gram.Fixd) || !noun.Is(Gram.Geox))
            || last.Lemma == "больной" && noun.Is(Gram.Ablt)
            || last.Is(Gram.Anum) && noun.In(Months)
            || noun.Form.Contains('-')
            || noun.IsHalf;
        return isSplit
            || isShared
            || isWoman
            || isUnsure
            || BelongsElsewhere(phrase)
            || phrase.First.Form is "это" or "то"
                && phrase.IsBare
                && (phrase.First.Next == noun || phrase.First.Left is null);
    }

    // Потерпевшей катастрофу лодки; способами, аналогичными фотографии; считает важным вопрос; это всё ваша команда.
    private static bool BelongsElsewhere(NounPhrase phrase)
    {
        var (first, noun) = (phrase.First, phrase.Noun);
        bool fitsLater =
            !noun.Is(Gram.Nomn)
            && noun.Right is { } next
            && (
                next.Is(Gram.Noun) ? next
                : next.Is(Gram.Modifier) ? next.FindRight(NounPhrase.IsHead)
                : null
            )
                is { } later
            && (first.Is(Gram.Prtf) || Frames.Of(first) is not null)
            && NounPhrase.AgreesWith(first, later.Grams);
        bool fitsEarlier =
            first.MarkBefore == Gap.Comma
            && !first.Is(Gram.Apro)
            && first.Previous is { } earlier
            && earlier.Is(Gram.Noun)
            && NounPhrase.AgreesWith(first, earlier.Grams)
            && !noun.Is(Gram.Nomn);
        bool standsAlone =
            phrase.IsBare
                && first.CanBe(Gram.Ablt)
                && !noun.CanBe(Gram.Ablt)
                && !noun.Intended.Has(Gram.Ablt)
                && first.FindLeft(word =>
                    word.Lemma
                        is "делать"
                            or "сделать"
                            or "считать"
                            or "назвать"
                            or "признать"
                            or "стать"
                            or "оказаться"
                )
                    is not null
            || phrase.IsBare
                && first.Is(Gram.Ablt | Gram.Datv)
                && first.Intended.Has(first.Grams & Gram.Case)
                && !noun.Intended.Has(first.Grams & Gram.Case)
            || first.Is(Gram.Apro)
                && first.Before is { } owned
                && owned.Is(Gram.Noun)
                && NounPhrase.AgreesWith(first, owned.Grams)
                && !first.CanBe(Gram.Nomn)
                && !noun.Intended.Has(Gram.Gent);
        return fitsLater
            || noun.IsTime
                && !phrase.IsBare
                && noun.In(Weekdays)
                && phrase.First.CanBe(Gram.Accs)
                && phrase.First.CanBe(noun.Grams & Gram.Gender)
            || fitsEarlier
            || standsAlone
            || first.Form == "все" && phrase.IsBare && noun.Is(Gram.Sing)
            || first.Before is { Form: "из", Before.Lemma: "один" } && first.Is(Gram.Plur);
    }

    // Of the noun's readings, the one that the context calls for and that changes the fewest modifiers.
    private static Parse? Nearest(NounPhrase phrase, Gram allowed)
    {
        var intended = phrase.Noun.Intended;
        return phrase
            .Noun.Readings.Where(reading => phrase.Admits(reading) && reading.Has(allowed))
            .OrderBy(reading => reading.Lexeme != phrase.Noun.Reading?.Lexeme)
            .ThenBy(reading => !reading.Has(intended & Gram.Case))
            .ThenBy(reading => phrase.Clashes(reading.Grams))
            .ThenBy(reading => !reading.Has(intended & Gram.Number))
            .Cast<Parse?>()
            .FirstOrDefault();
    }

    // The noun is the wrong one when its modifiers are already in the form that the context calls for.
    private static Gram? Misformed(NounPhrase phrase, Parse reading)
    {
        var noun = phrase.Noun;
        var intended = noun.Intended & (Gram.Case | Gram.Number);
        var owned = Gram.Gent | (reading.Grams & Gram.Number);
        if (
            phrase.IsBare
            && phrase.Start.Before is { } owner
            && owner.Is(Gram.Noun)
            && noun.Head == owner
            && !reading.Has(Gram.Gent)
            && phrase.Clashes(owned | (reading.Grams & Gram.Gender)) == 0
        )
        {
            return owned;
        }

        var own = reading.Grams & (Gram.Gender | Gram.Animacy);
        bool isOtherCase = !reading.Has(intended & Gram.Case);
        bool isOtherNumber = !reading.Has(intended & Gram.Number) && !phrase.First.CanBe(Gram.Nomn);
        bool isBacked =
            isOtherCase
            || isOtherNumber
            || phrase.Modifiers.Count() > 1
            || noun.Is(Relation.Subject) && noun.Head is { IsPredicative: true } verb && !Clauses.Agree(verb, noun);
        return
            intended.Has(Gram.Case)
            && intended.Has(Gram.Number)
            && !noun.Is(Gram.Fixd)
            && isBacked
            && (phrase.Plain == "" || Prepositions.Cases(phrase.Plain).Has(intended))
            && phrase.Clashes(intended | own) == 0
            ? intended
            : null;
    }

    private static (string Reason, Gram Form) Reason(Word modifier, Gram noun)
    {
        var cases =
            noun.Has(Gram.Accs) && !noun.Has(Gram.Femn) && !noun.Has(Gram.Anim)
                ? Gram.Nomn | Gram.Accs
                : noun & Gram.Case;
        bool hasGender = noun.Has(Gram.Plur) || modifier.CanBe(noun & Gram.Gender) || !noun.Has(Gram.Gender);
        return !modifier.CanBe(noun & Gram.Number) ? ("agrees-number", noun & Gram.Number)
            : !hasGender || noun.Has(Gram.Sing) && modifier.CanBe(cases) && noun.Has(Gram.Nomn)
                ? ("agrees-gender", noun & Gram.Gender)
            : ("agrees-case", noun & (Gram.Case | (noun.Has(Gram.Plur) ? Gram.Plur : Gram.Gender)));
    }

    private static string[] SecondTopic(NounPhrase phrase, Word modifier, Gram form) =>
        (modifier.Lemma == "один" || modifier.Is(Gram.Anum)) && !(phrase.Noun.IsTime && !phrase.IsBare)
            ? [Topic.Numerals]
        : modifier.Is(Gram.Apro) && !form.Has(Gram.Case) ? [Topic.Pronouns]
        : !form.Has(Gram.Case) ? []
        : phrase.Noun.IsTime ? [Topic.TimeExpressions]
        : !phrase.IsBare ? [Topic.PrepositionCase]
        : form.Has(Gram.Accs) ? [Topic.DirectObject]
        : form.Has(Gram.Gent) && phrase.Noun.FollowsNoun ? [Topic.GenitivePossession]
        : [];
}
