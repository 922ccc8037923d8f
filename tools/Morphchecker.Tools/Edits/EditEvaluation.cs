using Morphchecker.Edits;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Tools.Edits;

/// <summary>Measures the two rules that replace Rozovskaya's, and the aspect pairs.</summary>
internal static class EditEvaluation
{
    public static void Run(Resources resources, DataFolder data)
    {
        var nonWords = data.Rows("dev/nonwords.tsv")
            .FindAll(row => row[2] != "-")
            .ConvertAll(row => (From: row[0], To: row[1], Label: row[2]));
        Report("non-words, the paper's rule: always Spelling", nonWords, (_, _) => "Spelling");
        Report("non-words, the diagnosis", nonWords, (from, to) => resources.Diagnoser.Find(from, to).Type.ToString());

        // GERA's training part is used too: nothing is fitted to it, and the development part has few such edits.
        var annotator = new Annotator(new AnnotatorOptions { Scheme = LabelScheme.Rulec });
        var words = ((string[])["train/gera.m2", "dev/gera.m2"])
            .SelectMany(name => M2.Read(data.Lines(name), name))
            .SelectMany(s =>
                s.Edits.Where(e => e.Type is "L:MORPH" or "L:REP" && e.End == e.Start + 1 && e.Words.Length == 1)
                    .Select(e =>
                        (From: s.Tokens[e.Start], To: e.Correction, Label: e.Type == "L:REP" ? "Lexical" : "Morphology")
                    )
            )
            .ToList();
        Report("words, the paper's rule: a shared start or end", words, (from, to) =>
            SharesHalf(Letters.Key(from), Letters.Key(to)) ? "Morphology" : "Lexical"
        );
        Report("words, roots and allomorphs", words, (from, to) =>
            annotator.Classify(from, to).Label.Split(',').Intersect(["Morphology", "Verb:Aspect", "Verb:Voice"]).Any()
                ? "Morphology"
                : "Lexical"
        );

        var suffixal = data.Rows("verbs/aspect-pairs.tsv")
            .Select(row => (Letters.Key(row[0]), Letters.Key(row[1])))
            .ToHashSet();
        var common = data.Rows("verbs/government.tsv")
            .Skip(1)
            .Where(row => row.Length > 3 && row[2] != "" && row[3] != "")
            .SelectMany(row =>
                row[3]
                    .Split([',', '/', ' '], StringSplitOptions.RemoveEmptyEntries)
                    .Select(perfective => (Letters.Key(row[2]), Letters.Key(perfective)))
            )
            .ToHashSet();
        ReportPairs(resources, "aspect-pairs.tsv", suffixal, [.. suffixal, .. common]);
        ReportPairs(resources, "government.tsv", common, [.. suffixal, .. common]);
    }

    // Algorithm 1: at least four letters, and more than half of the shorter word.
    private static bool SharesHalf(string a, string b) =>
        1 + (Math.Min(a.Length, b.Length) / 2) is >= 4 and var half
        && (a[..half] == b[..half] || a[^half..] == b[^half..]);

    private static void Report(
        string name,
        List<(string From, string To, string Label)> cases,
        Func<string, string, string> classify
    )
    {
        var recalls = cases
            .GroupBy(c => c.Label)
            .OrderBy(g => g.Key, StringComparer.Ordinal)
            .Select(g =>
                (g.Key, Count: g.Count(), Recall: 100.0 * g.Count(c => classify(c.From, c.To) == g.Key) / g.Count())
            )
            .ToList();
        var each = recalls.Select(label => $"{label.Key} {label.Recall:F1}% of {label.Count}");
        Console.WriteLine($"{name}: {string.Join(", ", each)}, mean {recalls.Average(label => label.Recall):F1}%");
    }

    private static void ReportPairs(
        Resources resources,
        string name,
        HashSet<(string Imperfective, string Perfective)> listed,
        HashSet<(string, string)> all
    )
    {
        var known = listed
            .Where(pair =>
                resources.AspectPairs.Verb(pair.Imperfective) is not null
                && resources.AspectPairs.Verb(pair.Perfective) is not null
            )
            .ToList();
        var derived = known
            .Select(pair => pair.Imperfective)
            .Distinct()
            .SelectMany(verb =>
                resources
                    .AspectPairs.Of(verb)
                    .Where(other => resources.AspectPairs.Verb(other)!.Value.Lemma.Has(Gram.Perf))
                    .Select(other => (verb, other))
            )
            .ToList();
        int found = known.Count(pair => resources.AspectPairs.ArePartners(pair.Imperfective, pair.Perfective));
        double precision = 100.0 * derived.Count(all.Contains) / derived.Count;
        double recall = 100.0 * found / known.Count;
        Console.WriteLine(
            $"{name}, {known.Count} pairs of known verbs: precision {precision:F1}%, recall {recall:F1}%"
        );
    }
}
