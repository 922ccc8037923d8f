using System.Globalization;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;

namespace Morphchecker.Formats.Reports;

/// <summary>A sheet to write.</summary>
/// <param name="Name">Shortened and made unique as Excel asks.</param>
/// <param name="Rows">The header, then the data. A cell is a string, an int, a long, a double or null.</param>
internal sealed record XlsxSheet(string Name, IEnumerable<object?[]> Rows)
{
    /// <summary>In characters; by default, from what the first rows hold.</summary>
    public int[]? Widths { get; init; }
}

/// <summary>Writes a workbook of plain values. A string is always text, and never a formula.</summary>
internal static class XlsxOutput
{
    private const int MaxRows = 1 << 20;
    private const int LongestCell = 32_767;
    private const int LongestName = 31;
    private const int RowsMeasured = 200;
    private const int NarrowestColumn = 8;
    private const int WidestColumn = 60;
    private const int Padding = 2;
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string TypePrefix = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    // The formats are numbered: 0 is the default, 1 a heading, 2 a cell that wraps.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}">
        <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
        <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills count="2"><fill><patternFill patternType="none"/></fill>
        <fill><patternFill patternType="gray125"/></fill></fills>
        <borders count="1"><border/></borders>
        <cellStyleXfs count="1"><xf/></cellStyleXfs>
        <cellXfs count="3"><xf/>
        <xf fontId="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
        <xf applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf></cellXfs>
        </styleSheet>
        """;

    public static void Write(Stream target, params IReadOnlyList<XlsxSheet> sheets)
    {
        string[] parts = [.. sheets.Select((_, i) => $"worksheets/sheet{i + 1}.xml")];
        string types = OfficeXml.ContentTypes([
            ("/xl/workbook.xml", $"{TypePrefix}.sheet.main+xml"),
            ("/xl/styles.xml", $"{TypePrefix}.styles+xml"),
            .. parts.Select(part => ($"/xl/{part}", $"{TypePrefix}.worksheet+xml")),
        ]);
        string links = OfficeXml.Relationships([
            .. parts.Select(part => ("worksheet", part)),
            ("styles", "styles.xml"),
        ]);
        Package.Create(
            target,
            [
                OfficeXml.Part("[Content_Types].xml", types),
                OfficeXml.Part("_rels/.rels", OfficeXml.Relationships(("officeDocument", "xl/workbook.xml"))),
                OfficeXml.Part("xl/workbook.xml", Book(sheets)),
                OfficeXml.Part("xl/_rels/workbook.xml.rels", links),
                OfficeXml.Part("xl/styles.xml", Styles),
                .. sheets.Select((sheet, i) => ($"xl/{parts[i]}", (Action<TextWriter>)(xml => WriteSheet(xml, sheet)))),
            ]
        );
    }

    private static string Book(IReadOnlyList<XlsxSheet> sheets)
    {
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var names = sheets.Select(sheet => OfficeXml.Escape(FreeName(sheet.Name, used)));
        var entries = names.Select((name, i) => $"<sheet name=\"{name}\" sheetId=\"{i + 1}\" r:id=\"rId{i + 1}\"/>");
        string list = $"<sheets>{string.Concat(entries)}</sheets>";
        return $"<workbook xmlns=\"{Main}\" xmlns:r=\"{OfficeXml.Links}\">{list}</workbook>";
    }

    private static string FreeName(string wanted, HashSet<string> used)
    {
        string plain = string.Concat(wanted.Select(c => char.IsControl(c) || @"[]:*?/\'".Contains(c) ? '_' : c));
        for (int number = 1; ; number++)
        {
            string suffix = number > 1 || plain == "" ? $" {number}" : "";
            string name = plain[..Math.Min(plain.Length, LongestName - suffix.Length)] + suffix;
            if (used.Add(name))
            {
                return name;
            }
        }
    }

    private static void WriteSheet(TextWriter xml, XlsxSheet sheet)
    {
        using var rows = sheet.Rows.GetEnumerator();
        var first = new List<object?[]>();
        while (first.Count < RowsMeasured && rows.MoveNext())
        {
            first.Add(rows.Current);
        }

        xml.Write($"<worksheet xmlns=\"{Main}\"><sheetViews><sheetView workbookViewId=\"0\">");
        xml.Write("<pane ySplit=\"1\" topLeftCell=\"A2\" state=\"frozen\"/></sheetView></sheetViews>");
        int[] widths = sheet.Widths ?? Widths(first);
        var columns = widths.Select(
            (width, i) => $"<col min=\"{i + 1}\" max=\"{i + 1}\" width=\"{width}\" customWidth=\"1\"/>"
        );
        xml.Write(string.Concat(columns) is [_, ..] all ? $"<cols>{all}</cols><sheetData>" : "<sheetData>");
        for (int number = 1; number <= first.Count || rows.MoveNext(); number++)
        {
            if (number > MaxRows)
            {
                throw new MorphcheckerException(new Message("files.too-many-rows", ("limit", MaxRows)));
            }

            var cells = number <= first.Count ? first[number - 1] : rows.Current;
            string content = string.Concat(cells.Select((cell, i) => Cell(cell, number, i)));
            xml.Write($"<row r=\"{number}\" ht=\"{Height(cells, widths)}\">{content}</row>");
        }

        xml.Write("</sheetData></worksheet>");
    }

    private static int[] Widths(List<object?[]> rows) =>
        [
            .. Enumerable
                .Range(0, rows.Select(row => row.Length).DefaultIfEmpty().Max())
                .Select(column => rows.Max(row => Plain(row.ElementAtOrDefault(column)).Length))
                .Select(longest => Math.Clamp(longest + Padding, NarrowestColumn, WidestColumn)),
        ];

    // Not every program fits a row to its wrapped text when it opens the file.
    private static int Height(object?[] cells, int[] widths)
    {
        const int LineHeight = 15;
        const int HighestRow = 409;
        static int Lines(object? cell, int width) =>
            Plain(cell).Split('\n').Sum(line => 1 + (line.Length / Math.Max(1, width)));
        return Math.Min(HighestRow, LineHeight * cells.Zip(widths, Lines).DefaultIfEmpty(1).Max());
    }

    private static string Plain(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static string Cell(object? value, int row, int column)
    {
        string head = $"<c r=\"{Place.ColumnName(column)}{row}\" s=\"{(row == 1 ? 1 : 2)}\"";
        string text = Plain(value);
        if (value is int or long || (value is double number && double.IsFinite(number)))
        {
            return $"{head}><v>{text}</v></c>";
        }

        text = OfficeXml.Escape(CellValues.Encoded(text.Length > LongestCell ? text[..(LongestCell - 1)] + "…" : text));
        return text == "" ? "" : $"{head} t=\"inlineStr\"><is><t xml:space=\"preserve\">{text}</t></is></c>";
    }
}
