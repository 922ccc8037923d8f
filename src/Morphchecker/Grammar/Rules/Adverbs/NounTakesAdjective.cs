using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>A noun is described by a long adjective, not by an adverb or a short form.</summary>
internal sealed class NounTakesAdjective()
    : WordRule(
        RuleId.WordForm,
        Gram.Advb | Gram.Adjs | Gram.Pred | Gram.Prts,
        Topic.ShortLongAdverb,
        Topic.AdjectiveAgreement
    )
{
    private static readonly WordList SetAdverbs = WordList.Named("set-adverb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Это очень [интересно>интересная] книга.",
                "Он [хорошо>хороший] студент.",
                "Мы живём в [красиво>красивом] городе.",
                "Погода сегодня [холодно>холодная].",
                "Этот фильм очень [скучно>скучный].",
                "У меня есть [красива>красивая] кошка.",
                "Сегодня [тепло>тёплый] день.",
                "Это [хорошо>хорошая] идея.",
                "У неё [красиво>красивый] голос.",
            ],
            Allows:
            [
                "Он хорошо знает город.",
                "Это очень интересно.",
                "В городе красиво.",
                "Читать книгу интересно.",
                "Мне нужна книга.",
                "Курение — это плохо.",
                "Зимой холодно.",
            ]
        );

    protected override Proposal? Check(Word word)
    {
        if (!word.MightBe(Gram.Adjs) || IsSet(word))
        {
            return null;
        }

        var adjective = Array.Find(word.Readings, reading => reading.Has(Gram.Adjs));
        var start = word.Left is { Form: "очень" } very ? very : word;
        if (
            word.Right is { } noun
            && noun.Is(Gram.Noun)
            && !noun.IsName
            && !noun.MightBe(Gram.Advb)
            && IsAttribute(word, start, noun)
        )
        {
            var grams = noun.Grams & (Gram.Case | Gram.Number | Gram.Gender | Gram.Animacy);
            return Fix(
                adjective.Has(Gram.Neut) ? "attribute" : "attribute-long",
                noun,
                Forms.Change(word, Forms.Of(adjective, Gram.Adjf | grams))
            );
        }

        if (
            !adjective.Has(Gram.Neut)
            || HasOtherUse(word)
            || word.FindLeft(other => other.Is(Gram.Noun) && other.IsNominative && !other.MightBe(Gram.Advb))
                is not { } subject
            || subject.Is(Gram.Neut) && subject.Is(Gram.Sing)
            || subject.IsCounted
            || !word.In(Qualities) && !Qualities.Has(Letters.Fold(adjective.Lemma))
        )
        {
            return null;
        }

        var asked = Clauses.Asks(subject) & (Gram.Number | Gram.Gender);
        var be =
            word.Find(other => other.IsBe) is { } verb && !Clauses.Agree(verb, subject)
                ? Put(verb, Clauses.Asks(subject))
                : [];
        return Fix(
            "attribute",
            subject,
            All(Forms.Change(word, Forms.Of(adjective, Gram.Adjf | Gram.Nomn | asked)), be)
        );
    }

    private static readonly WordList Qualities = WordList.Named("weather-adjective", "manner");

    private static bool IsAttribute(Word word, Word start, Word noun)
    {
        bool afterPreposition =
            start.Before is { } before
            && (before.Is(Gram.Prep) || before.Is(Gram.Adjf) && before.Is(Gram.Apro) && before.Head == noun);
        bool isVerbless =
            noun.IsNominative
            && !word.Near(other => other.Is(Gram.Verbal | Gram.Pred | Gram.Adjs) && !(other.IsBe && other.IsFinite))
            && start.FindLeft(other => other.Form is "это" or "у" or "сегодня" || other.IsNominative) is not null
            && word.Lemma is not ("нужный" or "должный")
            && (word.MightBe(Gram.Advb) || start.Left?.Form is "есть" or "это");
        return afterPreposition
            || isVerbless && word.FindEarlier(other => other.IsFinite && !other.IsBe) is null
            || word.Is(Relation.Adjective) && word.Head == noun && word.Intended.Has(Gram.Adjf);
    }

    // Names, titles, set phrases and words that are never a slip for an adjective.
    private static bool IsSet(Word word) =>
        word.MightBe(Gram.Conj | Gram.Prep)
        || word.IsName
        || word.Item.IsDoubtful
        || word.HasNe
        || word.Form == "бела"
        || word.Next?.IsMark == true && word.Next!.Form is "\"" or "«"
        || word.Form.Contains('-')
        || SetAdverbs.Has(word.Form);

    // A form in -о is wrong only as the last word of a clause that has no verb, no это and no person who feels.
    private static bool HasOtherUse(Word word) =>
        word.Right is not null
        || word.After is { IsMark: false }
        || word.MarkAfter != Gap.None
        || word.StretchStart.Previous is { IsMark: false } && word.StretchStart.Before?.Form != "что"
        || word.Near(other =>
            other.Is(Gram.Verbal | Gram.Pred) && !(other.IsBe && other.IsFinite)
            || other.Form == "это"
            || other.IsLiving && other.IsBareIn(Gram.Datv)
        );
}
