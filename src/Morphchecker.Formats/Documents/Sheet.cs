using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>A table of any kind of file, by its values.</summary>
/// <param name="Name">Of a workbook's sheet; null for CSV.</param>
/// <param name="Header">The names of the columns, or their numbers if no name was asked for.</param>
/// <param name="Columns">The places of the columns that were asked for, from 0.</param>
/// <param name="Rows">Those below the header that are not empty. They can be read once.</param>
internal sealed record Sheet(string? Name, string[] Header, int[] Columns, IEnumerable<SheetRow> Rows)
{
    /// <summary>A title and empty rows may stand above the header.</summary>
    public const int MostRowsAbove = 30;

    private const int MostNamesShown = 20;
    private const int LongestNameShown = 30;

    public char Separator { get; init; } = ',';

    /// <summary>Whether a cell is the heading that was asked for. A number is never one.</summary>
    public static bool IsHeading(string cell, string column) =>
        !column.All(char.IsAsciiDigit) && Letters.Key(cell.Trim()) == Letters.Key(column.Trim());

    public static string[] Numbered(int columns) => [.. Enumerable.Range(1, columns).Select(i => $"{i}")];

    public static MorphcheckerException NoColumn(string file, string[] columns, string[] firstRow, string flags)
    {
        bool IsThere(string column) =>
            firstRow.Any(cell => IsHeading(cell, column)) || Numbered(firstRow.Length).Contains(column);
        string missing = columns.FirstOrDefault(column => !IsThere(column)) ?? columns[0];
        var names = firstRow
            .Take(MostNamesShown)
            .Select(cell => cell.Length > LongestNameShown ? cell[..LongestNameShown] + "…" : cell);
        return new MorphcheckerException(
            new Message(
                firstRow.Length == 0 ? "files.no-column-empty" : "files.no-column",
                ("file", file),
                ("column", missing),
                ("names", string.Join(", ", names)),
                ("flags", flags)
            )
        );
    }
}

/// <param name="Number">As a spreadsheet counts rows, from 1.</param>
/// <param name="Line">Where it starts in a text file.</param>
/// <param name="Cells">Their values.</param>
internal sealed record SheetRow(long Number, long Line, string[] Cells)
{
    /// <summary>For messages, in a table that is made of several files.</summary>
    public string? File { get; init; }

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}
