using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Lexicon;

/// <summary>Writes what <see cref="Frequencies"/> reads.</summary>
internal static class FrequencyCompiler
{
    // The share of a form's count that is taken from its lexeme, so that unseen forms of common words can be suggested.
    private const double Smoothing = 0.15;
    private const double LeastCount = 0.12;

    public static void Write(
        Resources resources,
        Dictionary<string, List<Entry>> words,
        Dictionary<string, WordCount> counts,
        FormStatistics statistics,
        byte[] lemmaForms,
        HashSet<string> newSpellings,
        IEnumerable<string> hunspellForms
    )
    {
        double total = counts.Values.Sum(c => c.Weighted);
        int Level(double count) => Math.Max(1, (int)Math.Round(-Math.Log(count / total) / Usage.CostStep));
        int Flags(WordCount count) =>
            Usage.AttestedBit
            | (count.IsName ? Usage.CapitalBit : 0)
            | (count.Capitalised >= 5 && count.Capitalised > 30 * count.Lower ? Usage.AlwaysCapitalBit : 0);

        var forms = new Dictionary<string, int>();
        foreach (var (word, entries) in words)
        {
            var standard = entries.FindAll(e => !statistics.GramsOf(e).Has(Gram.Substandard));
            var count = counts.GetValueOrDefault(word);
            double smoothed =
                ((1 - Smoothing) * (count?.Weighted ?? 0)) + (Smoothing * standard.Sum(statistics.Expected));
            if (standard.Count > 0 && smoothed >= LeastCount)
            {
                int name =
                    standard.TrueForAll(e => statistics.GramsOf(e).Has(Gram.Proper)) && (count?.Lower ?? 0) == 0
                        ? Usage.CapitalBit
                        : 0;
                forms[word] = Level(smoothed) | name | (count is null ? 0 : Flags(count));
            }
        }

        foreach (string word in newSpellings.Where(w => !words.ContainsKey(w)))
        {
            forms[word] =
                Level(counts[word].Weighted) | Flags(counts[word]) | (counts[word].Lower == 0 ? Usage.CapitalBit : 0);
        }

        foreach (string form in hunspellForms)
        {
            if (Letters.Key(form) is var key && !words.ContainsKey(key) && key.All(c => Automaton.Label(c) < 63))
            {
                forms.TryAdd(key, Level(LeastCount) | (char.IsUpper(form[0]) ? Usage.CapitalBit : 0));
            }
        }

        var lemmas = statistics
            .Lemmas(lemmaForms)
            .GroupBy(l => l.Lemma, l => l.Count)
            .Where(g => g.Sum() >= LeastCount)
            .ToDictionary(g => g.Key, g => Level(g.Sum()));
        Log.Line($"{forms.Count} spellings and {lemmas.Count} lemmas with a frequency");
        var rare = counts.Where(c =>
            c.Value.Total <= 3 && !c.Key.Contains('-') && (c.Value.Lower == 0 || words.ContainsKey(c.Key))
        );
        new ResourceWriter()
            .Automaton(forms)
            .Automaton(lemmas)
            .Array(LetterCosts(rare.Select(c => c.Key)))
            .Save(resources, "frequencies");
    }

    private static IEnumerable<byte> LetterCosts(IEnumerable<string> words)
    {
        const int N = Frequencies.LetterCount;
        double[] triples = new double[N * N * N],
            pairs = new double[N * N];
        foreach (string word in words)
        {
            int history = 0;
            foreach (int letter in word.Select(Frequencies.LetterNumber).Append(0))
            {
                triples[(history * N) + letter]++;
                history = ((history * N) + letter) % (N * N);
                pairs[history]++;
            }
        }

        double Share(double[] table, int at, double prior, double weight) =>
            (table[at] + (weight * prior)) / (table.Skip(at / N * N).Take(N).Sum() + weight);
        return Enumerable
            .Range(0, triples.Length)
            .Select(i =>
                (byte)
                    Math.Min(
                        255,
                        Math.Round(-8 * Math.Log(Share(triples, i, Share(pairs, i % (N * N), 1.0 / N, 5), 10)))
                    )
            );
    }
}
