using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Checks;

/// <summary>Right constructions that are rare enough for the models and the rules to doubt them.</summary>
internal static class Allowances
{
    /// <summary>Whether the form as written can stand, although another is proposed.</summary>
    public static bool Excuse(Word word, Gram preferred) =>
        (preferred.Has(Gram.Sing) && ModifiesSeveral(word))
        || (preferred.Has(Gram.Accs | Gram.Gent) && IsPartitive(word))
        || (preferred.Has(Gram.Nomn) && preferred.Has(Gram.Nominal) && StandsBeforeOmittedVerb(word))
        || (preferred.Has(Gram.Masc | Gram.Femn) && word.Is(Gram.Masc | Gram.Femn) && HasSubjectOfEitherSex(word));

    // Выпить чаю, ложка сахару.
    private static bool IsPartitive(Word word) =>
        word.Casing == Casing.Lower
        && word.Is(Gram.Noun)
        && word.CanBe(Gram.SecondCase, Gram.Gent)
        && !word.Has(Relation.Preposition | Relation.Agreeing);

    // A plural modifier may belong to a list of singular nouns: новые стол и стул.
    private static bool ModifiesSeveral(Word word) =>
        word.Is(Relation.Agreeing)
        && word.Head is { } noun
        && noun.Dependents().FirstOrDefault(IsNextInList) is { MarkBefore: Gap.None } second
        && !second.Has(Relation.Agreeing | Relation.Preposition)
        && word.CanBe(Gram.Plur, noun.Profile.Grams & second.Profile.Grams & Gram.Case);

    // It is tied to the noun before by a conjunction or a mark, and not by its case.
    private static bool IsNextInList(Word word) =>
        word.Is(Relation.Conjunct)
        || (word.Is(Gram.Noun) && word.Previous is { IsMark: true } mark && mark.Head == word);

    // A dash stands for the verb of the clause before, which still governs: Папу зовут Иван, а маму — Ольга.
    private static bool StandsBeforeOmittedVerb(Word word)
    {
        const int LongestOpening = 4;
        if (word.MarkAfter != Gap.Dash)
        {
            return false;
        }

        var words = word.Tree.Words;
        int start = Array.FindLastIndex(words, word.Index, other => other.MarkBefore == Gap.Comma);
        return start > 0 && start > word.Index - LongestOpening && words[..start].Any(other => other.Is(Gram.Verb));
    }

    // Женя, Смит and most foreign names may be a man's or a woman's. A first name before a surname settles it.
    private static bool HasSubjectOfEitherSex(Word word)
    {
        if (!word.Is(Gram.Verb | Gram.Adjs | Gram.Prts) || SubjectOf(word) is not { } subject)
        {
            return false;
        }

        Word[] names = [.. subject.Dependents(Relation.Flat | Relation.Apposition).Prepend(subject).Where(IsName)];
        bool mayBeTitle = subject.Is(Gram.Anim) && !subject.Is(Gram.Femn);
        return names.Length > 0 && (names[0] == subject || mayBeTitle) && Array.TrueForAll(names, FitsEitherSex);
    }

    // The parser may take a name that clashes with the predicate for an address, but an address has its comma.
    private static Word? SubjectOf(Word predicate) =>
        predicate.Dependent(Relation.Subject)
        ?? predicate
            .Dependents()
            .FirstOrDefault(word => IsName(word) && word.Is(Gram.Nomn) && word.MarkAfter == Gap.None);

    private static bool IsName(Word word) =>
        word.Casing == Casing.Title && (!word.IsKnown || word.Is(Gram.Name | Gram.Surn));

    private static bool FitsEitherSex(Word name) =>
        !name.IsKnown
        || name.MightBe(Gram.Common)
        || name.Form is [.., 'и' or 'у']
        || (name.CanBe(Gram.Masc, Gram.Nomn) && name.CanBe(Gram.Femn, Gram.Nomn));
}
