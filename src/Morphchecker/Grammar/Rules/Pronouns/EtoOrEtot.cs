using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Это says "this is"; этот, эта and эти go with a noun and agree with it.</summary>
internal sealed class EtoOrEtot()
    : WordRule(RuleId.ModifierAgreement, AnyWord, Topic.Pronouns, Topic.AdjectiveAgreement)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Это>Эта] книга очень интересная.",
                "[Эта>Это] моя сестра.",
                "[Это>Этот] студент живёт в общежитии.",
                "[Эти>Это] мои друзья.",
                "Я люблю [это>этот] город.",
                "[Этот>Это] очень интересно.",
                "[Это>Эта] девушка учится со мной.",
            ],
            Allows:
            [
                "Это книга.",
                "Это моя сестра.",
                "Эта книга моя.",
                "Это брат звонит.",
                "Я сказал это маме.",
                "Это окно открыто.",
                "Это книга интересного автора.",
            ]
        );

    public override IEnumerable<string> Triggers => ["это", "этот"];

    protected override Proposal? Check(Word pronoun)
    {
        if (pronoun.Form is "этот" or "эта" or "эти")
        {
            bool isBare =
                pronoun.StartsSentence
                && !pronoun.InSentence(word =>
                    word.IsPredicative && !word.IsBe && !word.Is(Gram.Neut) || word.MarkBefore != Gap.None
                );
            bool names =
                NounPhrase.From(pronoun.Right) is { } named
                && pronoun.Right!.Lemma is "мой" or "твой" or "наш" or "ваш"
                && named.Noun.Right is null or { IsName: true }
                && named.CanBe(Gram.Nomn);
            bool judges =
                pronoun.NextContent is null && pronoun.Right is not null && pronoun.StretchEnd.MightBe(Gram.Adjs)
                || pronoun.NextContent is { } quality
                    && quality.Is(Gram.Adjs)
                    && quality.Is(Gram.Neut)
                    && quality.Right is null;
            return isBare && (names || judges) ? Fix("eto", pronoun, [Replace(pronoun, "это")]) : null;
        }

        if (
            pronoun.Form != "это"
            || NounPhrase.From(pronoun.Right) is not { IsBare: true, Numeral: null, IsPlain: true } phrase
            || !phrase.Noun.Is(Gram.Noun)
            || phrase.Noun.IsName
            || pronoun.MarkBefore == Gap.Dash
            || phrase.Noun.CanBe(Gram.Neut, Gram.Sing)
            || phrase.Meant() is not { } reading
            || pronoun.Right!.Is(Gram.Apro)
        )
        {
            return null;
        }

        var rest = phrase.Noun.NextContent;
        bool isSubject =
            pronoun.StartsSentence
            && phrase.CanBe(Gram.Nomn)
            && rest is not null
            && (
                rest.Is(Gram.Adjf) && rest.CanBe(Gram.Nomn) && rest.Right?.Is(Gram.Noun) != true && !rest.Is(Gram.Fixd)
                || rest.IsPredicative
                    && Clauses.Agree(rest, phrase.Noun)
                    && (rest.Right is not null || !rest.IsFinite)
                    && (rest.Is(Gram.Intr | Gram.Adjs | Gram.Prts) || rest.Object is not null)
            );
        bool isObject =
            pronoun.Left is { } verb
            && verb.Is(Gram.Tran)
            && phrase.CanBe(Gram.Accs)
            && !phrase.Noun.IsSpan
            && verb.Doer is { } doer
            && doer.Index < verb.Index
            && (!phrase.CanBe(Gram.Datv | Gram.Ablt) || !phrase.Noun.IsLiving);
        var grams = (reading.Grams & (Gram.Number | Gram.Gender | Gram.Animacy)) | (isSubject ? Gram.Nomn : Gram.Accs);
        return isSubject || isObject
            ? Fix("etot", phrase.Noun, Forms.Change(pronoun, Forms.OfAdjective(Resources, "этот", grams)))
            : null;
    }
}
