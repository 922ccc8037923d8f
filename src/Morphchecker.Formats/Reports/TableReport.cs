using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Reports;

/// <summary>A row for each finding. CSV is streamed; a workbook is written at the end.</summary>
internal sealed class TableReport(StreamWriter writer, string format, char separator) : Report
{
    private static readonly (string Name, Func<Document, PlacedFinding, object?> Value)[] Columns =
    [
        ("file", (document, _) => document.Name),
        ("line", (_, placed) => placed.At.Line),
        ("column", (_, placed) => placed.At.Column),
        ("offset", (_, placed) => placed.At.Offset),
        ("length", (_, placed) => placed.Length),
        ("text", (_, placed) => placed.Finding.Text),
        ("type", (_, placed) => placed.Finding.Type.Name()),
        ("subtype", (_, placed) => placed.Finding.Subtype),
        ("rule", (_, placed) => placed.Finding.Rule),
        ("message", (_, placed) => placed.Finding.Message),
        ("suggestion", (_, placed) => placed.Finding.Suggestions is [var best, ..] ? best : null),
        ("other_suggestions", (_, placed) => string.Join(" | ", placed.Finding.Suggestions.Skip(1))),
        ("row", (_, placed) => placed.Place?.Row),
        ("topics", (_, placed) => string.Join(' ', placed.Finding.Topics)),
        ("cause", (_, placed) => placed.Finding.Cause?.Text),
        ("sheet", (_, placed) => placed.Place?.Sheet),
        ("cell", (_, placed) => placed.Place?.Cell),
        ("page", (_, placed) => placed.Place?.Page),
        ("cue", (_, placed) => placed.Place?.Cue),
        ("part", (_, placed) => placed.Place?.Part),
    ];

    /// <summary>Those not written yet.</summary>
    private readonly List<object?[]> rows =
    [
        [.. Columns.Select(column => column.Name)],
    ];

    private CsvOutput? csv;

    public override void Add(Document document, CheckedBlock block)
    {
        foreach (var placed in Place(block))
        {
            rows.Add([.. Columns.Select(column => column.Value(document, placed))]);
        }

        if (format == "csv")
        {
            Flush();
        }
    }

    public override void Finish()
    {
        if (format == "csv")
        {
            Flush();
            return;
        }

        TableOutput.Write(writer, format, new XlsxSheet("findings", rows), separator);
    }

    private void Flush()
    {
        csv ??= new CsvOutput(writer, separator);
        rows.ForEach(row => csv.Write(row.Select(TableOutput.Text)));
        rows.Clear();
    }
}
