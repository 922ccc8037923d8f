using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;
using Morphchecker.Version1;

namespace Morphchecker.Tools.Grammar;

/// <summary>Counts chains of <see cref="Government"/> in tagged native text.</summary>
internal static class GovernmentMining
{
    public static void Run(Resources resources, DataFolder data)
    {
        var corpus = new NativeCorpus(data);
        var counts = new Dictionary<ulong, int>();
        foreach (
            var sentences in new ItemCorpus(resources)
                .Sentences(NativeCorpus.Sources.Where(s => s.Weight > 0.5).SelectMany(corpus.Training))
                .Chunk(2000)
        )
        {
            foreach (
                ulong chain in sentences
                    .Zip(resources.Parser.Decide(sentences).Select(d => d.Select(x => x.Reading).ToArray()))
                    .SelectMany(s => Chains(s.First, s.Second))
            )
            {
                counts[chain] = counts.GetValueOrDefault(chain) + 1;
            }
        }

        var kept = counts
            .Where(c => c.Value > 1)
            .Select(c => (c.Key, Math.Min(c.Value, (1 << ChainCounts.CountBits) - 1)))
            .ToList();
        Log.Line($"{kept.Count} chains");
        new ResourceWriter().Hashed(kept, ChainCounts.CountBits).Save(resources, "government");
    }

    private static IEnumerable<ulong> Chains(Item[] items, Parse?[] tags)
    {
        var phrases = new Phrases(items, tags);
        for (int head = 0; head < items.Length; head++)
        {
            int opener =
                phrases.Is(head, Gram.Nominal) && !phrases.Is(head, Gram.Nomn | Gram.Fixd)
                    ? phrases.OpenerOf(head)
                    : head;
            if (
                opener != head
                && (opener < 0 || phrases.Is(opener, Gram.Prep))
                && phrases.GovernorOf(opener < 0 ? phrases.StartOf(head) : opener) is >= 0 and var governor
            )
            {
                yield return ChainCounts.Key(
                    Morphchecker.Text.Letters.Fold(tags[governor]!.Value.Lemma),
                    opener < 0 ? "" : Prepositions.Base(items[opener].Word.Key),
                    tags[head]!.Value.Grams & Gram.Case
                );
            }
        }
    }
}
