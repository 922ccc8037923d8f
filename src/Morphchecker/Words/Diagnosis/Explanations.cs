using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Text;
using Morphchecker.Words.Spelling;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Reads from a <see cref="Fault"/> what a learner should be told.</summary>
internal static class Explanations
{
    /// <summary>What a word may add to its stem in the dictionary form.</summary>
    private static readonly string[] LemmaEnds =
    [
        "",
        "а",
        "я",
        "о",
        "е",
        "ь",
        "й",
        "ия",
        "ика",
        "ый",
        "ий",
        "ой",
        "ть",
        "ать",
        "ить",
        "еть",
    ];

    public static string Of(Fault fault, string right, Language language) => fault.Explain(right).In(language);

    public static string Unknown(Language language) => new Message("words.unknown").In(language);

    /// <summary>For a correction too unlikely to be explained as if it were sure.</summary>
    public static string Guess(string right, Language language) => Guess(right).In(language);

    public static Message Guess(string right) => new("words.guess", ("word", right));

    /// <param name="fault">What went wrong.</param>
    /// <param name="right">The correction, as it is to be written.</param>
    public static Explanation Of(Fault fault, string right) =>
        fault switch
        {
            { IsOtherForm: true, Misbuilding: { } way } when way.Form.Parse.Lexeme != fault.Reading?.Lexeme =>
                way.Explain(),
            { IsOtherForm: true, Reading: { } form, Pair: { } pair } => OfOtherForm(fault, form, pair),
            { Misbuilding: { HasTypo: true } way, Pair: { } pair } => WithTypo(way, pair, right),
            { Misbuilding: { } way } => way.Explain(),
            { Derivation: { } misrule, Reading: { } form, Pair: { } pair } => OfDerivation(misrule, fault, form, pair),
            _ => SpellingRules.Explain(fault, right),
        };

    // The learner's ending says nothing of this form, so only the form is named.
    private static Explanation OfOtherForm(Fault fault, Parse form, WordPair pair)
    {
        var forms = Array.FindAll(pair.Resources.Dictionary.Analyze(pair.Right), other => other.Lexeme == form.Lexeme);
        var rule = new Message(
            form.Has(Gram.Case) ? "words.other-case" : "words.other-form",
            ("lemma", ModelWords.LemmaOf(form)),
            ("word", ModelWords.Shown(form)),
            ("form", pair.Resources.ModelWords.NameOf(forms.Length > 0 ? forms : [form]))
        );
        string topic =
            fault.Derivation is not null ? Topic.Derivation
            : form.Has(Gram.Noun) ? Topic.NounDeclension
            : form.Has(Gram.Modifier) ? Topic.HardSoftAdjective
            : form.Has(Gram.Case) ? Topic.PronounNumeral
            : Topic.ConjugationClass;
        return new Explanation(rule, fault.Misbuilding?.Explain().Topics ?? [topic]);
    }

    private static Explanation WithTypo(Misbuilding way, WordPair pair, string right)
    {
        // A typo in letters that the right word lacks needs no rule.
        int place = pair.Typed.AsSpan().CommonPrefixLength(way.Built.Word);
        if (place >= way.Built.Word.AsSpan().CommonPrefixLength(pair.Right))
        {
            return way.Explain();
        }

        int tail = way.Built.Word.Length - place - 1;
        string misspelled = string.Concat(
            pair.Typed.AsSpan(..^Math.Min(tail, pair.Typed.Length)),
            pair.Right.AsSpan(place + 1)
        );
        var typo = SpellingFaults.Find(misspelled, pair.Right, way.Readings) with
        {
            Pair = pair with { Typed = misspelled },
        };
        return way.Explain().Then(SpellingRules.Explain(typo, right));
    }

    private static Explanation OfDerivation(DerivationMisrule misrule, Fault fault, Parse form, WordPair pair)
    {
        string? origin = misrule.MessageKeyWithBase is null ? null : BaseOf(pair, form, fault.Start);
        var rule = new Message(
            origin is null ? misrule.MessageKey : misrule.MessageKeyWithBase!,
            ("lemma", ModelWords.LemmaOf(form)),
            ("typed", fault.Typed),
            ("right", fault.Right),
            ("base", origin)
        );
        return fault.IsInflection
            ? new Explanation(rule, Topic.ConsonantMutation, Topic.Derivation)
            : new Explanation(rule, Topic.Derivation);
    }

    // The commonest word of the same root whose stem is all that stands before the suffix.
    private static string? BaseOf(WordPair pair, Parse form, int suffixStart)
    {
        var (frequencies, roots) = (pair.Resources.Frequencies, pair.Resources.RootIndex);
        string own = Letters.Fold(form.Lemma);
        string stem = pair.Right[..Math.Min(suffixStart, pair.Right.Length)];
        string? best = null;
        float least = Usage.UnseenCost;
        foreach (string end in stem.Length > 2 ? LemmaEnds : [])
        {
            string lemma = stem + end;
            float cost = frequencies.LemmaCost(lemma);
            if (cost < least && lemma.Length < own.Length && roots.RootsOf(lemma).SequenceEqual(roots.RootsOf(own)))
            {
                (best, least) = (lemma, cost);
            }
        }

        return
            best is not null
            && pair.Resources.Dictionary.Analyze(best) is [var reading, ..]
            && (!reading.Has(Gram.Proper) || own is [.., 'с', 'к', 'и', 'й'])
            ? ModelWords.Shown(reading)
            : null;
    }
}
