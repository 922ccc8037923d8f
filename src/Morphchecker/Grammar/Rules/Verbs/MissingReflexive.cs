using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A verb that acts on nothing else takes -ся: урок начинается, мы встречаемся.</summary>
internal sealed class MissingReflexive() : WordRule(RuleId.Reflexive, Verbs, Topic.Reflexive)
{
    private static readonly WordList ByItself = WordList.Named("by-itself");
    private static readonly WordList Oneself = WordList.Named("oneself");
    private static readonly VerbPairs Cues = new("oneself-if");
    private static readonly WordList Schools = WordList.Named("school");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я [родил>родился] в Праге.",
                "Мы [собираем>собираемся] купить дом.",
                "Фильм [начинает>начинается] в семь часов.",
                "Магазин [открывает>открывается] в девять.",
                "Я [учу>учусь] в университете.",
                "Мы [встретили>встретились] с друзьями в кафе.",
                "Он [вернул>вернулся] домой поздно.",
                "Она [интересует>интересуется] музыкой.",
                "Автобус [остановил>остановился] у школы.",
                "Банк [находит>находится] в центре.",
                "Утром я быстро [одеваю>одеваюсь].",
                "Утром я [умываю>умываюсь] и завтракаю.",
                "Занятия [начинают>начинаются] в сентябре.",
                "Концерт [закончил>закончился] поздно.",
                "Я [занимаю>занимаюсь] спортом.",
                "Мы [познакомили>познакомились] в университете.",
                "Дверь [открыла>открылась], и вошёл учитель.",
                "Моя сестра [учит>учится] в школе.",
                "Я [готовлю>готовлюсь] к экзамену.",
            ],
            Allows:
            [
                "Учитель начинает урок.",
                "Мы начинаем в семь.",
                "Я учу в университете русский язык.",
                "Он вернул книгу.",
                "Дверь открыл брат.",
                "Книга, которую он вернул, лежит здесь.",
                "Дождь начинает идти.",
            ]
        );

    public override IEnumerable<string> Triggers => [.. ByItself.Words, .. Oneself.Words, .. Cues.Firsts, "занимать"];

    protected override Proposal? Check(Word verb)
    {
        if (
            verb.IsReflexive
            || !(
                verb.In(ByItself)
                || verb.In(Oneself)
                || Cues.SecondOf(verb.Lemma) is not null
                || verb.Lemma == "занимать"
            )
        )
        {
            return null;
        }

        var finite = verb.IsFinite ? verb : verb.Controller;
        var subject = finite?.Doer ?? finite?.Subject;
        if (
            verb.Is(Gram.Impr) && subject?.IsLiving == false
            || verb.Near(word => word.Form == "ли")
            || verb.Right is { IsFinite: true }
            || subject is { IsSpan: true }
            || subject is not null && !Subjects.IsPlain(subject) && subject.Lemma != "который"
        )
        {
            return null;
        }

        bool intends =
            verb.Lemma is "собирать" or "учить"
            && verb.NextContent?.Is(Gram.Infn) == true
            && verb.FindLeft(word => word.IsBareIn(Gram.Accs) && word != subject) is null;
        if (
            !intends && HasObject(verb, subject)
            || verb.Has(Relation.ComplementClause)
            || verb.Next?.Form is "что" or "как" or ":"
            || verb.Next?.IsRussian == false && !verb.Next.IsMark
        )
        {
            return null;
        }

        var changes = Swap(verb, AspectPairs.OtherVoice(verb.Lemma));
        if (subject is { IsLiving: false } && subject.Is(Gram.Noun))
        {
            // A plural verb may have no subject: магазины открывают в девять.
            bool isSubject =
                verb.IsFinite
                && (verb.Is(Gram.Sing) || Begins(verb) || verb.Lemma == "находить")
                && (
                    subject.Index < verb.Index
                    || !subject.CanBe(Gram.Accs)
                    || verb.FindEarlier(word => word.IsLiving) is null && Begins(verb)
                );
            return
                isSubject
                && verb.In(ByItself)
                && !verb.Near(word => word.Is(Gram.Infn))
                && !(verb.Is(Relation.Conjunct) && subject.Index > verb.Index)
                ? Fix(
                    "by-itself",
                    subject,
                    changes,
                    ("verb", verb.Headword),
                    ("reflexive", AspectPairs.OtherVoice(verb.Lemma))
                )
                : null;
        }

        bool isMeant =
            verb.Lemma == "увидеть"
                && verb.Is(Gram.Per1)
                && verb.Is(Gram.Plur)
                && verb.StretchEnd.Form is "завтра" or "вечером" or "скоро"
                && verb.StretchStart.Previous is null
            || (
                verb.Lemma == "родить"
                    ? verb.Is(Gram.Masc) || subject?.Is(Gram.Per1) == true && verb.PhraseWith("в") is not null
                : verb.Lemma is "учить"
                    ? verb.FindRight(word => word.In(Schools) || word.Form == "на" && word.After?.IsLiving == true)
                        is not null
                        || verb.Right?.Is(Gram.Infn) == true && subject?.Is(Gram.Per1) == true
                : verb.Lemma is "занимать"
                    ? verb.FindRight(word => word.IsBareIn(Gram.Ablt) && !word.IsTime) is not null
                : verb.In(Oneself)
                    ? (
                        verb.Right is not null
                        || !verb.Is(Relation.Conjunct)
                        || verb.FindEarlier(word => word.Is(Relation.Object)) is null
                    )
                        && subject?.Index > verb.Index == false
                        && (
                            verb.IsFinite
                            || verb.FindEarlier(word => word.Is(Relation.Object)) is null && verb.Right is not null
                        )
                : Cues.SecondOf(verb.Lemma) is { } cue && verb.NextContent?.Plain == cue
            );
        return isMeant && (subject is not null || verb.Is(Gram.Per1 | Gram.Per2))
            ? Fix(
                "oneself",
                subject ?? verb,
                changes,
                ("verb", verb.Headword),
                ("reflexive", AspectPairs.OtherVoice(verb.Lemma))
            )
            : null;
    }

    private static bool Begins(Word verb) =>
        verb.Lemma.Contains("нач")
        || verb.Lemma.Contains("конч")
        || verb.Lemma.Contains("канч")
        || verb.Lemma.Contains("продолж");

    // Any noun that could be acted on counts, and so does one that a verb before or after shares.
    private static bool HasObject(Word verb, Word? subject) =>
        verb.Near(word =>
            word != subject
            && (
                word.IsBareIn(Gram.Accs | Gram.Gent)
                    && !word.FollowsNoun
                    && !(
                        word.IsSpan
                        && word.Lemma is not ("время" or "жизнь" or "путь" or "праздник")
                        && word.Before?.Lemma != "новый"
                    )
                    && word.Form != "дома"
                || word.IsLiving && word.Index > verb.Index && word.IsBareIn(Gram.Nomn) && subject?.Index < verb.Index
                || word.Lemma is "который" or "какой" or "этот" or "что" or "его" or "ее" or "их"
                    && !word.Is(Relation.Determiner)
                || word.Form == "кто"
                || word.Form is "много" or "мало" or "все" && word.Index > verb.Index
                || !word.IsKnown && !word.IsNumber
            )
        )
        || verb.Has(Relation.Object)
            && verb.Dependent(Relation.Object) is { } own
            && own != subject
            && own.CanBe(Gram.Accs)
            && !own.IsSpan
            && !own.Has(Relation.Preposition)
        || verb.After is { Form: "и" or "или", After: { } next }
            && next.Is(Gram.Tran)
            && next.Object is not null
            && !verb.In(Oneself);
}
