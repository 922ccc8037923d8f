using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Judging;

/// <summary>How well a word's form goes with the words that the tree links it to.</summary>
/// <param name="Links">
/// The links on which forms must agree: with its noun, modifiers, preposition, subject or verb.
/// </param>
/// <param name="Clashes">Those of them that fail, in the reading that does best.</param>
/// <param name="Government">
/// The log rate at which its head takes its preposition and case; 0 where none governs it.
/// </param>
/// <param name="Habit">The log rate at which the noun itself stands in that preposition and case.</param>
internal readonly record struct Fit(int Links, int Clashes, float Government, float Habit)
{
    private const float UnseenCount = 0.3f;
    private const int PriorUses = 5;

    /// <param name="government">What native text governs.</param>
    /// <param name="word">The word to look at.</param>
    /// <param name="spellings">The spelling of each word of the tree; null for one that is deleted.</param>
    /// <param name="addedPreposition">One that is put before the word's phrase.</param>
    public static Fit Of(Government government, Word word, WordProfile?[] spellings, string? addedPreposition = null)
    {
        string preposition = addedPreposition ?? (word.Preposition is { } own ? spellings[own.Index]?.Key : null) ?? "";
        var readings = spellings[word.Index]?.Parses ?? [];
        bool hasOwnClass = Array.Exists(readings, reading => reading.Grams.WordClass() == word.Grams.WordClass());
        (int Links, int Clashes) best = (0, readings.Length == 0 ? 0 : int.MaxValue);
        var cases = Gram.None;
        foreach (var reading in readings)
        {
            if (!hasOwnClass || reading.Grams.WordClass() == word.Grams.WordClass())
            {
                var counts = Count(word, reading.Grams, preposition, spellings);
                best = counts.Clashes < best.Clashes ? counts : best;
                cases |= reading.Grams & (Gram.Case | Gram.Infn);
            }
        }

        var first = word.FirstConjunct;
        if (!first.Is(Relation.Governed | Relation.OpenComplement) || first.Head is not { } head)
        {
            return new Fit(best.Links, best.Clashes, 0, 0);
        }

        return new Fit(
            best.Links,
            best.Clashes,
            LogRate(government.Of(head.Lemma), preposition, cases),
            word.Is(Gram.Noun) ? LogRate(government.AsDependent(word.Lemma), preposition, cases) : 0
        );
    }

    private static float LogRate(Valency valency, string preposition, Gram cases) =>
        MathF.Log((valency.Count(preposition, cases) + UnseenCount) / (valency.Uses + PriorUses));

    private static (int Links, int Clashes) Count(Word word, Gram grams, string preposition, WordProfile?[] spellings)
    {
        var tally = new Tally(spellings);
        if (word.Is(Relation.Agreeing) && grams.Has(Gram.Case))
        {
            tally.Add(word.Head, Gram.Case, grams, static (own, noun) => Agreement.Holds(own, noun));
        }
        else if (word.Is(Relation.Subject) && !word.Has(Relation.Conjunct | Relation.Numeral))
        {
            tally.Add(Finite(word.Head!), Gram.Verb | Gram.Adjs | Gram.Prts, grams, IsSubjectOf);
        }
        else if (word.Is(Relation.Conjunct) && grams.Has(Gram.Case) && preposition.Length == 0)
        {
            tally.Add(word.Head, Gram.Case, grams, static (own, first) => !own.Clashes(first, Gram.Case));
        }
        else if (word.Is(Relation.Conjunct) && grams.Has(Gram.Verb | Gram.Infn) && !word.Has(Relation.Subject))
        {
            tally.Add(word.Head, Gram.Verb | Gram.Infn, grams, AreLikeVerbs);
        }

        foreach (var modifier in grams.Has(Gram.Nominal) ? word.Dependents(Relation.Agreeing) : [])
        {
            tally.Add(modifier, Gram.Modifier, grams, static (noun, other) => Agreement.Holds(other, noun));
        }

        var predicate = word.Is(Relation.Copula | Relation.Auxiliary) ? word.Head! : word;
        if (
            grams.Has(Gram.Verb | Gram.Infn | Gram.Adjs | Gram.Prts)
            && predicate.Dependent(Relation.Subject) is { } subject
            && !subject.Has(Relation.Conjunct | Relation.Numeral)
            && !(grams.Has(Gram.Infn) && word.Has(Relation.Auxiliary))
        )
        {
            tally.Add(subject, Gram.Nomn, grams, static (own, other) => IsSubjectOf(other, own));
        }

        if (Prepositions.Cases(preposition) is var cases and not Gram.None && !word.Has(Relation.Numeral))
        {
            tally.Add(grams.Has(cases));
        }

        return (tally.Links, tally.Clashes);
    }

    private static Word Finite(Word predicate) =>
        predicate.Dependent(Relation.Copula | Relation.Auxiliary) ?? predicate;

    private static bool IsSubjectOf(Gram subject, Gram predicate) =>
        subject.Has(Gram.Nomn) && !predicate.Has(Gram.Infn) && Agreement.HoldsWithSubject(predicate, subject);

    private static bool AreLikeVerbs(Gram a, Gram b) =>
        a.Has(Gram.Infn) == b.Has(Gram.Infn)
        && a.Has(Gram.Past) == b.Has(Gram.Past)
        && !a.Clashes(b, Gram.Number)
        && !a.Clashes(b, Gram.Gender)
        && !a.Clashes(b, Gram.Person);

    private struct Tally(WordProfile?[] spellings)
    {
        public int Links { get; private set; }

        public int Clashes { get; private set; }

        public void Add(bool holds) => (Links, Clashes) = (Links + 1, Clashes + (holds ? 0 : 1));

        /// <summary>A link counts only if the other word has a reading of the kind that could agree.</summary>
        public void Add(Word? other, Gram kind, Gram own, Func<Gram, Gram, bool> agree)
        {
            if (other is null || spellings[other.Index] is not { IsKnown: true } spelling || !spelling.Has(kind))
            {
                return;
            }

            bool holds = false;
            foreach (var reading in spelling.Parses)
            {
                holds |= reading.Has(kind) && agree(own, reading.Grams);
            }

            Add(holds);
        }
    }
}
