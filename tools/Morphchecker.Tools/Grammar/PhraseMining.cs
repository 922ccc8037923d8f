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

    public static void Run(Resources resources, DataFolder data)
    {
        bool IsPhrase(string[] words) =>
            words.Length is > 0 and <= PhraseTable.LongestPhrase
            && words.All(word => resources.Frequencies.Of(Letters.Key(word)).IsAttested);
        static string Plain(string[] words) => Letters.Key(string.Join(' ', words));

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
                && Plain(pair.Source) != Plain(pair.Target)
                && !Inflects(pair)
            )
            .CountBy(pair => (Source: Plain(pair.Source), Target: Plain(pair.Target)))
            // A rewrite must be common among the uses of its phrase, which native text stands in for.
            .Where(c =>
                c.Value >= LeastCount
                && Math.Log(c.Value) + c.Key.Source.Split(' ').Sum(word => resources.WordProfiles.Of(word).Usage.Cost)
                    > 10.5
            )
            .GroupBy(c => c.Key.Source)
            .OrderBy(g => g.Key, StringComparer.Ordinal)
            .ToList();
        Log.Line($"{phrases.Count} phrases");
        new ResourceWriter()
            .Hashed(
                phrases.Select(
                    (g, row) =>
                        (g.Key.Split(' ').Aggregate(0UL, (hash, word) => Hashing.Combine(hash, Hashing.Of(word))), row)
                ),
                12
            )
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
            .Save(resources, "phrases");
    }
}
