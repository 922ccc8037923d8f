using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// Puts words in wrong forms: those that the learner corpora show, and those that every course warns of.
/// </summary>
internal sealed class FormErrors(Resources resources, Confusions confusions, ItemCorpus corpus)
{
    /// <summary>How often a wrong form is simply the uninflected one.</summary>
    private const double LeftUninflected = 0.15;

    /// <summary>How often a noun's modifiers follow it into its wrong form.</summary>
    private const double PhraseFollows = 0.55;
    private const double PhraseFollowsPreposition = 0.9;

    /// <summary>How often an error in a place or a counted noun is the typical one.</summary>
    private const double Typical = 0.5;

    /// <summary>How often a noun's other modifiers share a wrong gender.</summary>
    private const double GenderSpreads = 0.5;
    private const double AspectAmongVerbErrors = 0.65;

    /// <summary>How much oftener than their cells the words of a hard construction go wrong.</summary>
    private const double Hard = 1.7;

    /// <summary>How much likelier than the average word this one is to be in a wrong form.</summary>
    public double Proneness(List<Draft> words, Draft word)
    {
        if (word.Right.Reading is not { } reading || word.Form.OtherCells.Length == 0)
        {
            return 0;
        }

        bool hard =
            word.Form.Key.StartsWith("котор", StringComparison.Ordinal)
            || (reading.Has(Gram.Ablt) && word.Is(Relation.Root | Relation.OpenComplement))
            || (reading.Has(Gram.Gent) && word.Is(Relation.Subject))
            || (reading.Has(Gram.Npro) && word.Is(Relation.IndirectObject))
            || (reading.Has(Gram.Noun) && IsCounted(words, word));
        return confusions.Proneness(reading.Cell) * (hard ? Hard : 1);
    }

    public void ChangeForm(List<Draft> words, Draft word, Random random)
    {
        var right = word.Right.Grams;
        Func<Gram, bool> allowed =
            random.Chance(LeftUninflected) ? form => IsUninflected(form, right)
            : !right.Has(Gram.Nominal) || !random.Chance(Typical) ? _ => true
            : IsCounted(words, word) ? form => form.Has(Gram.Nomn | Gram.Gent)
            : IsPlace(words, word) ? form => form.Has(Gram.Accs | Gram.Loct) && !form.Clashes(right, Gram.Number)
            : _ => true;
        if ((Miswrite(word, allowed, random) ?? Miswrite(word, _ => true, random)) is not { } wrong)
        {
            return;
        }

        if (right.Has(Gram.Noun) && random.Chance(PhraseFollows))
        {
            MakeAgree(words, word, wrong);
        }
        else if (word.Is(Relation.Agreeing) && wrong.Clashes(right, Gram.Gender) && random.Chance(GenderSpreads))
        {
            MakeAgree(words, word.Head!, wrong);
        }
    }

    /// <summary>Puts a noun in one of the cases that a wrong preposition takes.</summary>
    public void ChangeCase(List<Draft> words, Draft noun, Gram cases, Random random)
    {
        var right = noun.Right.Grams;
        if (
            Miswrite(noun, form => form.Has(cases) && !form.Clashes(right, Gram.Number), random) is { } wrong
            && random.Chance(PhraseFollowsPreposition)
        )
        {
            MakeAgree(words, noun, wrong);
        }
    }

    /// <summary>Writes a verb's partner in aspect, or the verb with or without -ся.</summary>
    public void ChangeVerb(Draft word, Random random)
    {
        if (word.Right.Reading is not { } verb || !verb.Has(Gram.Verbal) || !word.IsUntouched || verb.Lemma == "быть")
        {
            return;
        }

        bool aspect = random.Chance(AspectAmongVerbErrors);
        var others = aspect ? resources.VerbChoices.OtherAspect(verb) : resources.VerbChoices.OtherVoice(verb);
        var written = others.Select(other => corpus.Profile(other.Word)).FirstOrDefault();
        if (written is { Usage.IsAttested: true } && written != word.Form && VerbChoices.Applies(written))
        {
            word.Item = word.Item with { Word = written };
            word.Form = written;
            word.Verb = aspect ? Remedy.OtherAspect : Remedy.OtherVoice;
        }
    }

    private static bool IsUninflected(Gram form, Gram right) =>
        right.Has(Gram.Verb) ? form.Has(Gram.Infn)
        : right.Has(Gram.Nomn) ? form.Has(Gram.Nomn) && form.Has(Gram.Masc)
        : form.Has(Gram.Nomn) && (form.Has(Gram.Sing) || right.Has(Gram.Plur));

    private static bool IsCounted(List<Draft> words, Draft noun) =>
        words.Exists(word => word.Head == noun && word.Is(Relation.Numeral));

    private static bool IsPlace(List<Draft> words, Draft noun) =>
        words.Exists(word => word.Head == noun && Prepositions.Base(word.Form.Key) is "в" or "на");

    /// <summary>Returns the grammemes of what it wrote, or null when the word has no such other form.</summary>
    private Gram? Miswrite(Draft word, Func<Gram, bool> allowed, Random random)
    {
        if (word.Right.Reading is not { } right || !word.IsUntouched)
        {
            return null;
        }

        var choices = resources.FormChoices.Of(word.Form);
        choices.RemoveAll(choice => choice.From.Lexeme != right.Lexeme || !allowed(choice.To.Grams));
        if (choices.Count == 0)
        {
            return null;
        }

        var wrong = choices[random.Draw(choices.Count, i => confusions.Form(right.Cell, choices[i].To.Cell))].To;
        word.Item = word.Item with { Word = corpus.Profile(wrong.Word) };
        return wrong.Grams;
    }

    private void MakeAgree(List<Draft> words, Draft noun, Gram with)
    {
        const Gram Kept = Gram.PartOfSpeech | Gram.Supr | Gram.Pssv | Gram.Tense;
        foreach (var word in words)
        {
            if (
                word.Head != noun
                || !word.Is(Relation.Agreeing)
                || !word.IsUntouched
                || word.Right.Reading is not { } right
            )
            {
                continue;
            }

            var agreeing = right.Lexeme.Forms.Where(form =>
                ((form.Grams ^ right.Grams) & Kept) == 0
                && !form.Has(Gram.Variant | Gram.Substandard)
                && Agreement.Holds(form.Grams, with)
            );
            if (word.Form.IsKnown && right.Has(Gram.Modifier) && agreeing.Take(1).ToArray() is [var form])
            {
                word.Item = word.Item with { Word = corpus.Profile(form.Word) };
            }
        }
    }
}
