using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Grammar;

/// <summary>Builds the <see cref="PhraseTable"/> from the corrected fragments of the learner corpus.</summary>
internal static class PhraseMining
{
    public const int LeastCount = 2;

    private const int RowBits = 12;

    /// <summary>The log of a rewrite's count over its phrase's frequency in native text.</summary>
    private const double LeastSurprise = 10.5;

    public static void Run(Resources resources, DataFolder data)
    {
        bool IsPhrase(string[] words) =>
            words.Length is > 0 and <= PhraseTable.LongestPhrase
            && words.All(word => resources.Frequencies.Of(Letters.Key(word)).IsAttested);
        static string Plain(string[] words) => Letters.Key(string.Join(' ', words));

        // Spaces and hyphens have a check of their own.
        static string Solid(string[] words) => string.Concat(Plain(words).Where(char.IsLetter));

        // One form for another of the same word is the error model's business.
        bool Inflects(SentencePair pair) =>
            pair is { Source: [var a], Target: [var b] }
            && resources
                .WordProfiles.Of(a)
                .Parses.Any(p => resources.WordProfiles.Of(b).Parses.Any(q => q.Lexeme == p.Lexeme));
        var phrases = ParallelData
            .Fragments(data)
            .Where(pair =>
                IsPhrase(pair.Source)
                && IsPhrase(pair.Target)
                && Solid(pair.Source) != Solid(pair.Target)
                && !Inflects(pair)
            )
            .CountBy(pair => (Source: Plain(pair.Source), Target: Plain(pair.Target)))
            // A rewrite must be common among the uses of its phrase, which native text stands in for.
            .Where(c =>
                c.Value >= LeastCount
                && Math.Log(c.Value) + c.Key.Source.Split(' ').Sum(word => resources.WordProfiles.Of(word).Usage.Cost)
                    > LeastSurprise
            )
            .GroupBy(c => c.Key.Source)
            .OrderBy(g => g.Key, StringComparer.Ordinal)
            .ToList();
        Log.Line($"{phrases.Count} phrases");
        ulong[] hashes = [.. phrases.Select(phrase => HashOf(phrase.Key))];
        new ResourceWriter()
            .Hashed(hashes.Select((hash, row) => (hash, row)), RowBits)
            .Rows(
                phrases.Select(g =>
                    string.Join(
                        '|',
                        g.OrderByDescending(c => c.Value)
                            .Take(2)
                            .Select(c => (char)Math.Min(c.Value, 99) + c.Key.Target)
                    )
                )
            )
            .Array(hashes)
            .Save(resources, "phrases");
    }

    private static ulong HashOf(string phrase) =>
        phrase.Split(' ').Aggregate(0UL, (hash, word) => Hashing.Combine(hash, Hashing.Of(word)));
}
