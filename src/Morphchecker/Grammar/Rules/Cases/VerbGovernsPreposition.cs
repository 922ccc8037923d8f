using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>The preposition of another language gives way to what the Russian word governs: зависеть от.</summary>
internal sealed class VerbGovernsPreposition()
    : WordRule(RuleId.Preposition, Nouns, Topic.VerbGovernment, Topic.PrepositionChoice)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Всё зависит [на погоде>от погоды].",
                "Я жду [для автобуса>автобус].",
                "Он интересуется [в музыке>музыкой].",
                "Спасибо [для помощи>за помощь]!",
                "Он женился [с Анной>на Анне].",
                "Мы готовимся [для экзамена>к экзамену].",
                "Я позвоню [к маме>маме].",
                "Сын похож [с отцом>на отца].",
                "Я привык [на холодную погоду>к холодной погоде].",
                "Он смеётся [на меня>надо мной].",
                "Мой младший брат очень похож на [отцу>отца].",
                "Она всегда заботится [за своих детей>о своих детях].",
                "Студент не смог ответить [на вопросе>на вопрос].",
                "Он [женился с>женился на] моей сестре.",
            ],
            Allows:
            [
                "На юге всё зависит от погоды.",
                "Я позвоню из дома.",
                "Он готовится на кухне.",
                "Мы ждём за углом.",
                "Она боится за сына.",
                "Он слушает музыку в машине.",
            ]
        );

    public override IEnumerable<string> Triggers => Frames.Lemmas;

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.WithPreposition(noun) is not { Preposition: { } preposition, Numeral: null } phrase
            || noun.IsTime && noun.Lemma is not ("каникулы" or "праздник" or "день" or "жизнь")
        )
        {
            return null;
        }

        var before = preposition.PreviousContent;
        var governor =
            Frames.Of(before) is not null ? before
            : before is not null
            && NounPhrase.Of(before) is { IsBare: true } inner
            && (inner.Noun.IsLiving || noun.Head == inner.Noun.Head)
                ? inner.Start.Left
            : null;
        if (Frames.Of(governor) is not { } frames || frames.Allows(phrase) || frames.SlipIn(phrase) is not { } slip)
        {
            return null;
        }

        if (
            governor!.Lemma == "жениться" && (governor.Is(Gram.Femn) || governor.Subject?.Is(Gram.Femn) == true)
            || governor.Is(Gram.Adjf) && governor.Is(Relation.Subject)
        )
        {
            return null;
        }

        if (
            governor!.Lemma is "отвечать" or "ответить"
                && phrase.Plain == "на"
                && noun.Lemma is not ("вопрос" or "письмо" or "звонок" or "сообщение")
            || preposition.Before is { IsLiving: false } thing
                && thing.Is(Gram.Noun)
                && thing != governor
                && governor.IsReflexive
        )
        {
            return null;
        }

        bool isSetting =
            phrase.Plain is "в" or "на" or "за"
            && Places.IsPlace(noun)
            && !phrase.CanBe(Gram.Accs)
            && governor!.Lemma is not ("зависеть" or "участвовать");
        bool isFilled = Array.Exists(frames.Taught, slot =>
            slot.Preposition != ""
            && governor!.PhraseWith(slot.Preposition, slot.Case) is { } other
            && other.Noun != noun
        );
        if (
            isSetting
            || isFilled
            || governor!.Is(Gram.Pssv)
            || (slip.Meant ?? frames.Vacant(governor, noun)) is not { } meant
        )
        {
            return null;
        }

        return Fix(
            meant.Preposition == "" ? "governs-bare" : "governs-preposition",
            governor,
            phrase.With(meant.Preposition, meant.Case),
            ("governor", governor.Headword),
            ("case", meant.Case),
            ("preposition", meant.Preposition),
            ("question", meant.Question(noun.IsLiving))
        )
            ?.About(
                Topic.VerbGovernment,
                meant.Preposition == phrase.Plain ? Topic.PrepositionCase : Topic.PrepositionChoice
            );
    }
}
