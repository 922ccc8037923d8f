using Morphchecker.Formats.Documents;
using Morphchecker.Words;

namespace Morphchecker.Formats.Reports;

/// <summary>A finding with its place in the file. Offset and length cover the source, markup included.</summary>
internal sealed record PlacedFinding(Finding Finding, Position At, int Length, Place? Place, WordDiagnosis? Diagnosis)
{
    /// <summary>Where the deciding word stands in the file, if there is one.</summary>
    public (long Offset, int Length)? Cause { get; init; }
}

/// <summary>One format of check's output. It is given blocks in order, and streams them.</summary>
internal abstract class Report
{
    private Position position = Position.Start;

    public abstract void Add(Document document, CheckedBlock block);

    public virtual void End(Document document, LanguageNotice notice, MorphcheckerException? failure) =>
        position = Position.Start;

    public virtual void Finish() { }

    /// <summary>The whole report, when it is on one document.</summary>
    public void Write(Document document, IEnumerable<CheckedBlock> blocks)
    {
        var notice = new LanguageNotice();
        foreach (var block in blocks)
        {
            notice.Add(block.Scan);
            Add(document, block);
        }

        End(document, notice, null);
        Finish();
    }

    /// <summary>Must see every block of a document.</summary>
    protected List<PlacedFinding> Place(CheckedBlock block)
    {
        var placed = new List<PlacedFinding>();
        long blockStart = position.Offset;
        int done = 0;
        foreach (var (i, finding) in block.Findings.Index())
        {
            var (start, end) = block.Block.SourceOf(finding);
            (position, done) = (position.After(block.Block.Source.AsSpan(done..start)), start);
            var diagnosis = block.Diagnoses.ElementAtOrDefault(i);
            placed.Add(
                new PlacedFinding(finding, position, end - start, block.Block.PlaceOf(finding), diagnosis)
                {
                    Cause = finding.Cause is { } cause ? PlaceOf(cause, block.Block, blockStart) : null,
                }
            );
        }

        position = position.After(block.Block.Source.AsSpan(done));
        return placed;
    }

    private static (long Offset, int Length) PlaceOf(Cause cause, Block block, long blockStart)
    {
        var (start, end) = block.SourceOf(cause.Offset, cause.Length);
        return (blockStart + start, end - start);
    }
}
