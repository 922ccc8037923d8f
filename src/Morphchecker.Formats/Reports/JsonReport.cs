using System.Text;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Reports;

/// <summary>A line of JSON for each finding.</summary>
internal sealed class JsonReport(TextWriter writer) : Report
{
    public override void Add(Document document, CheckedBlock block)
    {
        foreach (var placed in Place(block))
        {
            var finding = placed.Finding;
            var json = new JsonLine(new StringBuilder())
                .Add("file", document.Path)
                .Add("line", placed.At.Line)
                .Add("column", placed.At.Column)
                .Add("offset", placed.At.Offset)
                .Add("length", placed.Length)
                .Add("text", finding.Text)
                .Add("type", finding.Type.Name())
                .Add("subtype", finding.Subtype)
                .Add("rule", finding.Rule)
                .Add("message", finding.Message)
                .Add("suggestions", finding.Suggestions)
                .Add("confidence", finding.Confidence)
                .Add("topics", finding.Topics);
            AddCause(json, placed);
            if (placed.Place is { } place)
            {
                AddPlace(json, place);
            }

            writer.Write(json.End());
        }
    }

    private static JsonLine AddCause(JsonLine json, PlacedFinding placed) =>
        placed is { Cause: var (offset, length), Finding.Cause.Text: var text }
            ? json.Add("cause", cause => cause.Add("offset", offset).Add("length", length).Add("text", text))
            : json.Add("cause", (string?)null);

    // Only what the kind of file has.
    private static void AddPlace(JsonLine json, Place place)
    {
        (string, long?)[] numbers = [("row", place.Row), ("page", place.Page), ("cue", place.Cue)];
        foreach (var (name, number) in numbers)
        {
            _ = number is null ? json : json.Add(name, number.Value);
        }

        (string, string?)[] texts =
        [
            ("sheet", place.Sheet),
            ("cell", place.Cell),
            ("time", place.Time),
            ("part", place.Part),
        ];
        foreach (var (name, text) in texts)
        {
            _ = text is null ? json : json.Add(name, text);
        }
    }
}
