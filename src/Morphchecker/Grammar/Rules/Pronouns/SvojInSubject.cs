using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Свой points to the subject, so it cannot be part of one.</summary>
internal sealed class SvojInSubject() : WordRule(RuleId.Pronoun, Gram.Adjf, Topic.Pronouns)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Он сказал, что [своя>его] сестра живёт в Риме.",
                "Я и [свой>мой] друг учимся вместе.",
                "Мне нравится [своя>моя] работа.",
                "Анна думает, что [свой>её] брат прав.",
                "[Своя>Моя] мама работает в школе.",
            ],
            Allows:
            [
                "У меня есть своя комната.",
                "У каждого свой вкус.",
                "Я люблю свою работу.",
                "Своя рубашка ближе к телу.",
                "Он нашёл свой дом.",
            ]
        );

    public override IEnumerable<string> Triggers => ["свой"];

    protected override Proposal? Check(Word own)
    {
        if (
            own.Lemma != "свой"
            || NounPhrase.From(own) is not { IsBare: true, Numeral: null } phrase
            || !phrase.Noun.Is(Gram.Noun)
            || !phrase.Case.Has(Gram.Nomn)
            || own.Near(word =>
                word.Form is "у" or "есть"
                || word.Lemma is "каждый" or "иметься" or "существовать" or "появиться" or "нужный"
            )
        )
        {
            return null;
        }

        var noun = phrase.Noun;
        bool isLiked =
            own.Near(word => word.Lemma == "нравиться") && own.Near(word => word.IsBareIn(Gram.Datv) && word.IsLiving);
        bool isSubject =
            (
                noun.FirstConjunct.Is(Relation.Subject)
                || own.Before is { Form: "и", Before: { IsPersonal: true, IsNominative: true } }
            )
                && !phrase.CanBe(Gram.Accs)
                && noun.IsLiving
            || isLiked && !own.Near(word => word.Is(Gram.Infn))
            || own.Before?.Form == "что"
                && noun.Is(Relation.Subject)
                && noun.Head!.Object != noun
                && (!phrase.CanBe(Gram.Accs) || !noun.Head!.Is(Gram.Tran));
        var owner = own.FindEarlier(word => word.IsLiving && (word.IsNominative || isLiked));
        if (!isSubject || owner is null && !own.StartsSentence)
        {
            return null;
        }

        string lemma = owner?.Lemma switch
        {
            "я" or null => "мой",
            "ты" => "твой",
            "мы" => "наш",
            "вы" => "ваш",
            _ => owner.Is(Gram.Plur) ? "их"
            : owner.Is(Gram.Femn) ? "ее"
            : "его",
        };
        var possessive = Resources.Dictionary.Analyze(lemma).First(reading => reading.Has(Gram.Adjf));
        var grams = Gram.Nomn | (noun.Grams & (Gram.Number | Gram.Gender));
        return Fix("svoj-subject", noun, Forms.Change(own, Forms.Of(possessive, grams)));
    }
}
