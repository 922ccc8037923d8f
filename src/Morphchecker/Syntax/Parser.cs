using System.Buffers;
using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Version1;

namespace Morphchecker.Syntax;

/// <summary>
/// Finds what depends on what, and tags each word. It was trained on sentences with wrong endings, prepositions and
/// commas under their right trees, so it parses what the writer meant.
/// </summary>
internal sealed class Parser(Resources resources, ResourceFile file) : IResource<Parser>
{
    private readonly HashedTable vocabulary = new(file);
    private readonly SequenceModel model = new(file);
    private readonly Tagger? usersTagger = Tagger.IfSupplied(resources);

    public static Parser Load(Resources resources) => new(resources, resources.Open("parser"));

    /// <summary>Give it many sentences at once: those of like length are batched. None may be empty.</summary>
    public Tree[] Parse(IReadOnlyList<Utterance> sentences)
    {
        var decisions = Decide([.. sentences.Select(sentence => sentence.Items)]);
        return [.. sentences.Select((sentence, i) => new Tree(sentence, decisions[i]))];
    }

    /// <summary>One sentence as it stands, with no spelling corrected.</summary>
    public Tree Parse(string sentence) => ParseTokens([Tokenizer.Words(sentence)])[0].Tree!;

    /// <summary>Sentences of any length that are already tokenised, with no spelling corrected.</summary>
    public TokenTree[] ParseTokens(IReadOnlyList<string[]> sentences)
    {
        var folded = sentences.Select(tokens => Item.Fold(tokens.Length, i => Item.GapOf(tokens[i]))).ToList();
        Item[][] items = [.. sentences.Zip(folded, Items)];
        var decisions = Decide(items);
        var trees = new TokenTree[sentences.Count];
        foreach (var (s, tokens) in sentences.Index())
        {
            int[] tokenOf = [.. folded[s].Select(item => item.Token)];
            var utterance = new Utterance(items[s], item => tokens[tokenOf[item]]);
            trees[s] = new TokenTree(tokens, tokenOf, tokens.Length == 0 ? null : new Tree(utterance, decisions[s]));
        }

        return trees;
    }

    /// <summary>
    /// A decision for each item. An endless sentence is cut, and its later parts are set beside the first.
    /// </summary>
    public Decision[][] Decide(IReadOnlyList<Item[]> sentences)
    {
        var parts = new List<(int Sentence, ArraySegment<Item> Items)>(sentences.Count);
        var decisions = new Decision[sentences.Count][];
        foreach (var (s, items) in sentences.Index())
        {
            decisions[s] = new Decision[items.Length];
            for (int start = 0; start < items.Length; start += SentenceSplitter.MaxTokens)
            {
                parts.Add((s, new(items, start, Math.Min(SentenceSplitter.MaxTokens, items.Length - start))));
            }
        }

        Func<WordProfile, int[]> features = Features;
        model.Score(
            parts.Count,
            part => parts[part].Items.Count,
            (part, batch) => WordFeatures.Describe(parts[part].Items, features, batch),
            (part, scores) => Decode(parts[part].Items, scores, decisions[parts[part].Sentence])
        );
        foreach (var endless in decisions.Where(sentence => sentence.Length > SentenceSplitter.MaxTokens))
        {
            JoinRoots(endless);
        }

        usersTagger?.Retag(sentences, decisions);
        return decisions;
    }

    public Item[] Items(string[] tokens, List<(int Token, Gap Gap)> folded) =>
        [
            .. from item in folded
            let token = tokens[item.Token]
            select new Item(resources.WordProfiles.Of(token), Capitals.Of(token), item.Gap),
        ];

    private static void Decode(ArraySegment<Item> items, SequenceScores scores, Decision[] decisions)
    {
        int count = items.Count;
        float[] arcs = ArrayPool<float>.Shared.Rent(count * count);
        for (int word = 0; word < count; word++)
        {
            ParserOutputs.ScoreHeads(scores, word, arcs.AsSpan(word * count, count));
            Vectors.Softmax(arcs.AsSpan(word * count, count));
        }

        Span<int> heads = stackalloc int[count];
        Arborescence.Find(arcs, heads);
        for (int word = 0; word < count; word++)
        {
            int head = heads[word];
            bool isRoot = head == Decision.NoHead;
            var (label, share) = isRoot ? (Label.Root, 1) : BestLabel(scores[word], scores[head]);
            var tagging = Tagging.Of(items[word], first: word == 0, ParserOutputs.Cells.In(scores[word]));
            decisions[items.Offset + word] = new Decision(isRoot ? head : items.Offset + head, label, tagging.Reading)
            {
                HeadConfidence = arcs[(word * count) + (isRoot ? word : head)],
                RelationConfidence = share,
                Intended = tagging.Intended,
                FormConfidence = tagging.Confidence,
                CellShares = tagging.Shares,
            };
        }

        ArrayPool<float>.Shared.Return(arcs);
    }

    /// <summary>The share is that of the relation, whatever its subtype.</summary>
    private static (Label Label, float Share) BestLabel(ReadOnlySpan<float> dependent, ReadOnlySpan<float> head)
    {
        var labels = Label.All;
        Span<float> shares = stackalloc float[labels.Length];
        ParserOutputs.ScoreLabels(dependent, head, shares);
        shares[Label.RootNumber] = float.MinValue;
        Vectors.Softmax(shares);
        int best = 0;
        for (int i = 0; i < labels.Length; i++)
        {
            best = shares[i] > shares[best] ? i : best;
        }

        float share = 0;
        for (int i = 0; i < labels.Length; i++)
        {
            share += labels[i].Relation == labels[best].Relation ? shares[i] : 0;
        }

        return (labels[best], share);
    }

    private static void JoinRoots(Decision[] decisions)
    {
        int root = Array.FindIndex(decisions, decision => decision.Head == Decision.NoHead);
        for (int i = root + 1; i < decisions.Length; i++)
        {
            if (decisions[i].Head == Decision.NoHead)
            {
                decisions[i] = decisions[i] with { Head = root, Label = Label.Named("parataxis"), HeadConfidence = 0 };
            }
        }
    }

    private int[] Features(WordProfile word) =>
        word.ParserFeatures ??= WordFeatures.Numbers(word, hash => vocabulary[hash]);
}

internal static class ParserResource
{
    extension(Resources resources)
    {
        public Parser Parser => resources.Get<Parser>();
    }
}
