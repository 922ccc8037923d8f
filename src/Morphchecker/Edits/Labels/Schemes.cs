using Morphchecker.Lexicon;

namespace Morphchecker.Edits.Labels;

/// <summary>Shows an <see cref="Analysis"/> in the labels of ERRANT and of RULEC.</summary>
internal static class Schemes
{
    public static string Errant(Analysis analysis, EditSpan span)
    {
        string operation = span switch
        {
            { Removed: 0 } => "M",
            { Added: 0 } => "U",
            _ => "R",
        };
        return $"{operation}:{ErrantCategory(analysis)}";
    }

    public static string Rulec(Analysis analysis, EditSpan span)
    {
        string labels = string.Join(',', analysis.Changes.Select(change => Rulec(change, span)).Distinct());

        // A needless word with a meaning of its own is a fault of wording too: a repetition or a pleonasm.
        return span.Added == 0 && labels is "Delete" or "Adverb" ? labels + ",Lexical" : labels;
    }

    private static string ErrantCategory(Analysis analysis)
    {
        var (category, wordClass) = analysis.Main;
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
            Category.Voice or Category.Reflexive => "VERB:VOICE",
            _ => name + ":FORM",
        };
    }

    private static string Rulec(Change change, EditSpan span)
    {
        var (category, wordClass) = change;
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
            Category.Word or Category.Phrase when span.Removed == 0 => "Insert",
            Category.Word or Category.Phrase when span.Added == 0 => "Delete",
            Category.Word or Category.Foreign or Category.Direction => "Lexical",
            Category.Phrase or Category.WordOrder => "Replace",
            _ when closed is not null && !wordClass.Has(Gram.Adjf) => closed,
            Category.Number or Category.Gender or Category.Person when name == "Verb" => "Verb:Agreement",
            Category.Case or Category.Number or Category.Gender when name != "Verb" => $"{name}:{category}",
            Category.Voice or Category.Reflexive => "Verb:Voice",
            Category.Aspect or Category.Tense or Category.Infinitive => $"Verb:{category}",
            _ => name + ":Other",
        };
    }
}
