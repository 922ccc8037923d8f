using Morphchecker.Learning;

namespace Morphchecker.Tools.Learning;

/// <summary>Adds one sequence's gradient to its errors, and returns its loss.</summary>
internal delegate float SequenceLoss(int sequence, SequenceScores scores, SequenceErrors errors);

/// <summary>Sequences, and what is right for them.</summary>
internal sealed record TrainingBatch(SequenceBatch Sequences, SequenceLoss Loss);

/// <summary>The gradient of a loss with respect to <see cref="SequenceScores"/>.</summary>
internal readonly ref struct SequenceErrors(Span<float> errors, int outputs, ReadOnlySpan<int> rows)
{
    private readonly Span<float> errors = errors;
    private readonly ReadOnlySpan<int> rows = rows;

    public Span<float> this[int item] => errors.Slice(rows[item] * outputs, outputs);
}
