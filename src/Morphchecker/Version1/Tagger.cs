using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Version1;

/// <summary>
/// The first release had a tagger of its own. None is shipped now, but one that a user trained still chooses the
/// readings, under the parser's trees.
/// </summary>
internal sealed class Tagger(ResourceFile file)
{
    private const string Name = "tagger";

    private readonly HashedTable vocabulary = new(file);
    private readonly SequenceModel model = new(file);

    public static Tagger? IfSupplied(Resources resources) =>
        resources.Folder is { } folder && File.Exists(Path.Combine(folder, Name + ".bin"))
            ? new Tagger(resources.Open(Name))
            : null;

    public void Retag(IReadOnlyList<Item[]> sentences, Decision[][] decisions) =>
        model.Score(
            sentences.Count,
            s => sentences[s].Length,
            (s, batch) => WordFeatures.Describe(sentences[s], Features, batch),
            (s, scores) => Retag(sentences[s], scores, decisions[s])
        );

    private static void Retag(Item[] items, SequenceScores scores, Decision[] decisions)
    {
        for (int i = 0; i < items.Length; i++)
        {
            decisions[i] = decisions[i] with { Reading = Tagging.Best(items[i], i == 0, scores[i], within: null) };
        }
    }

    private int[] Features(WordProfile word) =>
        word.TaggerFeatures ??= WordFeatures.Numbers(word, hash => vocabulary[hash]);
}
