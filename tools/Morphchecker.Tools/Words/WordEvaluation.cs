using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Words;
using Morphchecker.Words.Sources;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Tools.Words;

/// <summary>Measures word correction on the development non-words.</summary>
internal static class WordEvaluation
{
    /// <summary>What each source of candidates adds: the scores without it.</summary>
    public static void Sources(Resources resources, DataFolder data)
    {
        var rows = data.Rows("dev/nonwords.tsv");
        CrossValidate(resources, data);
        foreach (
            var (name, enabled) in new[] { ("all", Origin.All), ("the speller alone", Origin.Speller) }.Concat(
                new[]
                {
                    Origin.Speller,
                    Origin.Reconstruction | Origin.TypoAndEnding,
                    Origin.Misrule,
                    Origin.Rederivation,
                    Origin.Sound,
                    Origin.Spacing,
                }.Select(o => ($"without {o}", Origin.All & ~o))
            )
        )
        {
            var corrector = new WordCorrector(
                resources,
                resources.WordModel,
                new UserWords(resources, []),
                enabled: enabled
            );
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
        var ranks = rows.ConvertAll(row =>
            (Kind: row[2], Rank: (uint)suggest(row[0]).ToList().IndexOf(Letters.Key(row[1])))
        );
        var morphological = ranks.FindAll(r => r.Kind == "Morphology");
        Console.WriteLine(
            $"{name}\t{Share(ranks, r => r.Rank < 1)}\t{Share(ranks, r => r.Rank < 5)}\t{Share(morphological, r => r.Rank < 1)}\t{Share(morphological, r => r.Rank < 5)}"
        );
    }

    /// <summary>The two tests of the Morphchecker paper's section 6, for Hunspell alone and for the pipeline over it.</summary>
    public static void PaperTests(Resources resources, DataFolder data, string dictionaries)
    {
        var rows = data.Rows("dev/nonwords.tsv").FindAll(row => row[2] == "Morphology");
        var speller = new SpellerSource(new HunspellSpeller(Path.Combine(dictionaries, "dictionary-ru", "index")));
        (double Speller, double Pipeline, double Filtering) points = default;
        foreach (string[] row in rows)
        {
            var word = new Misspelling(resources, Letters.Key(row[0]), resources.WordModel.Letters, null);
            speller.Propose(word);
            int offered = word.Candidates.Count;
            points.Speller += word.Candidates.Exists(c => c.Key == Letters.Key(row[1])) ? 1 : 0;
            new ReconstructionSource(resources, null).Propose(word);

            // Where no lemma passes the filters, the speller's list stands.
            var kept = word.Candidates.FindAll(c => c.Origins.HasFlag(Origin.Reconstruction)) is [_, ..] rebuilt
                ? rebuilt
                : word.Candidates[..offered];
            if (kept.Exists(c => c.Key == Letters.Key(row[1])))
            {
                points.Pipeline++;
                points.Filtering += (double)word.Candidates.Take(offered).Except(kept).Count() / kept.Count;
            }
        }

        Console.WriteLine($"{rows.Count} morphological errors\tcorrection\tfiltering");
        Console.WriteLine($"Hunspell\t{points.Speller}\t{points.Speller}");
        Console.WriteLine($"the pipeline over Hunspell\t{points.Pipeline}\t{points.Filtering:F0}");
    }

    private static string Share<T>(List<T> items, Func<T, bool> hit) => $"{100.0 * items.Count(hit) / items.Count:F1}";
}
