using System.Collections.Concurrent;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Learning;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// The file of a network over words, as a start for training: a vocabulary of features, then the model.
/// </summary>
internal sealed class WordNetwork
{
    private const int FeatureBits = 16;

    /// <summary>A form needs so many times the evidence of a lemma or a tag to earn a row of its own.</summary>
    private const double FormHandicap = 4;

    private readonly ConcurrentDictionary<WordProfile, int[]> numbers = [];
    private readonly HashedTable vocabulary;
    private readonly string path;

    public WordNetwork(string path)
    {
        this.path = path;
        var file = ResourceFile.Open(path);
        vocabulary = new HashedTable(file);
        Model = new SequenceModel(file);
    }

    public SequenceModel Model { get; }

    /// <summary>Writes a network of random weights over the commonest features of some text.</summary>
    public static WordNetwork Create(string path, NetworkShape shape, IEnumerable<Pool> pools)
    {
        var uses = pools
            .SelectMany(pool =>
                pool.Sentences.SelectMany(words => words)
                    .Select(word => (word.Item.Word, Weight: pool.Share / pool.Words))
            )
            .AggregateBy(use => use.Word, 0.0, (sum, use) => sum + use.Weight);
        var features = uses.SelectMany(word =>
                WordFeatures
                    .Hashes(word.Key)
                    .Select(
                        (hash, i) => (Hash: hash, Count: word.Value / (i == 0 && word.Key.IsKnown ? FormHandicap : 1))
                    )
            )
            .AggregateBy(feature => feature.Hash, 0.0, (sum, feature) => sum + feature.Count)
            .OrderByDescending(feature => feature.Value)
            .ThenBy(feature => feature.Key)
            .Take(shape.Features - WordFeatures.Reserved)
            .Select((feature, i) => (feature.Key, WordFeatures.Reserved + i));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        new SequenceTrainer(shape).Write(new ResourceWriter().Hashed(features, FeatureBits)).SaveAs(path);
        return new WordNetwork(path);
    }

    public int[] Features(WordProfile word) =>
        numbers.GetOrAdd(word, static (word, table) => WordFeatures.Numbers(word, hash => table[hash]), vocabulary);

    /// <summary>This vocabulary with a trainer's weights.</summary>
    public ResourceWriter With(SequenceTrainer trainer)
    {
        var file = ResourceFile.Open(path);
        var writer = new ResourceWriter().Array(file.ReadArray<int>().Span.ToArray());
        return trainer.Write(writer.Array(file.ReadArray<uint>().Span.ToArray()));
    }
}
