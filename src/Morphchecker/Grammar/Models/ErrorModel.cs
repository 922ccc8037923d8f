using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Models;

/// <summary>
/// The minimal-supervision classifiers, as one network that reads the whole sentence. It is trained to undo artificial
/// errors in native text, and scores each <see cref="Remedy"/> for each item.
/// </summary>
internal sealed class ErrorModel(Resources resources, ResourceFile file) : IResource<ErrorModel>
{
    private readonly HashedTable vocabulary = new(file);
    private readonly SequenceModel model = new(file);

    public delegate void Reader(int sentence, Tree tree, ErrorScores scores);

    public static ErrorModel Load(Resources resources) => new(resources, resources.Open("errors"));

    /// <summary>Parses and scores sentences. They reach the reader in no set order.</summary>
    public void Read(IReadOnlyList<Utterance> sentences, Reader read)
    {
        var trees = resources.Parser.Parse(sentences);
        Func<WordProfile, int[]> features = Features;
        model.Score(
            sentences.Count,
            i => sentences[i].Items.Length,
            (i, batch) => WordFeatures.Describe(sentences[i].Items, features, batch),
            (i, scores) => read(i, trees[i], new ErrorScores(sentences[i].Items, scores))
        );
    }

    private int[] Features(WordProfile word) =>
        word.ErrorFeatures ??= WordFeatures.Numbers(word, hash => vocabulary[hash]);
}

internal static class ErrorModelResource
{
    extension(Resources resources)
    {
        public ErrorModel ErrorModel => resources.Get<ErrorModel>();
    }
}
