using System.Globalization;

namespace Morphchecker.Formats.Reports;

/// <summary>CSV that Excel opens: a byte-order mark, and an apostrophe before what it would run as a formula.</summary>
/// <remarks>CsvHelper does not compile natively without warnings.</remarks>
internal sealed class CsvOutput
{
    private readonly TextWriter writer;
    private readonly char separator;

    // A spreadsheet with other regional settings would start a new cell at another separator.
    private readonly string quoted;

    public CsvOutput(TextWriter writer, char separator)
    {
        (this.writer, this.separator, quoted) = (writer, separator, $"\"\r\n\t,;{separator}");
        writer.Write('\uFEFF');
    }

    public void Write(IEnumerable<string> cells)
    {
        writer.Write(string.Join(separator, cells.Select(cell => Quoted(IsFormula(cell) ? "'" + cell : cell))));
        writer.Write('\n');
    }

    private static bool IsFormula(string cell)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
            && !double.TryParse(cell, Plain, CultureInfo.InvariantCulture, out _);
    }

    private string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(quoted) || cell is [' ', ..] or [.., ' ']
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
}
