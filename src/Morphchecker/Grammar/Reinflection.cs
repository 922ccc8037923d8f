using System.Numerics;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar;

/// <summary>Puts a word into another form, and takes along the words that agree with it.</summary>
internal static class Reinflection
{
    /// <summary>What tells a participle or a superlative from the other forms of its lexeme.</summary>
    private const Gram Kind = Gram.PartOfSpeech | Gram.Supr | Gram.Pssv | Gram.Tense;

    private const Gram Unusual = Gram.Variant | Gram.SecondCase | Gram.Abbr;

    private static readonly Gram[] Categories =
    [
        Gram.PartOfSpeech,
        Gram.Case,
        Gram.Number,
        Gram.Gender,
        Gram.Person,
        Gram.Tense | Gram.Impr,
        Gram.Animacy,
    ];

    public static Change[] Of(Word word, Gram wanted) =>
        word.Reading is { } reading && Nearest(reading, grams => HasAll(grams, wanted)) is { } form
            ? WithModifiers(word, form)
            : [];

    /// <summary>The word in a form, and then each modifier that would no longer agree with it.</summary>
    public static Change[] WithModifiers(Word noun, Parse form)
    {
        var main = new Change(ChangeKind.Replace, noun.Index, form.Word) { Form = form };

        // After два and пять a modifier does not simply follow its noun.
        if (!form.Has(Gram.Nominal) || !noun.Has(Relation.Agreeing) || noun.Has(Relation.Numeral))
        {
            return [main];
        }

        List<Change> changes = [main];
        foreach (var modifier in noun.Phrase)
        {
            if (
                modifier != noun
                && modifier.Reading is { } reading
                && reading.Has(Gram.Modifier)
                && !reading.Has(Gram.Fixd)
                && !Array.Exists(modifier.Readings, own => own.Lexeme == reading.Lexeme && Agrees(own, form))
                && Agreeing(reading, form.Grams) is { } agreeing
            )
            {
                changes.Add(new Change(ChangeKind.Replace, modifier.Index, agreeing.Word) { Form = agreeing });
            }
        }

        return [.. changes];
    }

    /// <summary>The form of a modifier that goes with a noun.</summary>
    public static Parse? Agreeing(Parse modifier, Gram noun) =>
        Nearest(modifier, grams => ((grams ^ modifier.Grams) & Kind) == 0 && Agreement.Holds(grams, noun));

    private static bool Agrees(Parse modifier, Parse noun) =>
        modifier.Has(Gram.Modifier) && Agreement.Holds(modifier.Grams, noun.Grams);

    private static bool HasAll(Gram grams, Gram wanted) =>
        Array.TrueForAll(Categories, category => !wanted.Has(category) || grams.Has(wanted & category));

    // Of the forms that will do, the usual one that differs least from what was written.
    private static Parse? Nearest(Parse from, Func<Gram, bool> fits)
    {
        const int UnusualCost = 8;
        (Parse? Form, int Distance) best = (null, int.MaxValue);
        foreach (var form in from.Lexeme.Forms)
        {
            if (!form.Has(Gram.Substandard) && fits(form.Grams))
            {
                int distance = BitOperations.PopCount((ulong)(form.Grams ^ from.Grams));
                distance += form.Has(Unusual) ? UnusualCost : 0;
                best = distance < best.Distance ? (form, distance) : best;
            }
        }

        return best.Form;
    }
}
