namespace Morphchecker.Learning;

/// <summary>The buffers of one pass through a <see cref="SequenceModel"/>, reused from batch to batch.</summary>
internal sealed class Pass
{
    public readonly Positions Rows = new();
    public readonly Codes Embedded = new();
    public readonly Codes Hidden = new();

    /// <summary>The LSTM layers write to these in turn.</summary>
    public readonly Codes[] States = [new(), new()];

    public int[] Sums = [];
    public int[] MoreSums = [];
    public float[] Cells = [];
    public float[] Row = [];
    public float[] Scores = [];
}
