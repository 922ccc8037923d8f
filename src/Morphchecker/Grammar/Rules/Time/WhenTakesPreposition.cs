using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Each unit of time has its own way to say "when": в субботу, в мае, на этой неделе, утром.</summary>
internal sealed class WhenTakesPreposition()
    : WordRule(RuleId.Preposition, Gram.Noun, Topic.TimeExpressions, Topic.PrepositionCase)
{
    private static readonly WordList Weekdays = WordList.Named("weekday");
    private static readonly WordList Months = WordList.Named("month");
    private static readonly WordList Instrumentals = WordList.Named("season", "day-part");
    private static readonly WordList Which = WordList.Named("which-time");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мы встретимся в [пятнице>пятницу].",
                "Я родился в [март>марте].",
                "[В прошлой>На прошлой] неделе я болел.",
                "[В зиме>Зимой] здесь холодно.",
                "Я приеду [на следующем>в следующем] году.",
                "[На понедельник>В понедельник] я работаю.",
                "Он родился в 1999 [год>году].",
                "[В утро>Утром] я пью кофе.",
                "[В субботам>По субботам] мы гуляем.",
                "[На этом дне>В этот день] шёл дождь.",
                "[В лете>Летом] мы отдыхаем на море.",
                "Я приехал сюда в [прошлый год>прошлом году].",
                "[В вечером>Вечером] я смотрю телевизор.",
                "[В осени>Осенью] часто идёт дождь.",
                "Экзамен будет в [среде>среду].",
                "Мой день рождения в [январь>январе].",
                "[В следующей>На следующей] неделе я поеду в Москву.",
                "[На>В] воскресенье мы ходили в парк.",
            ],
            Allows:
            [
                "У меня планы на субботу.",
                "Он ездит туда раз в год.",
                "Это было в ночь на вторник.",
                "Мы уехали на лето.",
                "В этой среде трудно жить.",
                "В неделе семь дней.",
                "Урок перенесли на среду.",
                "В это утро шёл снег.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (
            !noun.IsTime
            || NounPhrase.Of(noun) is not { IsPlain: true } phrase
            || phrase.Plain is not ("в" or "на" or "" or "по" or "у")
            || phrase.Numeral is not null && !IsYear(phrase) && !phrase.First.Is(Gram.Anum)
            || phrase.First.Lemma is "каждый" or "весь" or "целый"
            || noun.Right is { Form: "за", Right.IsTime: true }
            || phrase.Opening.Before?.Lemma is "раз" or "несмотря"
            || Times.IsGoverned(phrase)
            || Way(phrase) is not var (preposition, wanted, reason)
        )
        {
            return null;
        }

        bool isRight =
            phrase.Plain == preposition && phrase.CanBe(wanted & Gram.Case) && noun.Form is not ("годе" or "часе");
        if (
            isRight
            || (
                phrase.Plain == ""
                    ? !Times.IsLoose(phrase)
                        || phrase.CanBe(Gram.Gent | Gram.Ablt) && !phrase.CanBe(Gram.Nomn | Gram.Accs)
                    : Times.IsPlannedFor(phrase)
            )
        )
        {
            return null;
        }

        var changes = phrase.With(preposition, wanted);
        return Fix(reason, noun, changes)?.Under(phrase.Plain == preposition ? RuleId.Case : RuleId.Preposition);
    }

    private static bool IsYear(NounPhrase phrase) =>
        phrase.Noun.Lemma == "год" && phrase.Noun.Form != "лет" && Numbers.ValueOf(phrase.Numeral!) is > 999 and < 2200;

    private static (string Preposition, Gram Form, string Reason)? Way(NounPhrase phrase)
    {
        var noun = phrase.Noun;
        bool isSingular = phrase.NounForms.Has(Gram.Sing);
        bool isWhich = phrase.IsModified && noun.Previous!.In(Which);
        bool isFollowed = noun.HasGenitive || noun.Right?.IsNumber == true;
        if (noun.In(Weekdays))
        {
            bool isMilieu =
                noun.Lemma == "среда"
                && (
                    phrase.IsModified && !isWhich
                    || isFollowed
                    || phrase.First.Lemma == "этот"
                    || !isSingular && phrase.Plain != "по"
                );
            return isMilieu || phrase.Plain == "по" && phrase.Opening.FindLeft(word => word.Plain == "с") is not null
                    ? null
                : phrase.Plain == "по" && (!phrase.CanBe(Gram.Datv) || !phrase.IsModified)
                || !isSingular && !phrase.CanBe(Gram.Accs)
                    ? ("по", Gram.Datv | Gram.Plur, "when-weekdays")
                : phrase.Plain == "по" ? null
                : ("в", Gram.Accs, "when-weekday");
        }

        if (
            noun.In(Instrumentals)
            && phrase.Plain is not ("по" or "у")
            && isSingular
            && !isFollowed
            && (
                !phrase.IsModified
                || isWhich
                    && noun.Lemma != "день"
                    && (phrase.CanBe(Gram.Loct) && !phrase.CanBe(Gram.Accs) || phrase.CanBe(Gram.Ablt))
            )
        )
        {
            // В день and в ночь have uses of their own: два раза в день, в ночь на среду.
            bool isOwn =
                phrase.Plain == "в" && (noun.Form is "день" or "ночи" || noun.Right?.Plain is "на" or "с" or "перед")
                || phrase.Plain == "на" && noun.Form is "день" or "ночь" or "дне" or "дню" or "вечере"
                || phrase.Plain == "на"
                    && phrase.CanBe(Gram.Accs)
                    && noun.Verb is { } verb
                    && Places.Moves(verb)
                    && !phrase.Opening.StartsSentence;
            return isOwn ? null : ("", Gram.Ablt, "when-instrumental");
        }

        if (phrase.Plain is "по" or "у" || !isSingular && noun.Lemma != "выходной")
        {
            return null;
        }

        bool isDated = phrase.Start.Before?.IsNumber == true || phrase.IsModified && phrase.First.Is(Gram.Anum);
        return noun.Lemma switch
        {
            _ when noun.In(Months) && !isDated && (phrase.Plain != "" || !isFollowed) => ("в", Gram.Loct, "when-month"),
            "год"
                when phrase.Numeral is not null
                    && (phrase.Plain != "" || phrase.First.Is(Gram.Anum) || !phrase.CanBe(Gram.Gent))
                    || isWhich && IsPoint(phrase)
                    || phrase.IsModified && noun.Form == "годе" => ("в", Gram.Loct | Gram.Sing, "when-month"),
            "детство"
            or "начало"
            or "конец"
            or "середина"
                when phrase.Plain == "в"
                    && (
                        noun.Lemma == "детство"
                        || noun.Right?.FindRight(word => word.IsTime) is not null
                        || noun.Right?.IsTime == true
                    )
                    && noun.Verb is { } verb
                    && (
                        noun.Index < verb.Index || !verb.Is(Gram.Tran) && !Places.Moves(verb) && verb.Lemma != "впасть"
                    ) => ("в", Gram.Loct, "when-period"),
            "месяц" or "мес" or "век" or "семестр" when isWhich && IsPoint(phrase) => ("в", Gram.Loct, "when-month"),
            "неделя"
                when isWhich
                    && (phrase.Plain != "" || phrase.CanBe(Gram.Nomn | Gram.Loct))
                    && !(phrase.Plain == "в" && phrase.First.Lemma == "этот" && phrase.CanBe(Gram.Accs)) => (
                "на",
                Gram.Loct,
                "when-week"
            ),
            "день"
            or "время"
                when phrase.IsModified
                    && phrase.First.Lemma is "этот" or "тот" or "свободный"
                    && phrase.Plain != ""
                    && phrase.Case.Has(Gram.Loct)
                    && !phrase.CanBe(Gram.Accs) => ("в", Gram.Accs, "when-day"),
            _ => null,
        };
    }

    // На следующий год and в этот год are right as they are.
    private static bool IsPoint(NounPhrase phrase) =>
        phrase.Plain switch
        {
            "на" => !phrase.CanBe(Gram.Accs),
            "в" => phrase.First.Lemma != "этот" || !phrase.CanBe(Gram.Accs),
            _ => phrase.First.Lemma is "прошлый" or "следующий" or "следовать" or "будущий",
        };
}
