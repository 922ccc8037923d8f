using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Никто, ничего, никогда and the like need не before the verb.</summary>
internal sealed class DoubleNegation()
    : WordRule(RuleId.Negation, AnyWord, Topic.Pronouns, Topic.GenitiveNegationQuantity)
{
    private static readonly WordList Negatives = WordList.Named("negative");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я ничего [знаю>не знаю].",
                "Он никогда [был>не был] в Москве.",
                "Никто [пришёл>не пришёл] на урок.",
                "Мы никуда [хотим>не хотим] идти.",
                "Я [нет>не] понимаю вопрос.",
                "Она ни с кем [говорит>не говорит].",
                "Он никогда [опаздывает>не опаздывает].",
                "Я никого [видел>не видел].",
                "Мы [ничего>ничего не] купили.",
            ],
            Allows:
            [
                "Я ничего не знаю.",
                "Ничего, всё будет хорошо.",
                "Здесь никого нет.",
                "Он работает как никто другой.",
                "Ничего нельзя сделать.",
                "Фильм был ничего.",
            ]
        );

    public override IEnumerable<string> Triggers => [.. Negatives.Words, "ни", "нет"];

    protected override Proposal? Check(Word word)
    {
        if (word.Form == "нет")
        {
            return
                word.Left is { IsLiving: true, IsNominative: true } subject
                && word.Right is { IsFinite: true } denied
                && Clauses.Agree(denied, subject)
                ? Fix("ne-for-net", denied, [Replace(word, "не")])
                : null;
        }

        bool isNegative =
            word.In(Negatives)
            || word.Form == "ни" && word.After is { After.Lemma: "кто" or "что" } inside && inside.Is(Gram.Prep);
        if (
            !isNegative
            || word.Item.IsDoubtful
            || IsSetPhrase(word)
            || word.Find(other => other.IsFinite) is not { } verb
            || NeedsNoNe(word, verb)
            || IsPredicate(word, verb)
        )
        {
            return null;
        }

        return Fix("double-negation", word, verb.Form == "есть" ? [Replace(verb, "нет")] : [Insert("не", verb)]);
    }

    private static bool Denies(Word word) =>
        word.Form is "не" or "нет" or "нету" or "без"
        || word.Form.StartsWith("не", StringComparison.Ordinal)
            && word.Is(Gram.Pred | Gram.Adjs | Gram.Advb | Gram.Prts);

    // Как никто; ничего себе.
    private static bool IsSetPhrase(Word word) =>
        word.Before?.Form is "как" or "чем" or "из" or "в" || word.After?.Form is "себе" or "иной";

    // Something is negated already, or it is остаться ни с чем.
    private static bool NeedsNoNe(Word word, Word verb) =>
        word.Near(Denies)
        || word.Near(other => other.Is(Gram.Prtf))
        || word.Form == "ни" && word.After!.After!.Form is "чем" or "что" or "чему" && word.Index > verb.Index
        || word.InSentence(other => other.Form == "не" && other.Next?.Is(Verbs) == true && verb.Is(Relation.Conjunct));

    // Фильм был ничего; он стал никем.
    private static bool IsPredicate(Word word, Word verb) =>
        word.Form is "ничего" or "никто" or "никем" or "ничем" or "никак"
        && verb.Lemma is "быть" or "стать" or "выглядеть" or "закончиться" or "кончиться"
        && word.Index > verb.Index;
}
