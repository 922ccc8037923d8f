using System.Globalization;
using System.Numerics;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Lexicon;

/// <summary>How often and where one spelling occurs.</summary>
internal sealed class WordCount
{
    public double Weighted { get; set; }

    public int Total { get; set; }

    public int Modern { get; set; }

    /// <summary>Occurrences in lower case.</summary>
    public int Lower { get; set; }

    /// <summary>Occurrences with a capital that no sentence start explains.</summary>
    public int Capitalised { get; set; }

    public int SourceBits { get; set; }

    public int ModernSources => BitOperations.PopCount((uint)SourceBits);

    public bool IsName => Capitalised > Lower;
}

/// <summary>Counts the spellings of the native text.</summary>
internal static class WordCounts
{
    // Subtitles bring the spoken, personal words that newspapers lack; they weigh as this many words of text.
    private const double SubtitleWords = 4e6;

    public static Dictionary<string, WordCount> Count(DataFolder data)
    {
        var counts = new Dictionary<string, WordCount>();
        var corpus = new NativeCorpus(data);
        foreach (var (number, source) in NativeCorpus.Sources.Index())
        {
            foreach (string line in corpus.Training(source))
            {
                bool inside = false;
                foreach (var token in Tokenizer.Split(line))
                {
                    if (
                        token.Kind == TokenKind.Word
                        && Letters.Key(token.In(line)) is var key
                        && key.All(c => Automaton.Label(c) < 63)
                    )
                    {
                        var count = counts.TryGetValue(key, out var known) ? known : counts[key] = new WordCount();
                        bool capital = char.IsUpper(line[token.Start]);
                        count.Weighted += source.Weight;
                        count.Total++;
                        count.Modern += source.IsModern ? 1 : 0;
                        count.SourceBits |= source.IsModern ? 1 << number : 0;
                        count.Lower += capital ? 0 : 1;
                        count.Capitalised += capital && inside ? 1 : 0;
                    }

                    inside = token.Kind != TokenKind.Punctuation || line[token.Start] == ',';
                }
            }
        }

        var subtitles = data.Lines("native/subtitle-frequencies.txt")
            .Select(line => line.Split(' '))
            .Select(f => (Key: Letters.Key(f[0]), Count: double.Parse(f[1], CultureInfo.InvariantCulture)))
            .ToList();
        double scale = SubtitleWords / subtitles.Sum(s => s.Count);
        foreach (var (key, count) in subtitles)
        {
            // Subtitles have misspellings of their own, so they add weight but no words.
            counts.GetValueOrDefault(key)?.Weighted += count * scale;
        }

        return counts;
    }
}
