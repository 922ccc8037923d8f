using System.Buffers;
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
    /// <summary>The scores of so many items wait for their trees, so that the parser too gets full batches.</summary>
    private const int WaitingItems = 900;

    private readonly HashedTable vocabulary = new(file);
    private readonly SequenceModel model = new(file);

    public delegate void Reader(int sentence, Tree tree, ErrorScores scores);

    public delegate bool Filter(int sentence, ErrorScores scores);

    public static ErrorModel Load(Resources resources) => new(resources, resources.Open("errors"));

    /// <summary>Scores and parses sentences. They reach the reader in no set order.</summary>
    /// <param name="sentences">None may be empty.</param>
    /// <param name="read">Gets those that were parsed.</param>
    /// <param name="isWorthParsing">Null parses them all.</param>
    public void Read(IReadOnlyList<Utterance> sentences, Reader read, Filter? isWorthParsing = null)
    {
        int longest = sentences.Select(sentence => sentence.Items.Length).DefaultIfEmpty().Max();
        float[] room = ArrayPool<float>.Shared.Rent((WaitingItems + longest) * Remedy.Count);
        List<(int Sentence, ErrorScores Scores)> waiting = [];
        int items = 0;

        void ParseWaiting()
        {
            var trees = resources.Parser.Parse(waiting.ConvertAll(one => sentences[one.Sentence]));
            foreach (var (one, tree) in waiting.Zip(trees))
            {
                read(one.Sentence, tree, one.Scores);
            }

            waiting.Clear();
            items = 0;
        }

        void Take(int sentence, SequenceScores outputs)
        {
            var scores = ErrorScores.Copy(sentences[sentence].Items, outputs, room.AsMemory(items * Remedy.Count));
            if (isWorthParsing?.Invoke(sentence, scores) != false)
            {
                waiting.Add((sentence, scores));
                items += outputs.Length;
            }

            if (items >= WaitingItems)
            {
                ParseWaiting();
            }
        }

        Func<WordProfile, int[]> features = Features;
        model.Score(
            sentences.Count,
            i => sentences[i].Items.Length,
            (i, batch) => WordFeatures.Describe(sentences[i].Items, features, batch),
            Take
        );
        ParseWaiting();
        ArrayPool<float>.Shared.Return(room);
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
