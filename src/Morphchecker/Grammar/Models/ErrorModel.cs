using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Models;

/// <summary>
/// The minimal-supervision classifiers, as one network that reads the whole sentence. It is trained to undo artificial errors in
/// native text, and for each item scores its form, its preposition, its aspect or voice, and the mark before it.
/// </summary>
internal sealed class ErrorModel(Resources resources, ResourceFile file) : IResource<ErrorModel>
{
    /// <summary>Outputs below this one are the cells of a paradigm.</summary>
    public const int KeepForm = 256;
    public const int KeepPreposition = 257;
    public const int DropPreposition = 258;

    /// <summary>The first of the fifteen: it replaces an item that is a preposition, and goes before any other.</summary>
    public const int Preposition = 259;
    public const int KeepVerb = 274;
    public const int OtherAspect = 275;
    public const int OtherVoice = 276;
    public const int Mark = 277;
    public const int Outputs = 280;

    private readonly HashedTable vocabulary = new(file);
    private readonly SequenceModel model = new(file);

    public static ErrorModel Load(Resources resources) => new(resources, resources.Open("errors"));

    public delegate void Reader(int sentence, Tree tree, ErrorScores scores);

    /// <summary>Parses and scores sentences. They reach the reader in no set order.</summary>
    public void Read(IReadOnlyList<Utterance> sentences, Reader read)
    {
        var trees = resources.Parser.Parse(sentences);
        Score([.. sentences.Select(sentence => sentence.Items)], (i, scores) =>
            read(i, trees[i], new ErrorScores(sentences[i].Items, scores))
        );
    }

    public void Score(IReadOnlyList<Item[]> sentences, SequenceModel.Reader read) =>
        model.Score(
            sentences.Count,
            i => sentences[i].Length,
            (i, batch) => WordFeatures.Describe(sentences[i], Features, batch),
            read
        );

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
