using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Words;
using Morphchecker.Words.Sources;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Tools.Words;

/// <summary>The two tests of the Morphchecker paper's section 6: Hunspell alone, and the pipeline over it.</summary>
internal static class PaperTests
{
    public static void Run(Resources resources, DataFolder data, string dictionaries)
    {
        var speller = new SpellerSource(new HunspellSpeller(Path.Combine(dictionaries, "dictionary-ru", "index")));
        Console.WriteLine("errors\tHunspell\tpipeline: correction\tfiltering\tlost with the lemma\twith the form");
        foreach (string part in new[] { "train", "dev" })
        {
            var outcomes = data.Rows($"{part}/nonwords.tsv")
                .FindAll(row => row[2] == "Morphology")
                .ConvertAll(row => Try(resources, speller, Letters.Key(row[0]), Letters.Key(row[1])));
            var lost = outcomes.FindAll(outcome => outcome.IsOffered && !outcome.IsKept);
            object[] figures =
            [
                $"{outcomes.Count} in {part}",
                outcomes.Count(outcome => outcome.IsOffered),
                outcomes.Count(outcome => outcome.IsKept),
                Math.Round(outcomes.Where(outcome => outcome.IsKept).Sum(outcome => outcome.DroppedPerKept)),
                lost.Count(outcome => !outcome.IsLemmaKept),
                lost.Count(outcome => outcome.IsLemmaKept),
            ];
            Console.WriteLine(string.Join('\t', figures));
        }
    }

    private static Outcome Try(Resources resources, SpellerSource speller, string typed, string right)
    {
        var word = new Misspelling(resources, typed, resources.WordModel.Letters, null);
        speller.Propose(word);
        List<Candidate> offered = [.. word.Candidates];
        var kept = new ReconstructionSource(resources, null, ReconstructionSource.ManyLemmas).Correct(word);
        IEnumerable<Lexeme> Lexemes(string key) => resources.Dictionary.Analyze(key).Select(form => form.Lexeme);
        return new Outcome(
            IsOffered: offered.Exists(candidate => candidate.Key == right),
            IsKept: kept.Exists(candidate => candidate.Key == right),
            IsLemmaKept: kept.SelectMany(candidate => Lexemes(candidate.Key)).Intersect(Lexemes(right)).Any(),
            DroppedPerKept: (double)offered.Except(kept).Count() / Math.Max(1, kept.Count)
        );
    }

    private sealed record Outcome(bool IsOffered, bool IsKept, bool IsLemmaKept, double DroppedPerKept);
}
