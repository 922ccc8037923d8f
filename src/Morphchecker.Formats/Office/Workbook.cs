using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>An .xlsx file. Its text has a line for each row, and a tab between cells.</summary>
internal sealed partial class Workbook : RichFile
{
    private const int MaxRows = 1 << 20;
    private const int MaxColumns = 1 << 14;
    private const int Alphabet = 26;

    private readonly Package package;
    private readonly XNamespace x;
    private readonly CellValues values;
    private readonly List<XElement> sharedStrings;
    private readonly List<Worksheet> sheets = [];
    private readonly List<(int Start, SheetCell Cell)> checkedCells = [];
    private long length;

    public Workbook(RichSource source, string[] columns)
        : base(source)
    {
        package = new Package(source);
        string main = package.Related("", "officeDocument") ?? throw source.Damaged();
        var book = package.Load(main) ?? throw source.Damaged();
        x = book.Name.Namespace;
        sharedStrings = [.. package.Load(package.Related(main, "sharedStrings"))?.Elements(x + "si") ?? []];
        values = new CellValues(book, package.Load(package.Related(main, "styles")));
        var links = package.Relationships(main);
        foreach (var sheet in (book.Element(x + "sheets") ?? throw source.Damaged()).Elements(x + "sheet"))
        {
            string? id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
            var link = links.Find(link => link.Id == id) ?? throw source.Damaged();
            if (link.Type == "worksheet" && (string?)sheet.Attribute("state") is null or "visible")
            {
                sheets.Add(ReadSheet((string?)sheet.Attribute("name") ?? "", link.Part));
            }
        }

        Choose(columns, "--column").ForEach(AddText);
    }

    public IEnumerable<Sheet> Sheets(string[] columns, string flags) =>
        from chosen in Choose(columns, flags)
        let rows = chosen.Sheet.Rows.Where(row => row.Number > chosen.HeaderRow)
        select new Sheet(
            chosen.Sheet.Name,
            chosen.Header,
            chosen.Columns,
            rows.Select(row => new SheetRow(row.Number, row.Number, row.Values()))
        );

    public override void Write(Stream target, List<Mark> marks, Marking marking)
    {
        int[] starts = [.. checkedCells.Select(cell => cell.Start)];
        int CellOf(Change change) => Array.BinarySearch(starts, change.Start) is var at && at >= 0 ? at : ~at - 1;
        foreach (var changes in marks.SelectMany(mark => mark.Changes).GroupBy(CellOf))
        {
            var (start, cell) = checkedCells[changes.Key];
            Rewrite(cell, [.. changes.Select(change => change.Shifted(-start))]);
        }

        package.Save(target);
    }

    [GeneratedRegex("^([A-Za-z]{1,3})([0-9]{1,7})")]
    private static partial Regex Address();

    private static int ColumnOf(string letters) =>
        letters.ToUpperInvariant().Aggregate(0, (column, letter) => (column * Alphabet) + letter - 'A' + 1) - 1;

    private Worksheet ReadSheet(string name, string part)
    {
        var rows = new List<Row>();
        int number = 0;
        foreach (
            var row in (package.Load(part) ?? throw Source.Damaged()).Elements(x + "sheetData").Elements(x + "row")
        )
        {
            int next = int.TryParse((string?)row.Attribute("r"), out int given) ? given : number + 1;
            number = next > number && next <= MaxRows ? next : throw Source.Damaged();
            if (ReadCells(row) is [_, ..] cells)
            {
                rows.Add(new Row(number, cells));
            }
        }

        // Excel calls a file damaged if a table's heading differs from the name of its column.
        var headings =
            from link in package.Relationships(part)
            where link.Type == "table"
            let table = package.Load(link.Part)
            let corner = Address().Match((string?)table?.Attribute("ref") ?? "")
            where corner.Success && (string?)table!.Attribute("headerRowCount") != "0"
            select int.Parse(corner.Groups[2].Value, CultureInfo.InvariantCulture);
        return new Worksheet(name, rows, [.. headings]);
    }

    private List<SheetCell> ReadCells(XElement row)
    {
        var cells = new List<SheetCell>();
        int column = -1;
        foreach (var cell in row.Elements(x + "c"))
        {
            var address = Address().Match((string?)cell.Attribute("r") ?? "");
            int next = address.Success ? ColumnOf(address.Groups[1].Value) : column + 1;
            column = next > column && next < MaxColumns ? next : throw Source.Damaged();
            var written = StringOf(cell);
            string value = written is null
                ? values.Of(cell)
                : string.Concat(Runs(written).Select(run => CellValues.Decoded(run.Value)));
            if (!string.IsNullOrWhiteSpace(value))
            {
                length += value.Length + column - (cells.Count == 0 ? 0 : cells[^1].Column);
                cells.Add(new SheetCell(column, value, cell, written));
            }

            // One shared string may fill any number of cells.
            if (length > Document.MaxMarkupLength)
            {
                throw Source.TooMuchText(Document.MaxMarkupLength);
            }
        }

        return cells;
    }

    private XElement? StringOf(XElement cell) =>
        (string?)cell.Attribute("t") switch
        {
            "inlineStr" => cell.Element(x + "is"),
            "s" when cell.Element(x + "v") is { Value: [_, ..] number } => int.TryParse(number, out int index)
                ? sharedStrings.ElementAtOrDefault(index) ?? throw Source.Damaged()
                : throw Source.Damaged(),
            _ => null,
        };

    // Phonetic hints are left out.
    private IEnumerable<XElement> Runs(XElement written) =>
        written.Elements(x + "t").Concat(written.Elements(x + "r").Elements(x + "t"));

    private List<Chosen> Choose(string[] columns, string flags)
    {
        var chosen = sheets.Select(sheet => Choose(sheet, columns)).OfType<Chosen>().ToList();
        if (chosen.Count > 0 || columns.Length == 0)
        {
            return chosen;
        }

        var rows = sheets.SelectMany(sheet => sheet.Rows.Take(Sheet.MostRowsAbove)).ToList();
        var first = rows.Find(row => row.Cells.Count > 1) ?? rows.FirstOrDefault();
        throw Sheet.NoColumn(Source.Name, columns, first?.Values() ?? [], flags);
    }

    private static Chosen? Choose(Worksheet sheet, string[] columns)
    {
        foreach (var row in columns.Length == 0 ? [] : sheet.Rows.Take(Sheet.MostRowsAbove))
        {
            string[] header = [.. row.Values().Select(value => value.Trim())];
            int[] places =
            [
                .. columns.Select(column => Array.FindIndex(header, cell => Sheet.IsHeading(cell, column))),
            ];
            if (!places.Contains(-1))
            {
                return new Chosen(sheet, row.Number, header, places);
            }
        }

        string[] numbers = Sheet.Numbered(sheet.Rows.Select(row => row.Cells[^1].Column + 1).DefaultIfEmpty().Max());
        int[] numbered = [.. columns.Select(column => Array.IndexOf(numbers, column))];
        return numbered.Contains(-1) ? null : new Chosen(sheet, 0, numbers, numbered);
    }

    private void AddText(Chosen chosen)
    {
        int line = 1;
        foreach (var row in chosen.Sheet.Rows)
        {
            Text.Skip(new string('\n', row.Number - line));
            int column = 0;
            foreach (var cell in row.Cells)
            {
                Text.Skip(new string('\t', cell.Column - column));
                column = cell.Column;
                string shown = cell.Value.Replace('\t', ' ').Replace('\r', ' ').Replace('\n', FlowText.LineBreak);
                bool isWanted = chosen.Columns.Length == 0 || chosen.Columns.Contains(column);
                if (
                    cell.Written is null
                    || !isWanted
                    || row.Number <= chosen.HeaderRow
                    || cell.Element.Element(x + "f") is not null
                )
                {
                    Text.Skip(shown);
                    continue;
                }

                checkedCells.Add((Text.Length, cell));
                Text.Enter(Place.OfCell(row.Number, column, chosen.Sheet.Name));
                Text.Add(shown, chosen.Sheet.TableHeadings.Contains(row.Number) ? Treatment.Locked : Treatment.Prose);
                Text.Prose.Break();
            }

            Text.Skip("\n");
            line = row.Number + 1;
        }
    }

    // The cell gets a string of its own, as other cells may share the old one.
    private void Rewrite(SheetCell cell, List<Change> changes)
    {
        var own = new XElement(x + "is", cell.Written!.Elements().Where(element => element.Name != x + "rPh"));
        int start = 0;
        foreach (var run in Runs(own))
        {
            string old = CellValues.Decoded(run.Value);
            var inside = new List<Change>();
            foreach (var change in changes.Select(change => change.Shifted(-start)))
            {
                // New text goes into the run of the first letter that it replaces, or of the one that it follows.
                int host = change.Start == change.End && change.Start + start > 0 ? change.Start - 1 : change.Start;
                string added = host >= 0 && host < old.Length ? change.Text : "";
                inside.Add(
                    new Change(Math.Clamp(change.Start, 0, old.Length), Math.Clamp(change.End, 0, old.Length), added)
                );
            }

            run.Value = CellValues.Encoded(new Block(old, old).Apply(inside));
            run.SetAttributeValue(XNamespace.Xml + "space", "preserve");
            start += old.Length;
        }

        cell.Element.SetAttributeValue("t", "inlineStr");
        cell.Element.Elements().Where(element => element.Name.LocalName is "v" or "is").Remove();
        cell.Element.AddFirst(own);
    }

    private sealed record Worksheet(string Name, List<Row> Rows, int[] TableHeadings);

    private sealed record Chosen(Worksheet Sheet, int HeaderRow, string[] Header, int[] Columns);

    private sealed record SheetCell(int Column, string Value, XElement Element, XElement? Written);

    private sealed record Row(int Number, List<SheetCell> Cells)
    {
        public string[] Values()
        {
            string[] values = [.. Enumerable.Repeat("", Cells[^1].Column + 1)];
            Cells.ForEach(cell => values[cell.Column] = cell.Value);
            return values;
        }
    }
}
