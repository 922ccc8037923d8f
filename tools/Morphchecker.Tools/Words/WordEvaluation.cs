using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Words;

namespace Morphchecker.Tools.Words;

/// <summary>Measures word correction on learners' non-words.</summary>
internal static class WordEvaluation
{
    private static readonly int[] Tops = [1, 5];

    private static readonly (string Name, Origin Enabled)[] Rows =
    [
        ("all", Origin.All),
        ("the speller alone", Origin.Speller),
        ("without the misrules", Origin.All & ~Origin.Misrule),
        ("without the speller", Origin.All & ~Origin.Speller),
        ("without reconstruction", Origin.All & ~(Origin.Reconstruction | Origin.TypoAndEnding)),
        ("without rederivation", Origin.All & ~Origin.Rederivation),
        ("without sound", Origin.All & ~Origin.Sound),
        ("without spacing", Origin.All & ~Origin.Spacing),
    ];

    /// <summary>What each source of candidates adds on the development words: the scores without it.</summary>
    public static void Sources(Resources resources, DataFolder data)
    {
        CrossValidate(resources, data);
        var rows = data.Rows("dev/nonwords.tsv");
        foreach (var (name, enabled) in Rows)
        {
            var user = new UserWords(resources, []);
            var corrector = new WordCorrector(resources, resources.WordModel, user, enabled: enabled);
            Report(name, rows, typed => corrector.Rank(Letters.Key(typed), char.IsUpper(typed[0])).Select(c => c.Key));
        }
    }

    /// <summary>Scores the training words, each by a model that was fitted without it.</summary>
    public static void CrossValidate(Resources resources, DataFolder data)
    {
        Console.WriteLine("sources\tall: first\tin five\tmorphological: first\tin five");
        var heldOut = WordModelTraining.HeldOut(resources, data);
        Report("all, cross-validated on the training words", data.Rows("train/nonwords.tsv"), typed =>
            heldOut.Correct(typed, Verdict.Unknown, null).Select(c => Letters.Key(c.Word))
        );
    }

    private static void Report(string name, List<string[]> rows, Func<string, IEnumerable<string>> suggest)
    {
        var all = rows.ConvertAll(row => (Kind: row[2], Place: suggest(row[0]).ToList().IndexOf(Letters.Key(row[1]))));
        var morphological = all.FindAll(word => word.Kind == "Morphology");
        var shares =
            from words in new[] { all, morphological }
            from top in Tops
            select $"{100.0 * words.Count(word => word.Place >= 0 && word.Place < top) / words.Count:F1}";
        Console.WriteLine(string.Join('\t', shares.Prepend(name)));
    }
}
