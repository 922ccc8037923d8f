using System.Numerics;
using System.Runtime.CompilerServices;
using Morphchecker.Learning;

namespace Morphchecker.Syntax;

/// <summary>A run of a network's outputs.</summary>
internal readonly record struct OutputRange(int Start, int Length)
{
    public int End => Start + Length;

    public OutputRange Then(int length) => new(End, length);

    public ReadOnlySpan<float> In(ReadOnlySpan<float> row) => row.Slice(Start, Length);

    public Span<float> Within(Span<float> row) => row.Slice(Start, Length);
}

/// <summary>
/// What the parser's network gives for each word, and the biaffine scores (Dozat and Manning, 2017) that two words'
/// outputs make. The bilinear maps are folded into the output layer, so a pair costs one dot product.
/// </summary>
internal static class ParserOutputs
{
    /// <summary>Keeps the dot products near the size of the other scores.</summary>
    public const float ArcScale = 0.25f;

    private const int ArcWidth = 64;
    private const int ExactDistances = 8;
    private const int DistancesEachWay = 14;

    /// <summary>A score for each cell of a paradigm that the word may have been meant in.</summary>
    public static readonly OutputRange Cells = new(0, 256);

    /// <summary>What the word looks for in a head.</summary>
    public static readonly OutputRange Seeks = Cells.Then(ArcWidth);

    /// <summary>What it offers as a head.</summary>
    public static readonly OutputRange Offers = Seeks.Then(ArcWidth);

    /// <summary>How far off its head is. No distance at all means that it is the root.</summary>
    public static readonly OutputRange Distances = Offers.Then((2 * DistancesEachWay) + 1);

    public static readonly OutputRange LabelAsDependent = Distances.Then(Label.All.Length);
    public static readonly OutputRange LabelAsHead = LabelAsDependent.Then(Label.All.Length);
    public static readonly OutputRange FactorAsDependent = LabelAsHead.Then(Label.All.Length);
    public static readonly OutputRange FactorAsHead = FactorAsDependent.Then(Label.All.Length);

    public static int Count => FactorAsHead.End;

    /// <summary>The output for a head that stands so many words to the right. Far distances share outputs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DistanceOutput(int offset)
    {
        int far = Math.Abs(offset);
        int bucket =
            far <= ExactDistances ? far : ExactDistances + 1 + BitOperations.Log2((uint)(far - ExactDistances));
        return Distances.Start + DistancesEachWay + (Math.Sign(offset) * Math.Min(bucket, DistancesEachWay));
    }

    /// <summary>Scores each word as the head of one. The word's own place gets its score as the root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ScoreHeads(SequenceScores scores, int word, Span<float> heads)
    {
        var row = scores[word];
        var seeks = Seeks.In(row);
        for (int head = 0; head < heads.Length; head++)
        {
            float match = head == word ? 0 : Vectors.Dot(seeks, Offers.In(scores[head]));
            heads[head] = (match * ArcScale) + row[DistanceOutput(head - word)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ScoreLabels(ReadOnlySpan<float> dependent, ReadOnlySpan<float> head, Span<float> labels)
    {
        var own = LabelAsDependent.In(dependent);
        var above = LabelAsHead.In(head);
        var ownFactor = FactorAsDependent.In(dependent);
        var aboveFactor = FactorAsHead.In(head);
        for (int label = 0; label < labels.Length; label++)
        {
            labels[label] = own[label] + above[label] + (ownFactor[label] * aboveFactor[label]);
        }
    }
}
