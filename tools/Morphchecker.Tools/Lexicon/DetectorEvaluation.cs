using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Words;

namespace Morphchecker.Tools.Lexicon;

/// <summary>Counts what the detector flags in right text, and what it accepts among learners' non-words.</summary>
internal static class DetectorEvaluation
{
    public static void Run(Resources resources, DataFolder data)
    {
        var corpus = new NativeCorpus(data);
        Alarms(
            resources,
            "held-out native text",
            NativeCorpus.Sources.Where(s => s.IsModern).SelectMany(corpus.HeldOut)
        );
        Alarms(resources, "mixed prose", data.Lines("native/mixed-prose.txt.xz"));

        var verdicts = data.Rows("train/nonwords.tsv")
            .CountBy(row => resources.WordDetector.Judge(row[0], WordPlace.Alone));
        Console.WriteLine($"learners' non-words: {Tally(verdicts)}");

        var flagged = (
            from pair in ParallelData.Sentences(data)
            let line = string.Join(' ', pair.Source)
            let right = pair.Target.Select(token => Letters.Key(token)).ToHashSet()
            from wrong in resources.WordScanner.Run(line, resources.WordDetector).Wrong
            select (wrong.Verdict, IsKept: right.Contains(Letters.Key(wrong.Token.In(line))))
        ).ToLookup(word => word.IsKept, word => word.Verdict);
        Console.WriteLine(
            $"flagged, and changed by the corrector: {Tally(flagged[false].CountBy(verdict => verdict))}"
        );
        Console.WriteLine($"flagged, and kept by the corrector: {Tally(flagged[true].CountBy(verdict => verdict))}");
    }

    private static void Alarms(Resources resources, string title, IEnumerable<string> lines)
    {
        var scans = lines.Select(line => resources.WordScanner.Run(line, resources.WordDetector)).ToList();
        var verdicts = scans.SelectMany(scan => scan.Wrong).Select(wrong => wrong.Verdict).ToList();
        double rate = 1000.0 * verdicts.Count / scans.Sum(scan => scan.RussianWords);
        Console.WriteLine($"{title}: {rate:F2} alarms per 1,000 words ({Tally(verdicts.CountBy(verdict => verdict))})");
    }

    private static string Tally(IEnumerable<KeyValuePair<Verdict, int>> counts) =>
        string.Join(", ", counts.OrderBy(count => count.Key).Select(count => $"{count.Key} {count.Value}"));
}
