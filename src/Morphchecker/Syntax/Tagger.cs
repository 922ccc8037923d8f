using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>Picks each word's reading in context. It scores the cells of a paradigm, and chooses only among those that the lexicon allows.</summary>
internal sealed class Tagger(Resources resources, ResourceFile file) : IResource<Tagger>
{
    public const int Outputs = 256;

    private readonly HashedTable vocabulary = new(file);
    private readonly SequenceModel model = new(file);

    public static Tagger Load(Resources resources) => new(resources, resources.Open("tagger"));

    /// <summary>A reading for each item; null for punctuation, numbers and foreign words.</summary>
    public Parse?[][] Tag(IReadOnlyList<Item[]> sentences)
    {
        var tags = new Parse?[sentences.Count][];
        model.Score(
            sentences.Count,
            s => sentences[s].Length,
            (s, batch) => WordFeatures.Describe(sentences[s], Features, batch),
            (s, scores) =>
            {
                tags[s] = new Parse?[sentences[s].Length];
                for (int i = 0; i < tags[s].Length; i++)
                {
                    tags[s][i] = Best(sentences[s][i], i == 0, scores[i]);
                }
            }
        );
        return tags;
    }

    /// <summary>A reading for each token of sentences that are already tokenised.</summary>
    public Parse?[][] TagTokens(IReadOnlyList<string[]> sentences)
    {
        var pieces = new List<Item[]>();
        var places = new List<(int Sentence, int[] Tokens)>();
        foreach (var (number, words) in sentences.Index())
        {
            foreach (var piece in Item.Fold(words.Length, i => Item.GapOf(words[i])).Chunk(SentenceSplitter.MaxTokens))
            {
                pieces.Add([
                    .. piece.Select(item => new Item(
                        resources.WordProfiles.Of(words[item.Token]),
                        Capitals.Of(words[item.Token]),
                        item.Gap
                    )),
                ]);
                places.Add((number, [.. piece.Select(item => item.Token)]));
            }
        }

        Parse?[][] tags = [.. sentences.Select(words => new Parse?[words.Length])];
        foreach (var (place, readings) in places.Zip(Tag(pieces)))
        {
            for (int i = 0; i < readings.Length; i++)
            {
                tags[place.Sentence][place.Tokens[i]] = readings[i];
            }
        }

        return tags;
    }

    private static Parse? Best(Item item, bool first, ReadOnlySpan<float> scores)
    {
        (Parse? Parse, float Score) best = (null, float.MinValue);
        foreach (var parse in item.Word.Parses)
        {
            // Readings in one cell differ in their lexeme, which only the capital can tell.
            float score =
                scores[parse.Cell]
                - (
                    parse.Has(Gram.Proper) != (item.Casing != Casing.Lower) && !(first && item.Casing != Casing.Lower)
                        ? 0.01f
                        : 0
                );
            best = score > best.Score ? (parse, score) : best;
        }

        return best.Parse;
    }

    private int[] Features(WordProfile word) =>
        word.TaggerFeatures ??= WordFeatures.Numbers(word, hash => vocabulary[hash]);
}

internal static class TaggerResource
{
    extension(Resources resources)
    {
        public Tagger Tagger => resources.Get<Tagger>();
    }
}
