using Morphchecker.Lexicon;

namespace Morphchecker.Tools.Data;

/// <summary>A token of a CoNLL-U file, with its tag in OpenCorpora's terms.</summary>
/// <param name="Form">The word.</param>
/// <param name="Classes">The parts of speech that the treebank's one may stand for.</param>
/// <param name="Features">Case, number, gender, person and tense.</param>
internal sealed record TreebankToken(string Form, Gram Classes, Gram Features)
{
    /// <summary>As CoNLL-U numbers it: from 1, with 0 for the root. Null when the file has no trees.</summary>
    public int? Head { get; init; }

    public string Relation { get; init; } = "";

    public bool Admits(Parse parse) =>
        parse.Has(Classes)
        && !parse.Grams.Clashes(Features, Gram.Case)
        && !parse.Grams.Clashes(Features, Gram.Number)
        && (
            parse.Has(Gram.Nominal)
            || !(parse.Grams.Clashes(Features, Gram.Gender) || parse.Grams.Clashes(Features, Gram.Person))
        )
        && (!parse.Has(Gram.Verb) || parse.Has(Gram.Impr) == Features.Has(Gram.Impr));
}

/// <summary>Reads treebanks in the UD and MorphoRuEval tag sets.</summary>
internal static class Treebank
{
    /// <summary>For measuring only.</summary>
    public static readonly string[] TestParts = ["ru_gsd-ud-test", "ru_taiga-ud-test", "ru_poetry-ud-test"];

    public static IEnumerable<TreebankToken[]> Read(DataFolder data, string name)
    {
        var sentence = new List<TreebankToken>();
        foreach (
            string[] fields in data.Lines($"treebanks/{name}.conllu.xz")
                .Append("")
                .Where(line => !line.StartsWith('#'))
                .Select(line => line.Split('\t'))
        )
        {
            if (fields.Length > 5 && fields[0].All(char.IsDigit))
            {
                var features = fields[5].Split('|').Aggregate(Gram.None, (all, feature) => all | Feature(feature));
                var token = new TreebankToken(fields[1], Classes(fields[3], fields[5]), features);
                bool attached = int.TryParse(fields.ElementAtOrDefault(6), out int head);
                sentence.Add(attached ? token with { Head = head, Relation = string.Intern(fields[7]) } : token);
            }
            else if (fields.Length == 1 && sentence.Count > 0)
            {
                yield return [.. sentence];
                sentence.Clear();
            }
        }
    }

    private static Gram Classes(string pos, string features)
    {
        bool Has(string feature) => features.Contains(feature, StringComparison.Ordinal);
        return pos switch
        {
            "NOUN" or "PROPN" => Gram.Noun,
            "ADJ" => Has("Degree=Cmp") ? Gram.Comp
            : Has("Variant=Short") ? Gram.Adjs | Gram.Prts | Gram.Pred
            : Gram.Modifier,
            "VERB" or "AUX" => Has("=Inf") ? Gram.Infn
            : Has("=Conv") ? Gram.Grnd
            : Has("=Part")
                ? Has("Short") ? Gram.Prts
                    : Gram.Prtf
            : Has("Number") ? Gram.Verb
            : Gram.Pred | Gram.Prcl,
            "PRON" => Gram.Npro | Gram.Adjf,
            "DET" => Gram.Adjf,
            "NUM" => Gram.Numr | Gram.Adjf,
            "ADV" => Gram.Advb | Gram.Pred | Gram.Comp,
            "ADP" => Gram.Prep,
            "CONJ" or "CCONJ" or "SCONJ" => Gram.Conj,
            "PART" => Gram.Prcl,
            "INTJ" => Gram.Intj,
            _ => Gram.None,
        };
    }

    private static Gram Feature(string feature) =>
        feature switch
        {
            "Case=Nom" => Gram.Nomn,
            "Case=Gen" or "Case=Par" => Gram.Gent,
            "Case=Dat" => Gram.Datv,
            "Case=Acc" => Gram.Accs,
            "Case=Ins" => Gram.Ablt,
            "Case=Loc" => Gram.Loct,
            "Number=Sing" => Gram.Sing,
            "Number=Plur" => Gram.Plur,
            "Gender=Masc" => Gram.Masc,
            "Gender=Fem" => Gram.Femn,
            "Gender=Neut" => Gram.Neut,
            "Person=1" => Gram.Per1,
            "Person=2" => Gram.Per2,
            "Person=3" => Gram.Per3,
            "Mood=Imp" => Gram.Impr,
            _ => Gram.None,
        };
}
