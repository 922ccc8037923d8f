using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Words;

namespace Morphchecker.Formats.Reports;

/// <summary>A finding with its place in the file. Offset and length cover the source, markup included.</summary>
internal sealed record PlacedFinding(Finding Finding, Position At, int Length, long? Row, WordDiagnosis? Diagnosis)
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

    /// <summary>Must see every block of a document.</summary>
    protected List<PlacedFinding> Place(CheckedBlock block)
    {
        var placed = new List<PlacedFinding>();
        long blockStart = position.Offset;
        int done = 0;
        foreach (var finding in block.Findings)
        {
            var (start, end) = block.Block.SourceOf(finding);
            (position, done) = (position.After(block.Block.Source.AsSpan(done..start)), start);
            placed.Add(
                new PlacedFinding(
                    finding,
                    position,
                    end - start,
                    block.Block.CellAt(start)?.Row,
                    block.Diagnoses.ElementAtOrDefault(placed.Count)
                )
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
        var (start, end) = block.SourceOf(new Finding { Offset = cause.Offset, Text = cause.Text });
        return (blockStart + start, end - start);
    }
}

internal sealed class ListReport(TextWriter writer) : Report
{
    public override void Add(Document document, CheckedBlock block)
    {
        foreach (var (token, _) in block.Scan.Wrong)
        {
            writer.WriteLine(token.In(block.Block.Text));
        }
    }
}

internal sealed class JsonReport(TextWriter writer) : Report
{
    public override void Add(Document document, CheckedBlock block)
    {
        foreach (var placed in Place(block))
        {
            var (finding, at, length, row, _) = placed;
            var json = new JsonLine(new StringBuilder())
                .Add("file", document.Path)
                .Add("line", at.Line)
                .Add("column", at.Column)
                .Add("offset", at.Offset)
                .Add("length", length)
                .Add("text", finding.Text)
                .Add("type", finding.Type.Name())
                .Add("subtype", finding.Subtype)
                .Add("rule", finding.Rule)
                .Add("message", finding.Message)
                .Add("suggestions", finding.Suggestions)
                .Add("confidence", finding.Confidence)
                .Add("topics", finding.Topics);
            _ = placed.Cause is { } cause
                ? json.Add("cause", inner =>
                    inner.Add("offset", cause.Offset).Add("length", cause.Length).Add("text", finding.Cause!.Text)
                )
                : json.Add("cause", (string?)null);
            writer.Write((row is { } number ? json.Add("row", number) : json).End());
        }
    }
}

internal sealed class CsvReport : Report
{
    private readonly Lazy<CsvOutput> csv;

    public CsvReport(TextWriter writer, char separator) =>
        csv = new(() =>
        {
            var output = new CsvOutput(writer, separator);
            output.Write([
                "file",
                "line",
                "column",
                "offset",
                "length",
                "text",
                "type",
                "subtype",
                "rule",
                "message",
                "suggestion",
                "other_suggestions",
                "row",
                "topics",
                "cause",
            ]);
            return output;
        });

    public override void Add(Document document, CheckedBlock block)
    {
        foreach (var (finding, at, length, row, _) in Place(block))
        {
            csv.Value.Write([
                document.Name,
                $"{at.Line}",
                $"{at.Column}",
                $"{at.Offset}",
                $"{length}",
                finding.Text,
                finding.Type.Name(),
                finding.Subtype ?? "",
                finding.Rule,
                finding.Message,
                finding.Suggestions is [var best, ..] ? best : "",
                string.Join(" | ", finding.Suggestions.Skip(1)),
                $"{row}",
                string.Join(' ', finding.Topics),
                finding.Cause?.Text ?? "",
            ]);
        }
    }

    public override void Finish() => _ = csv.Value;
}
