using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>An object that is the subject itself is себя.</summary>
internal sealed class ReflexivePronoun() : WordRule(RuleId.Pronoun, Gram.Npro, Topic.Pronouns, Topic.Reflexive)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я хочу купить [мне>себе] часы.",
                "Я купил [мне>себе] новый телефон.",
                "Расскажи немного о [тебе>себе].",
                "Я увидел [меня>себя] в зеркале.",
                "Мы взяли с [нами>собой] еду.",
                "Он взял с [ним>собой] зонт.",
                "Ты думаешь только о [тебе>себе].",
                "Она смотрит на [её>себя] в зеркало.",
            ],
            Allows:
            [
                "Я прошу помочь мне.",
                "Он купил ему телефон.",
                "Я знаю, что он любит меня.",
                "Вы можете помочь нам.",
                "Мы живём у нас на даче.",
            ]
        );

    protected override Proposal? Check(Word pronoun)
    {
        if (
            !pronoun.IsPersonal
            || pronoun.Is(Gram.Nomn)
            || pronoun.Find(word => word.IsFinite) is not { } verb
            || HasOtherActor(verb, pronoun)
            || NounPhrase.Of(pronoun) is not { Plain: not "у" } phrase
            || IsPartOfMore(pronoun, phrase)
        )
        {
            return null;
        }

        var subject = verb.Find(word => word.IsNominative && word.IsLiving && Clauses.Agree(verb, word));
        bool isSame =
            pronoun.Is(Gram.Per3)
                ? subject is not null
                    && Clauses.Agree(verb, subject)
                    && !subject.Is(Gram.Per1 | Gram.Per2)
                    && !pronoun.Grams.Clashes(subject.Grams, Gram.Gender)
                    && !pronoun.Grams.Clashes(subject.Grams, Gram.Number)
                    && (
                        phrase.Plain == "с" && verb.Lemma is "взять" or "брать" or "носить"
                        || verb.PhraseWith("в")?.Noun.Lemma == "зеркало"
                    )
            : subject is not null ? subject.Lemma == pronoun.Lemma
            : verb.Is(pronoun.Grams & Gram.Person | (pronoun.Is(Gram.Per2) ? Gram.Impr : Gram.None))
                && verb.Is(pronoun.Grams & Gram.Number)
                && !(verb.Is(Gram.Impr) && (verb.Is(Gram.Per1) || phrase.IsBare && pronoun.Index < verb.Index));
        var cases = phrase.LooseCase & (phrase.IsBare ? Gram.Case : Prepositions.Cases(phrase.Plain));
        string self =
            cases.Has(Gram.Ablt) ? "собой"
            : cases.Has(Gram.Gent | Gram.Accs) && !(cases.Has(Gram.Loct) && phrase.Plain == "о") ? "себя"
            : "себе";
        return isSame ? Fix("sebya", subject ?? verb, [Replace(pronoun, self)]) : null;
    }

    // Пойдём с нами; прошу помочь мне: someone besides the subject acts.
    private static bool HasOtherActor(Word verb, Word pronoun) =>
        verb.IsBe
        || verb.Is(Gram.Per1) && verb.Is(Gram.Plur) && verb.Is(Gram.Intr) && Places.Moves(verb)
        || pronoun.Left is null && pronoun.Index < verb.Index
        || verb.Lemma is "позволить" or "дать"
        || verb.IsReflexive && pronoun.Before?.Is(Gram.Prep) != true
        || verb.Near(word =>
            word.Is(Gram.Verbal | Gram.Adjs | Gram.Pred)
            && !word.IsManner
            && !(word.Is(Gram.Infn) && verb.Lemma is "хотеть" or "мочь" or "решить" or "любить")
        );

    // Нас с тобой; письмо от меня.
    private static bool IsPartOfMore(Word pronoun, NounPhrase phrase) =>
        pronoun.After?.Form is "и" or "с" or "всех" or "всем"
        || pronoun.Before?.Form == "и"
        || phrase.Opening.Before?.Is(Gram.Noun | Gram.Adjf) == true
            && phrase.Plain != "с"
            && pronoun.Head?.Is(Verbs) != true;
}
