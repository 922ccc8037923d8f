using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>What belongs to a subject of the third person is свой; его would be another's.</summary>
internal sealed class OwnPossessive() : WordRule(RuleId.Pronoun, AnyWord, Topic.Pronouns)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Каждый человек любит [его>свою] родину.",
                "Анна забыла [её>свой] телефон дома.",
                "Он очень любит [его>свою] работу.",
                "Студенты сдали [их>свои] тетради.",
                "Она рассказала о [её>своей] семье.",
                "Иван любит [его>свою] жену.",
                "Он взял [его>свой] зонт и вышел.",
            ],
            Allows:
            [
                "Он знает Петра и любит его стихи.",
                "Я люблю его стихи.",
                "Его брат любит спорт.",
                "Она любит его стихи.",
                "Он видел его вчера.",
            ]
        );

    public override IEnumerable<string> Triggers => ["его", "ее", "их"];

    protected override Proposal? Check(Word possessive)
    {
        if (
            possessive.Form is not ("его" or "ее" or "их")
            || !possessive.Is(Relation.Determiner)
            || NounPhrase.From(possessive) is not { Numeral: null } phrase
            || IsNoComplement(phrase)
            || phrase.Opening.FindLeft(word => word.Is(Verbs)) is not { } verb
            || verb.IsBe
            || (verb.IsFinite ? verb : verb.Controller)?.Doer is not { IsLiving: true } subject
            || subject.Index > verb.Index
            || MayBeObject(possessive, phrase, verb, subject)
            || subject.Is(Gram.Per1 | Gram.Per2)
            || !MayOwn(possessive, subject)
            || HasOtherOwner(possessive, phrase, subject)
        )
        {
            return null;
        }

        var noun = phrase.Noun.Grams & (Gram.Case | Gram.Number | Gram.Gender | Gram.Animacy);
        var grams = noun.Has(Gram.Nomn) ? noun & ~Gram.Nomn | Gram.Accs : noun;
        return Fix("svoj", subject, Forms.Change(possessive, Forms.OfAdjective(Resources, "свой", grams)));
    }

    private static bool MayOwn(Word possessive, Word owner) =>
        possessive.Form switch
        {
            "их" => owner.Is(Gram.Plur),
            "ее" => owner.Is(Gram.Femn) && owner.Is(Gram.Sing),
            _ => !owner.Is(Gram.Femn | Gram.Plur),
        };

    private static bool IsNoComplement(NounPhrase phrase) =>
        !phrase.Noun.Is(Gram.Noun)
        || phrase.Case == Gram.None
        || phrase.Noun.Is(Relation.Subject | Relation.Conjunct)
        || phrase.Noun.FollowsNoun;

    // Никто не знал его имени; просил посидеть с его сыном; толкнул его движением плеча.
    private static bool MayBeObject(Word possessive, NounPhrase phrase, Word verb, Word subject) =>
        subject.Is(Gram.Npro) && !subject.IsPersonal
        || verb.Is(Gram.Infn)
        || possessive.Next!.Is(Gram.Ablt) && phrase.IsBare && verb.Is(Gram.Tran);

    private static bool HasOtherOwner(Word possessive, NounPhrase phrase, Word subject) =>
        possessive.InSentence(word =>
            word != subject
            && word != phrase.Noun
            && word.Index < possessive.Index
            && (word.IsLiving || word.IsName || word.Is(Gram.Noun) && !word.IsTime)
            && MayOwn(possessive, word)
        );
}
