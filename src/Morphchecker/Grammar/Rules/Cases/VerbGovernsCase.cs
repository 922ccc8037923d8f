using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A verb or an adjective asks for its own case or preposition: помогать маме, ответить на вопрос.</summary>
internal sealed class VerbGovernsCase() : WordRule(RuleId.Case, Nouns, Topic.VerbGovernment)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я давно люблю [ей>её].",
                "Она занимается по вечерам [плавание>плаванием].",
                "[Что>Чем] ты интересуешься?",
                "Я всегда помогаю [маму>маме].",
                "Он занимается [спорт>спортом].",
                "Моя сестра боится [пауки>пауков].",
                "Мы интересуемся [современное искусство>современным искусством].",
                "Позвони [меня>мне] вечером.",
                "Она гордится [своего сына>своим сыном].",
                "Студент ответил [вопрос>на вопрос].",
                "Я поздравляю [тебе>тебя] с праздником.",
                "Желаю вам [удачу>удачи]!",
                "Учитель доволен [наша работа>нашей работой].",
                "Я верю [своего друга>своему другу].",
                "Мы вчера познакомились [новых соседей>с новыми соседями].",
                "Учитель объяснил [студентов>студентам] правило.",
                "Он встретил [старый друг>старого друга] на улице.",
                "Он ждёт [своей подруге>свою подругу] около метро.",
                "Я совсем не интересуюсь [политику>политикой].",
                "Я каждый день вижу в автобусе [эта девушка>эту девушку].",
                "Кто знает [этот человек>этого человека]?",
            ],
            Allows:
            [
                "Мне помогает мама.",
                "Он помогает деньгами.",
                "Я занимаюсь каждый день.",
                "Вчера звонил брат.",
                "Он занимается вечером.",
                "Я не знаю ответа.",
                "Она попросила меня помочь.",
            ]
        );

    public override IEnumerable<string> Triggers => Frames.Lemmas;

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.Of(noun) is not { } phrase
            || Complements.GovernorOf(phrase) is not { } governor
            || Frames.Of(governor) is not { } frames
            || frames.Allows(phrase) && !IsSecondObject(phrase, governor, frames)
            || governor.Form is "болит" or "болят"
            || governor.Is(Gram.Prtf) && noun.Is(Gram.Nomn)
            || noun.Is(Relation.Subject) && phrase.CanBe(Gram.Gent) && governor.HasNe
            || governor.Is(Gram.Pssv)
            || governor.Is(Gram.Comp | Gram.Modifier) && noun.Index < governor.Index
        )
        {
            return null;
        }

        if (
            governor.Lemma is "готовиться" or "встретиться" or "встречаться"
            && phrase.CanBe(Gram.Accs)
            && noun.Lemma != "экзамен"
        )
        {
            return null;
        }

        bool isDenied =
            phrase.CanBe(Gram.Gent) && frames.Cases("").Has(Gram.Accs) && governor.Near(word => word.Form == "не");
        bool isAnothers = noun.Index < governor.Index && noun.Lemma != "кто" && noun.Near(word => word.Is(Gram.Infn));
        var sought = noun.FirstConjunct;
        if (
            isDenied
            || isAnothers
            || phrase.LooseCase == Gram.Loct && Places.IsPlace(noun)
            || noun.IsLiving && phrase.CanBe(Gram.Datv) && governor.Object is { Lemma: "вопрос" }
            || frames.Vacant(governor, sought) is not { } slot
        )
        {
            return null;
        }

        if (phrase.CanBe(Gram.Datv) && noun.IsLiving && noun.Index < governor.Index && slot.Preposition != "")
        {
            return null;
        }

        // A noun that is already in the case of one of the prepositions only lacks that preposition.
        slot =
            slot.Preposition == ""
                ? slot
                : Array.Find(frames.Taught, other =>
                    other.Preposition != ""
                    && other.Suits(noun)
                    && !phrase.CanBe(Gram.Nomn | Gram.Accs)
                    && phrase.CanBe(other.Case)
                ) ?? slot;
        bool isBare = slot.Preposition == "";
        var proposal = Fix(
            isBare ? "governs-case" : "governs-preposition",
            governor,
            sought == noun ? phrase.With(slot.Preposition, slot.Case)
                : isBare ? phrase.In(slot.Case)
                : null,
            ("governor", governor.Headword),
            ("case", slot.Case),
            ("preposition", slot.Preposition),
            ("question", slot.Question(noun.IsLiving))
        );
        return !isBare ? proposal?.Under(RuleId.Preposition).About(Topic.VerbGovernment, Topic.PrepositionChoice)
            : slot.Case == Gram.Accs ? proposal?.About(Topic.DirectObject, Topic.VerbGovernment)
            : noun.Is(Gram.Npro) ? proposal?.About(Topic.VerbGovernment, Topic.Pronouns)
            : slot.Case == Gram.Ablt ? proposal?.About(Topic.VerbGovernment, Topic.InstrumentalPredicate)
            : proposal;
    }

    // Подарила сына велосипед: of two accusatives, the person is the one who receives.
    private static bool IsSecondObject(NounPhrase phrase, Word verb, Frames frames) =>
        phrase.Noun.IsLiving
        && !phrase.CanBe(Gram.Datv)
        && frames.Taught is [{ Case: Gram.Datv }, ..]
        && phrase.Noun.Index > verb.Index
        && NounPhrase.From(phrase.Noun.Right) is { IsBare: true, Noun: { IsLiving: false, IsSpan: false } } thing
        && thing.CanBe(Gram.Accs);
}
