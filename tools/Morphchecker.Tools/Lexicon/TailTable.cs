using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Tools.Lexicon;

/// <summary>For each run of last letters, the readings that most dictionary words with them have.</summary>
internal sealed class TailTable
{
    private const int MostParadigms = 5;

    public TailTable(OpenCorpora source, List<Entry> entries)
    {
        const Gram Closed =
            Gram.Npro
            | Gram.Numr
            | Gram.Pred
            | Gram.Prep
            | Gram.Conj
            | Gram.Prcl
            | Gram.Intj
            | Gram.Apro
            | Gram.Abbr
            | Gram.Patr
            | Gram.Substandard;
        Gram[] grams = [.. source.Tags.Select(Grams.Parse)];
        var counts = new Dictionary<string, Dictionary<(int Paradigm, int Form), int>>();
        foreach (var entry in entries)
        {
            var form = source.Paradigms[entry.Paradigm][entry.Form];
            if (form.Prefix != 0 || grams[form.Tag].Has(Closed) || entry.Word.Contains('-'))
            {
                continue;
            }

            for (
                int length = Math.Max(1, source.Suffixes[form.Suffix].Length);
                length <= Math.Min(Guesser.LongestTail, entry.Word.Length - 2);
                length++
            )
            {
                string tail = Letters.Fold(entry.Word[^length..]);
                var readings = counts.TryGetValue(tail, out var found) ? found : counts[tail] = [];

                // Names are many and regular, but an unknown word is less often one.
                readings[(entry.Paradigm, entry.Form)] =
                    readings.GetValueOrDefault((entry.Paradigm, entry.Form))
                    + (grams[form.Tag].Has(Gram.Proper) ? 1 : 4);
            }
        }

        foreach (var (tail, readings) in counts)
        {
            var paradigms = readings
                .GroupBy(r => r.Key.Paradigm)
                .Select(g => (Count: g.Max(r => r.Value), Readings: g.Select(r => r.Key).Order()))
                .OrderByDescending(g => g.Count)
                .ToList();
            if (paradigms[0].Count >= 8 * tail.Length)
            {
                Readings[tail] =
                [
                    .. paradigms
                        .Take(MostParadigms)
                        .Where(g => g.Count * 12 >= paradigms[0].Count)
                        .SelectMany(g => g.Readings),
                ];
            }
        }
    }

    public Dictionary<string, (int Paradigm, int Form)[]> Readings { get; } = [];

    /// <summary>The readings for every tail of the word, the longest tail first.</summary>
    public IEnumerable<(int Paradigm, int Form)> Guess(string word) =>
        Enumerable
            .Range(1, Math.Min(Guesser.LongestTail, word.Length - 2))
            .Reverse()
            .SelectMany(length => Readings.GetValueOrDefault(word[^length..]) ?? []);
}
