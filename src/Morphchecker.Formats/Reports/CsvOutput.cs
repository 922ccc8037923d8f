using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Morphchecker.Formats.Reports;

/// <summary>CSV that Excel opens: a byte-order mark, and an apostrophe before whatever it would run as a formula.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The writer is the caller's, and each record is handed to it at once."
)]
internal sealed class CsvOutput
{
    private readonly CsvWriter csv;

    public CsvOutput(TextWriter writer, char separator)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            NewLine = "\n",

            // A spreadsheet with other regional settings would start a new cell at another separator.
            ShouldQuote = cell =>
                cell.Field.AsSpan().ContainsAny($"\"\r\n\t,;{separator}") || cell.Field is [' ', ..] or [.., ' '],
        };
        writer.Write('\uFEFF');
        csv = new CsvWriter(writer, configuration, leaveOpen: true);
    }

    public void Write(IEnumerable<string> cells)
    {
        foreach (string cell in cells)
        {
            csv.WriteField(
                cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
                && !double.TryParse(
                    cell,
                    NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out _
                )
                    ? "'" + cell
                    : cell
            );
        }

        csv.NextRecord();
    }
}
