using System.Runtime.CompilerServices;
using Morphchecker.Learning;
using Morphchecker.Syntax;
using Morphchecker.Tools.Learning;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// Cross-entropy of each word's head, of its label under the right head, and of the cell that was meant.
/// </summary>
internal static class ParserLoss
{
    private const float PunctuationWeight = 0.2f;
    private const float CellWeight = 0.7f;

    public static float Of(List<Draft> words, SequenceScores scores, SequenceErrors errors)
    {
        float loss = 0;
        for (int i = 0; i < words.Count; i++)
        {
            var word = words[i];
            float weight = word.Is(Relation.Punctuation) ? PunctuationWeight : 1;
            loss += OfCell(word, scores[i], errors[i]);
            if (word.Right.Head == Decision.NoHead)
            {
                loss += OfHead(i, head: i, weight, scores, errors);
            }
            else if (word.Head is not null && words.IndexOf(word.Head) is >= 0 and var head)
            {
                loss += OfHead(i, head, weight, scores, errors);
                loss += OfLabel(i, head, word.Right.LabelNumber, scores, errors);
            }
        }

        return loss;
    }

    /// <summary>Turns scores into the gradient of their cross-entropy, which it returns.</summary>
    private static float ToGradient(Span<float> scores, int right)
    {
        Vectors.Softmax(scores);
        float loss = -MathF.Log(scores[right]);
        scores[right] -= 1;
        return loss;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float OfHead(int word, int head, float weight, SequenceScores scores, SequenceErrors errors)
    {
        Span<float> slopes = stackalloc float[scores.Length];
        ParserOutputs.ScoreHeads(scores, word, slopes);
        float loss = ToGradient(slopes, head);
        var (seeks, offers) = (ParserOutputs.Seeks, ParserOutputs.Offers);
        for (int other = 0; other < slopes.Length; other++)
        {
            errors[word][ParserOutputs.DistanceOutput(other - word)] += weight * slopes[other];
            if (other != word)
            {
                float slope = weight * slopes[other] * ParserOutputs.ArcScale;
                Vectors.AddScaled(seeks.Within(errors[word]), offers.In(scores[other]), slope);
                Vectors.AddScaled(offers.Within(errors[other]), seeks.In(scores[word]), slope);
            }
        }

        return weight * loss;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float OfLabel(int word, int head, int right, SequenceScores scores, SequenceErrors errors)
    {
        Span<float> slopes = stackalloc float[Label.All.Length];
        ParserOutputs.ScoreLabels(scores[word], scores[head], slopes);
        float loss = ToGradient(slopes, right);
        var ownFactor = ParserOutputs.FactorAsDependent.In(scores[word]);
        var aboveFactor = ParserOutputs.FactorAsHead.In(scores[head]);
        var own = errors[word];
        var above = errors[head];
        for (int label = 0; label < slopes.Length; label++)
        {
            ParserOutputs.LabelAsDependent.Within(own)[label] += slopes[label];
            ParserOutputs.LabelAsHead.Within(above)[label] += slopes[label];
            ParserOutputs.FactorAsDependent.Within(own)[label] += slopes[label] * aboveFactor[label];
            ParserOutputs.FactorAsHead.Within(above)[label] += slopes[label] * ownFactor[label];
        }

        return loss;
    }

    private static float OfCell(Draft word, ReadOnlySpan<float> scores, Span<float> errors)
    {
        byte[] possible = word.Item.Word.PossibleCells;
        var right = word.Right.Cells(possible, stackalloc int[TreeWord.MostReadings]);
        Span<int> choices = stackalloc int[possible.Length];
        for (int i = 0; i < possible.Length; i++)
        {
            choices[i] = ParserOutputs.Cells.Start + possible[i];
        }

        return right.IsEmpty ? 0 : SequenceTrainer.Softmax(scores, errors, choices, right, CellWeight);
    }
}
