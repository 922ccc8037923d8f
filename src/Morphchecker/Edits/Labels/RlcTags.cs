using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Edits.Labels;

/// <summary>An analysis in the tags of the Russian Learner Corpus, by its guidelines.</summary>
internal static class RlcTags
{
    /// <summary>A word with more letters wrong than this is badly distorted.</summary>
    private const int MostOrthoSlips = 5;

    public static string[] Of(Analysis analysis, EditSpan span) =>
        [.. analysis.Changes.Select(change => Of(change, span, analysis)).Distinct()];

    private static string Of(Change change, EditSpan span, Analysis analysis)
    {
        var (category, wordClass) = change;
        bool agrees = analysis.Link?.Agrees ?? wordClass.Has(Gram.Adjf);
        return category switch
        {
            Category.Punctuation => "Punct",
            Category.Space => "Space",
            Category.Hyphen => "Hyphen",
            Category.Capital => "Ortho",
            Category.Spelling => OfSpelling(analysis.Fault),
            Category.NonWordMorphology => analysis.Fault?.IsInflection == false ? "Morph" : "Infl",
            Category.Foreign => "CS",
            Category.WordOrder => "WO",
            Category.Case => agrees ? "AgrCase" : "Gov",
            Category.Number => wordClass == Gram.Noun && !agrees ? "Num" : "AgrNum",
            Category.Gender => wordClass == Gram.Noun ? "Gender" : "AgrGender",
            Category.Person or Category.Infinitive => "AgrPers",
            Category.Tense => "Tense",
            Category.Mood => "Mode",
            Category.ShortForm => "Brev",
            Category.Degree => "Com",
            Category.Aspect or Category.Direction => "Asp",
            Category.Reflexive => "Refl",
            Category.Voice => "Passive",
            Category.OtherForm when wordClass.Has(Gram.Npro) => "Ref",
            Category.OtherForm => wordClass == Gram.Verb ? "Morph" : "Infl",
            Category.Word => OfWord(wordClass, analysis.Lemmas, missing: span.Removed == 0),
            Category.Phrase => "Constr",
            _ => "Lex",
        };
    }

    private static string OfSpelling(Fault? fault) =>
        fault switch
        {
            { Kind: FaultKind.LookAlike } => "Graph",
            { } slips when Text.EditDistance.DamerauLevenshtein(slips.Typed, slips.Right) > MostOrthoSlips =>
                "Misspell",
            _ => "Ortho",
        };

    private static string OfWord(Gram wordClass, string[] lemmas, bool missing) =>
        lemmas switch
        {
            [var from, var to] when from != to && Prepositions.Base(from) == Prepositions.Base(to) => "Infl",
            _ when wordClass == Gram.Prep => "Prep",
            _ when wordClass == Gram.Conj => "Conj",
            _ when wordClass.Has(Gram.Npro) => "Ref",
            ["бы"] => "Mode",
            ["быть"] => "Aux",
            _ when missing && wordClass is Gram.Prcl or Gram.Verb or Gram.Noun => "Constr",
            _ => "Lex",
        };
}
