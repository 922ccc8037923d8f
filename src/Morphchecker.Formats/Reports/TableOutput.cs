using System.Globalization;
using System.Text;

namespace Morphchecker.Formats.Reports;

/// <summary>One table as CSV, XLSX or JSON Lines. The first row has names; a cell is text, a number or null.</summary>
internal static class TableOutput
{
    public static void Write(StreamWriter writer, string format, XlsxSheet table, char separator)
    {
        switch (format)
        {
            case "xlsx":
                XlsxOutput.Write(writer.BaseStream, table);
                break;
            case "csv":
                var csv = new CsvOutput(writer, separator);
                foreach (object?[] row in table.Rows)
                {
                    csv.Write(row.Select(Text));
                }

                break;
            default:
                WriteJson(writer, [.. table.Rows]);
                break;
        }
    }

    public static string Text(object? cell) => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    private static void WriteJson(TextWriter writer, List<object?[]> rows)
    {
        foreach (object?[] row in rows.Skip(1))
        {
            var json = new JsonLine(new StringBuilder());
            foreach (var (name, cell) in rows[0].Select(Text).Zip(row))
            {
                _ = cell switch
                {
                    int or long => json.Add(name, Convert.ToInt64(cell, CultureInfo.InvariantCulture)),
                    double number => json.Add(name, number),
                    _ => json.Add(name, (string?)cell),
                };
            }

            writer.Write(json.End());
        }
    }
}
