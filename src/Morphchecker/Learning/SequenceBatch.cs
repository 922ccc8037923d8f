using System.Runtime.InteropServices;

namespace Morphchecker.Learning;

/// <summary>Sequences of items (letters of a word, words of a sentence), each item a bag of feature numbers.</summary>
internal sealed class SequenceBatch
{
    private readonly List<int> features = [];
    private readonly List<int> itemStarts = [0];
    private readonly List<int> sequenceStarts = [0];

    public int Items => itemStarts.Count - 1;

    public int Sequences => sequenceStarts.Count - 1;

    public int Start(int sequence) => sequenceStarts[sequence];

    public int Length(int sequence) => sequenceStarts[sequence + 1] - sequenceStarts[sequence];

    public ReadOnlySpan<int> Features(int item) =>
        CollectionsMarshal.AsSpan(features)[itemStarts[item]..itemStarts[item + 1]];

    public void Add(int feature) => features.Add(feature);

    public void Add(ReadOnlySpan<int> more) => features.AddRange(more);

    public void EndItem() => itemStarts.Add(features.Count);

    public void EndSequence() => sequenceStarts.Add(Items);

    public void Clear()
    {
        features.Clear();
        CollectionsMarshal.SetCount(itemStarts, 1);
        CollectionsMarshal.SetCount(sequenceStarts, 1);
    }
}
