using System.Text;

namespace Morphchecker.Cli.Reports;

internal static class TextTable
{
    /// <summary>Aligns the columns; those from <paramref name="numbersFrom"/> on go to the right.</summary>
    public static string Of(IEnumerable<string[]> rows, string indent = "", int numbersFrom = int.MaxValue)
    {
        var all = rows.Select(row => Array.ConvertAll(row, Terminal.Printable)).ToList();
        int[] widths =
        [
            .. Enumerable.Range(0, all.Count == 0 ? 0 : all[0].Length).Select(i => all.Max(row => row[i].Length)),
        ];
        var text = new StringBuilder();
        all.ForEach(row =>
            text.Append(indent)
                .Append(
                    string.Join(
                            "  ",
                            row.Select(
                                (cell, i) => i < numbersFrom ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i])
                            )
                        )
                        .TrimEnd()
                )
                .Append('\n')
        );
        return text.ToString();
    }
}
