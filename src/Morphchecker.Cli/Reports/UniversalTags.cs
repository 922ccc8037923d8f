using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Cli.Reports;

/// <summary>The lexicon's tags in the terms of Universal Dependencies.</summary>
internal static class UniversalTags
{
    public const string Punctuation = "PUNCT";

    /// <summary>
    /// In the alphabetical order that CoNLL-U asks for. Of a feature's values, the first that fits stands.
    /// </summary>
    private static readonly (Gram Grams, string Name, string Value)[] Values =
    [
        (Gram.Anim, "Animacy", "Anim"),
        (Gram.Inan, "Animacy", "Inan"),
        (Gram.Perf, "Aspect", "Perf"),
        (Gram.Impf, "Aspect", "Imp"),
        (Gram.Nomn, "Case", "Nom"),
        (Gram.Gent, "Case", "Gen"),
        (Gram.Datv, "Case", "Dat"),
        (Gram.Accs, "Case", "Acc"),
        (Gram.Ablt, "Case", "Ins"),
        (Gram.Loct, "Case", "Loc"),
        (Gram.Voct, "Case", "Voc"),
        (Gram.Comp, "Degree", "Cmp"),
        (Gram.Supr, "Degree", "Sup"),
        (Gram.Masc, "Gender", "Masc"),
        (Gram.Femn, "Gender", "Fem"),
        (Gram.Neut, "Gender", "Neut"),
        (Gram.Impr, "Mood", "Imp"),
        (Gram.Verb, "Mood", "Ind"),
        (Gram.Sing, "Number", "Sing"),
        (Gram.Plur, "Number", "Plur"),
        (Gram.Per1, "Person", "1"),
        (Gram.Per2, "Person", "2"),
        (Gram.Per3, "Person", "3"),
        (Gram.Past, "Tense", "Past"),
        (Gram.Pres, "Tense", "Pres"),
        (Gram.Futr, "Tense", "Fut"),
        (Gram.Adjs | Gram.Prts, "Variant", "Short"),
        (Gram.Verb, "VerbForm", "Fin"),
        (Gram.Infn, "VerbForm", "Inf"),
        (Gram.Prtf | Gram.Prts, "VerbForm", "Part"),
        (Gram.Grnd, "VerbForm", "Conv"),
        (Gram.Pssv, "Voice", "Pass"),
    ];

    public static IEnumerable<string> Features(Gram grams) =>
        Values
            .Where(value => grams.Has(value.Grams))
            .DistinctBy(value => value.Name)
            .Select(value => $"{value.Name}={value.Value}");

    public static string Lemma(Word word) =>
        word.Reading is not { } reading ? word.Text
        : reading.Has(Gram.Proper) ? Capitals.Copy(word.Text, reading.Lemma)
        : reading.Lemma;

    public static string PartOfSpeech(Word word) =>
        word.PartOfSpeech switch
        {
            Gram.None when word.IsMark => word.Is(Relation.Punctuation) ? Punctuation : "SYM",
            Gram.None when word.IsNumber => word.Is(Relation.Adjective) ? "ADJ" : "NUM",
            _ when word.Is(Relation.Copula | Relation.Auxiliary) => "AUX",
            Gram.Noun => word.Is(Gram.Proper) ? "PROPN" : "NOUN",
            Gram.Adjf when word.Is(Gram.Apro) => word.Is(Relation.Agreeing) ? "DET" : "PRON",
            Gram.Comp when word.Is(Relation.Adverb) => "ADV",
            Gram.Adjf or Gram.Adjs or Gram.Comp => "ADJ",
            Gram.Verb or Gram.Infn or Gram.Prtf or Gram.Prts or Gram.Grnd or Gram.Pred => "VERB",
            Gram.Numr => "NUM",
            Gram.Advb => "ADV",
            Gram.Npro => "PRON",
            Gram.Prep => "ADP",
            Gram.Conj when word.Is(Relation.Coordinator) => "CCONJ",
            Gram.Conj => word.Is(Relation.Adverb | Relation.Parataxis) ? "ADV" : "SCONJ",
            Gram.Prcl => "PART",
            Gram.Intj => "INTJ",
            _ => "X",
        };
}
