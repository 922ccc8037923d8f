using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Grammar;

/// <summary>Builds the two <see cref="LanguageModels"/> from native text.</summary>
internal static class LanguageModelTraining
{
    public static void Run(Resources resources, DataFolder data)
    {
        var native = new ItemCorpus(resources).Native(data);
        const int Bits = NgramModel.CostBits + NgramModel.BackOffBits;
        new ResourceWriter()
            .Hashed(
                KneserNey.Estimate(
                    native.Select(s => (Words(resources, s.Items).Select(word => word!.Symbol), s.Source.Weight)),
                    120_000,
                    900_000,
                    480_000
                ),
                Bits
            )
            .Hashed(
                KneserNey.Estimate(
                    native.Select(s => (Words(resources, s.Items).Select(word => word!.TagSymbol), s.Source.Weight)),
                    10_000,
                    70_000,
                    150_000
                ),
                Bits
            )
            .Save(resources, "ngrams");
    }

    public static void Evaluate(Resources resources, DataFolder data)
    {
        var corpus = new NativeCorpus(data);
        foreach (var group in NativeCorpus.Sources.GroupBy(source => source.IsModern ? "modern" : "classics"))
        {
            var measured = new ItemCorpus(resources)
                .Sentences(group.SelectMany(corpus.HeldOut))
                .Select(items => Words(resources, items))
                .Select(words =>
                    (Count: words.Count + 1, Cost: resources.LanguageModels.Measure([null, null, .. words, null]))
                )
                .ToList();
            double tokens = measured.Sum(m => m.Count);
            double byWords = Math.Exp(measured.Sum(m => (double)m.Cost.Words) / tokens);
            double byTags = Math.Exp(measured.Sum(m => (double)m.Cost.Tags) / tokens);
            Console.WriteLine($"{group.Key}, {tokens} tokens: perplexity {byWords:F0} by words, {byTags:F1} by tags");
        }
    }

    private static List<WordProfile?> Words(Resources resources, Item[] items)
    {
        var words = new List<WordProfile?>();
        resources.LanguageModels.Unfold(items, words);
        return words;
    }
}
