using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Edits.Labels;

/// <summary>Shows an <see cref="Analysis"/> in the labels of each scheme.</summary>
internal static class Schemes
{
    public static string Label(Analysis analysis, EditSpan span, LabelScheme scheme)
    {
        var (category, wordClass) = analysis.Categories[0];
        string All(Func<Category, Gram, string> label, bool reversed = false) =>
            string.Join(
                ',',
                (reversed ? Enumerable.Reverse(analysis.Categories) : analysis.Categories)
                    .Select(c => label(c.Category, c.Class))
                    .Distinct()
            );
        return scheme switch
        {
            LabelScheme.Morph => analysis.Fault?.Type.ToString() ?? "None",
            _ when category == Category.Unchanged => "UNK",
            LabelScheme.Errant => (
                span.Removed == 0 ? "M:"
                : span.Added == 0 ? "U:"
                : "R:"
            ) + Errant(category, wordClass, analysis),

            // A needless word with a meaning of its own is a fault of wording too: a repetition or a pleonasm.
            LabelScheme.Rulec => All((c, w) => Rulec(c, w, span)) is var labels
            && span.Added == 0
            && labels is "Delete" or "Adverb"
                ? labels + ",Lexical"
                : labels,
            _ => All((c, w) => Rlc(c, w, span, analysis), IsFiledAsSecond(analysis)),
        };
    }

    private static string Errant(Category category, Gram wordClass, Analysis analysis)
    {
        string name = wordClass switch
        {
            _ when wordClass.Has(Gram.Npro) => "PRON",
            Gram.Noun => "NOUN",
            Gram.Adjf => "ADJ",
            Gram.Verb => "VERB",
            Gram.Advb => "ADV",
            Gram.Prep => "PREP",
            Gram.Conj => "CONJ",
            Gram.Prcl => "PART",
            Gram.Numr => "NUM",
            _ => "OTHER",
        };
        return category switch
        {
            Category.Punctuation => "PUNCT",
            Category.Capital or Category.Space or Category.Hyphen => "ORTH",
            Category.Spelling => "SPELL",
            Category.NonWordMorphology => analysis.Fault?.IsInflection == true && name != "OTHER"
                ? name + ":INFL"
                : "MORPH",
            Category.Derivation => "MORPH",
            Category.WordOrder => "WO",
            Category.Word or Category.Phrase or Category.Foreign or Category.Direction => name,
            Category.Number or Category.Gender or Category.Person when wordClass == Gram.Verb => "VERB:SVA",
            Category.Case => name + ":CASE",
            Category.Number => name + ":NUM",
            Category.Gender => name + ":GEN",
            Category.Tense => "VERB:TENSE",
            Category.Aspect => "VERB:ASPECT",
            Category.Voice => "VERB:VOICE",
            _ => name + ":FORM",
        };
    }

    private static string Rulec(Category category, Gram wordClass, EditSpan span)
    {
        string? closed = wordClass switch
        {
            _ when wordClass.Has(Gram.Npro) => "Pronoun",
            Gram.Prep => "Preposition",
            Gram.Conj => "Conjunction",
            Gram.Prcl => "Particle",
            Gram.Advb => "Adverb",
            Gram.Numr => "Numeral",
            _ => null,
        };

        // A pronoun that declines as an adjective agrees as one.
        string name =
            wordClass == Gram.Noun ? "Noun"
            : wordClass == Gram.Verb ? "Verb"
            : "Adj";
        return category switch
        {
            Category.Punctuation => "Punctuation",
            Category.Capital or Category.Space or Category.Hyphen or Category.Spelling => "Spelling",
            Category.NonWordMorphology or Category.Derivation => "Morphology",
            Category.Word when closed is not null => closed,
            Category.Word or Category.Phrase when span.Removed == 0 || span.Added == 0 => span.Removed == 0
                ? "Insert"
                : "Delete",
            Category.Direction => "Lexical",
            Category.Word or Category.Foreign => "Lexical",
            Category.Phrase or Category.WordOrder => "Replace",
            _ when closed is not null && !wordClass.Has(Gram.Adjf) => closed,
            Category.Number or Category.Gender or Category.Person when name == "Verb" => "Verb:Agreement",
            Category.Case or Category.Number or Category.Gender when name != "Verb" => $"{name}:{category}",
            Category.Aspect or Category.Tense or Category.Voice or Category.Infinitive => $"Verb:{category}",
            _ => name + ":Other",
        };
    }

    // The corpus files an ending that Russian lacks under Ortho, and a rewording under Lex.
    private static bool IsFiledAsSecond(Analysis analysis) =>
        analysis.Categories switch
        {
            [(Category.NonWordMorphology, _), (Category.Spelling, _)] => analysis.Fault
                is { Kind: FaultKind.PseudoAffix },
            [(Category.Phrase, _), (Category.Word, Gram.None)]
            or [(Category.Case, not Gram.Noun), (Category.Gender, _)]
            or [(Category.Number, Gram.Verb), (Category.Person, _)] => true,
            _ => false,
        };

    private static string Rlc(Category category, Gram wordClass, EditSpan span, Analysis analysis) =>
        category switch
        {
            Category.Punctuation => "Punct",
            Category.Space => "Space",
            Category.Hyphen => "Hyphen",
            Category.Capital => "Ortho",
            Category.Spelling => analysis.Fault is not { } fault ? "Ortho"
            : fault.Kind == FaultKind.LookAlike ? "Graph"
            : Text.EditDistance.DamerauLevenshtein(fault.Typed, fault.Right) > 5 ? "Misspell"
            : "Ortho",
            Category.NonWordMorphology => analysis.Fault?.IsInflection == false ? "Morph" : "Infl",
            Category.Foreign => "CS",
            Category.WordOrder => "WO",
            Category.Case => wordClass.Has(Gram.Adjf) || analysis.FollowsModifier ? "AgrCase" : "Gov",
            Category.Number => wordClass == Gram.Noun && !analysis.FollowsModifier ? "Num" : "AgrNum",
            Category.Gender => wordClass == Gram.Noun ? "Gender" : "AgrGender",
            Category.Person => "AgrPers",
            Category.Tense => analysis.Lemmas is ["быть"] ? "Aux" : "Tense",
            Category.Mood => "Mode",
            Category.ShortForm => "Brev",
            Category.Degree => "Com",
            Category.Aspect or Category.Direction => "Asp",
            Category.Voice => analysis.Reason.EndsWith("-ся", StringComparison.Ordinal) ? "Refl" : "Passive",
            Category.Infinitive => "AgrPers",
            Category.OtherForm => wordClass.Has(Gram.Npro) ? "Ref"
            : wordClass == Gram.Verb ? "Morph"
            : "Infl",
            Category.Word
                when analysis.Lemmas is [var from, var to]
                    && from != to
                    && Prepositions.Base(from) == Prepositions.Base(to) => "Infl",
            Category.Word when analysis.Lemmas.Intersect(["тоже", "также"]).Any() => "Lex",
            Category.Word when wordClass.Has(Gram.Npro | Gram.Prep | Gram.Conj) => wordClass == Gram.Prep ? "Prep"
            : wordClass == Gram.Conj ? "Conj"
            : "Ref",
            Category.Word when analysis.Lemmas is ["бы"] or ["быть"] => analysis.Lemmas[0] == "бы" ? "Mode" : "Aux",
            Category.Phrase => "Constr",
            Category.Word when span.Removed == 0 && wordClass is Gram.Prcl or Gram.Verb or Gram.Noun => "Constr",
            _ => "Lex",
        };
}
