using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Edits.Labels;

/// <summary>Why a word must have the form that the correction gives it.</summary>
/// <param name="Agrees">Whether it agrees with the other word, as opposed to being governed by it.</param>
/// <param name="Other">The deciding word.</param>
internal sealed record Link(bool Agrees, string Other);

/// <summary>
/// Tells agreement from government in the tree of the correction. An error is one of agreement when the writer had
/// the other word right, and one of government when the whole phrase is in the wrong case.
/// </summary>
internal static class Links
{
    private const Relation Sharing = Relation.Conjunct | Relation.Apposition | Relation.Flat;

    public static Link? Of(ParsedPair pair, int at, Category change)
    {
        if (pair.Corrected.Tree?.WordAt(at) is not { Reading: not null } word)
        {
            return null;
        }

        bool ofCase = change == Category.Case;
        if (word.Is(Gram.Noun) && Counter(word) is { } numeral)
        {
            return new Link(Agrees: false, numeral.Text);
        }

        if (Partners(word, ofCase).FirstOrDefault(pair.IsKept) is { } partner)
        {
            return new Link(Agrees: true, partner.Text);
        }

        return ofCase && Governor(word) is { } governor ? new Link(Agrees: false, governor.Text) : null;
    }

    // Один agrees with its noun, and so does any numeral in an oblique case.
    private static Word? Counter(Word noun) =>
        noun.CanBe(Gram.Gent) && noun.Dependent(Relation.Numeral) is { Lemma: not "один" } numeral ? numeral : null;

    private static bool IsModifier(Word word) =>
        word.Is(Gram.Modifier) && word.FirstConjunct.Is(Relation.Agreeing | Relation.NounClause | Relation.Numeral);

    private static IEnumerable<Word> Partners(Word word, bool ofCase)
    {
        if (IsModifier(word))
        {
            return [word.FirstConjunct.Head!];
        }

        var modifiers = word.Phrase.Where(other =>
            other != word && other.Is(Gram.Modifier) && !other.Is(Gram.Fixd) && Agreement.Holds(other.Grams, word.Grams)
        );
        if (ofCase)
        {
            bool sharesCase = word.Is(Sharing) && word.Preposition is null && word.Head!.Is(word.Grams & Gram.Case);
            return sharesCase ? modifiers.Append(word.Head!) : modifiers;
        }

        bool leadsPredicate = word.Is(Relation.Subject) && word.Head!.Is(Gram.Number) && !word.Head.Is(Gram.Noun);
        var subjects = word.Is(Gram.Noun) ? [] : word.Dependents(Relation.Subject);
        return modifiers.Concat(leadsPredicate ? [word.Head!] : subjects);
    }

    private static Word? Governor(Word word)
    {
        var noun = IsModifier(word) ? word.FirstConjunct.Head! : word;
        var first = noun.FirstConjunct;
        return noun.Preposition ?? first.Preposition ?? first.Dependent(Relation.Copula) ?? first.Head;
    }
}
